// Runs LAPACK's and the BLAS's own test programs, unmodified, with the built package in place of their routines.
//
//   conformance.ts                         every run of suites.ts
//   conformance.ts linear xeigtstd         the runs whose title has one of the words
//   conformance.ts csd.in dorbdb dbbcsd    an input, a path or one of LAPACK's files, and the only routines to replace
//
// Each runs under all SETTINGS, or those that `--on` picks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import type { Counts } from './host.js';
import { described } from './signatures.js';
import { allRuns, readInput, type Run, stageRun } from './suites.js';
import { installed, runCommand } from './system.js';

const LIMIT_MS = 15 * 60_000;
const COMPLAINT = /fail|\*\*\*|returned INFO|error code|error in|not detected|illegal value/i;
/** LAPACK's test matrices are small, so only the smallest crossovers lead them to the methods for large ones. */
const SETTINGS: Record<string, object> = {
  portable: { kernels: 'portable' },
  simd: { kernels: 'simd', crossovers: 'smallest' },
  native: { kernels: 'simd', crossovers: 'smallest', blas: true },
  tuned: {},
};

/** Runs the program in `folder`, and returns its report and, if it came to its end, the host's counts. */
async function host(run: Run, setting: string, folder: string): Promise<{ report: string; counts?: Counts }> {
  writeFileSync(join(folder, 'input'), readInput(run));
  const output = openSync(join(folder, 'report.out'), 'w');
  const args = [JSON.stringify(SETTINGS[setting]), installed(run.program), folder, ...run.routines];
  const reference = ['lapack/liblapack.so.3', 'blas/libblas.so.3'].map((file) => dirname(installed(file)));
  const child = spawn(process.execPath, [...process.execArgv, join(__dirname, 'host.ts'), ...args], {
    stdio: [openSync(join(folder, 'input'), 'r'), output, output, 'pipe'],
    env: { ...process.env, LD_LIBRARY_PATH: reference.join(':'), OPENBLAS_NUM_THREADS: '1' },
    timeout: LIMIT_MS,
  });
  const [counts, [status]] = await Promise.all([text(child.stdio[3] as Readable), once(child, 'exit')]);
  const reports = readdirSync(folder).filter((name) => name.endsWith('.out'));
  const report = reports.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  return { report, counts: status === 0 && counts ? JSON.parse(counts) : undefined };
}

async function judge(run: Run, setting: string): Promise<{ passed: boolean; tests: number; reached: string[] }> {
  const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
  const start = performance.now();
  const { report, counts } = await host(run, setting, folder);
  const reached = Object.keys(counts?.calls ?? {});
  const complaints = [
    ...(counts && /end of tests|-- PASS --/i.test(report) ? [] : ['the program did not reach its end']),
    ...(counts?.nans ? [`${counts.nans} norms were NaN`] : []),
    ...(reached.length > 0 ? [] : ['no routine of the package was called']),
    ...run.required.filter((name) => !reached.includes(name)).map((name) => `${name} was never called`),
    ...report.split('\n').filter((line) => COMPLAINT.test(line)),
  ];
  const passed = complaints.length === 0;
  const tests = [...report.matchAll(/\(\s*(\d+) (?:tests run|calls)/gi)].reduce((sum, [, count]) => sum + +count, 0);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${passed ? 'PASS' : 'FAIL'} ${run.title} (${setting}, ${seconds} s): ${tests} tests of ${reached.length} routines`,
  );
  if (passed) rmSync(folder, { recursive: true });
  else {
    const refusals = (counts?.refusals ?? []).map((message) => `a late refusal: ${message}`);
    console.log(
      [...complaints.slice(0, 8), ...refusals, `the report is in ${folder}`].join('\n').replace(/^/gm, '    '),
    );
  }
  return { passed, tests, reached };
}

function select(words: string[]): Run[] {
  if (words.length > 1 && words[0].includes('.in') && described.has(words[1])) return [stageRun(words)];
  const runs = allRuns().filter(({ title }) => words.length === 0 || words.some((word) => title.includes(word)));
  if (runs.length === 0) throw new Error(`no run in testing/fortran/suites.ts has ${words.join(' or ')} in its title`);
  return runs;
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { on: { type: 'string', multiple: true, default: Object.keys(SETTINGS) } },
  });
  const unknown = values.on.find((setting) => !Object.hasOwn(SETTINGS, setting));
  if (unknown) throw new Error(`--on is '${unknown}', but must be one of ${Object.keys(SETTINGS).join(', ')}`);
  if (process.arch !== 'x64') throw new Error('the test programs are loaded as x86-64 code');

  const runs = select(positionals);
  const queue = values.on.flatMap((setting) => runs.map((run) => () => judge(run, setting)));
  const verdicts: Awaited<ReturnType<typeof judge>>[] = [];
  const drain = async () => {
    for (let job; (job = queue.shift());) verdicts.push(await job());
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));

  const passed = verdicts.filter((verdict) => verdict.passed).length;
  const tests = verdicts.reduce((sum, verdict) => sum + verdict.tests, 0);
  const reached = new Set(verdicts.flatMap((verdict) => verdict.reached));
  console.log(`${passed} of ${verdicts.length} runs pass, with ${tests} tests of ${reached.size} routines`);
  return passed === verdicts.length;
});
