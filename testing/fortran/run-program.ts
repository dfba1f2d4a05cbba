// Runs one of LAPACK's test programs with the package standing in for some routines, and prints the verdict.
// conformance.ts starts this as a process of its own:  run-program.ts SETTINGS|fortran PROGRAM INPUT ROUTINE…
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { watchFastPaths } from './fast-paths.js';
import { fortran } from './native.js';
import { buildShim } from './shim.js';
import type { Library } from './signatures.js';
import { StandIn } from './stand-in.js';
import { installed, loadPackage, runCommand } from './system.js';

const TROUBLE = /fail|\*\*\*|returned INFO|error code|not detected/i;
const MOST_LINES = 40;

/** `dtest.in:DQR,DQP` is dtest.in without the lines that ask for paths other than those two. */
function readInput(input: string): string {
  const [file, paths] = input.split(':');
  const found = [file, join(dirname(installed('lapack/csd.in')), file)].find(existsSync);
  if (!found) throw new Error(`${file} is neither a file nor one of LAPACK's inputs`);
  const text = readFileSync(found, 'utf8');
  if (!paths) return text;
  return text.replace(/^([DZ][A-Z][A-Z\d])\b.*\n?/gm, (line, path) => (paths.split(',').includes(path) ? line : ''));
}

function chooseLibrary(settings: string): Library {
  if (settings === 'fortran') return fortran;
  const library = loadPackage();
  library.configure(JSON.parse(settings));
  return library;
}

async function runProgram(program: string, input: string, shim: string, standIn: StandIn) {
  const executable = installed(`lapack/${program}`);
  const reference = [dirname(executable), dirname(installed('blas/libblas.so.3'))];
  const scratch = mkdtempSync(join(tmpdir(), 'conformance-'));
  const [calls, replies, stdin, stdout] = ['calls', 'replies', 'input', 'output'].map((name) => join(scratch, name));
  execFileSync('mkfifo', [calls, replies]);
  writeFileSync(stdin, input);
  const output = openSync(stdout, 'w+');
  const report = openSync(stdout, 'r');
  const child = spawn(executable, {
    stdio: [openSync(stdin, 'r'), output, output],
    env: {
      CALLS: calls,
      REPLIES: replies,
      LD_PRELOAD: shim,
      LD_LIBRARY_PATH: reference.join(':'),
      OPENBLAS_NUM_THREADS: '1',
    },
  });
  const pipes = [openSync(calls, 'r'), openSync(replies, 'w')] as const;
  rmSync(scratch, { recursive: true }); // everything in it is open by now
  try {
    standIn.serve(...pipes);
  } catch (error) {
    child.kill();
    throw error;
  }
  const [status, signal] = await once(child, 'exit');
  return { ending: signal ?? status, report: readFileSync(report, 'utf8') };
}

runCommand(async () => {
  const [settings, program, input, ...routines] = process.argv.slice(2);
  const library = chooseLibrary(settings);
  const missing = routines.filter((name) => typeof library[name] !== 'function');
  if (missing.length > 0) throw new Error(`the built package has no ${missing.join(', ')}`);

  const fastPaths = settings.includes('smallest') ? watchFastPaths(routines) : [];
  const standIn = new StandIn(library, routines);
  const { ending, report } = await runProgram(program, readInput(input), buildShim(routines), standIn);
  const called = [...routines.map((name, at) => ({ name, calls: standIn.counts[at] })), ...fastPaths];
  const groups = [...report.matchAll(/passed the threshold \(\s*(\d+) tests run/gi)];
  const ratios = groups.reduce((sum, [, count]) => sum + Number(count), 0);
  const lines = report.split('\n').filter((line) => line.trim());
  const complaints = [
    ...(ending === 0 && /End of tests/.test(report) ? [] : [`the program stopped early, with status ${ending}`]),
    ...(ratios > 0 ? [] : ['no group of tests passed']),
    ...called.filter(({ calls }) => calls === 0).map(({ name }) => `${name} was never called`),
    ...standIn.complaints,
    ...lines.filter((line) => TROUBLE.test(line)),
  ];

  console.log(`${ratios} ratios; calls: ${called.map(({ name, calls }) => `${name} ${calls}`).join(', ')}`);
  if (complaints.length === 0) return true;
  const results = lines.filter((line) => /\b(test|ratio|result)\b.*(=|is) *(\S*\d|NaN|Inf)/i.test(line));
  console.log([...complaints.slice(0, MOST_LINES), ...results.slice(0, MOST_LINES)].join('\n'));
  if (standIn.lastRefusal) console.log(`The last refusal was: ${standIn.lastRefusal}`);
  return false;
});
