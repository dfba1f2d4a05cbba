// Runs LAPACK's own test programs, unmodified, with the built package standing in for the routines named in suites/.
//
//   conformance.ts                           every line of every suite
//   conformance.ts gsvd dorcsd               the lines whose text, or whose suite's name, contains one of the words
//   conformance.ts xeigtstd csd.in dorcsd    a line of one's own; the input is a path, or one of LAPACK's files
//
// Each line runs on both kernel sets. `--on portable`, `--on simd` or `--on tuned` picks one setting, and
// `--on fortran` puts OpenBLAS in the package's place, which checks a signature.
//
// Fortran LAPACK's own calls are taken over too: with `dorbdb dbbcsd`, Fortran's dorcsd runs on the package's stages.
// An input `dtest.in:DQR,DQP` is LAPACK's file cut down to those paths, the ones that test the routines in question.
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { installed, runCommand } from './system.js';

const TIMEOUT_SECONDS = 600;
/** What OpenBLAS prints for each error exit. */
const XERBLA = /^ \*\* On entry to .*\n/gm;
const SETTINGS: Record<string, string> = {
  portable: '{"kernels":"portable"}',
  simd: '{"kernels":"simd","crossovers":"smallest"}',
  tuned: '{}',
  fortran: 'fortran',
};

function selectLines(words: string[]): string[] {
  if (words.length > 2 && /^x(eig|lin)tst/.test(words[0])) return [words.join(' ')];
  const directory = join(__dirname, 'suites');
  return readdirSync(directory).flatMap((file) =>
    readFileSync(join(directory, file), 'utf8')
      .split('\n')
      .map((line) => line.replace(/#.*/, '').trim())
      .filter((line) => line !== '')
      .filter((line) => words.length === 0 || words.some((word) => `${basename(file, '.txt')} ${line}`.includes(word))),
  );
}

function run(line: string, setting: string): Promise<boolean> {
  const args = [...process.execArgv, join(__dirname, 'run-program.ts'), SETTINGS[setting], ...line.split(/\s+/)];
  const start = performance.now();
  return new Promise((resolve) => {
    execFile(process.execPath, args, { timeout: 1000 * TIMEOUT_SECONDS }, (error, stdout, stderr) => {
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      const details = error?.killed
        ? `no end after ${TIMEOUT_SECONDS} s`
        : (stdout + stderr).replace(XERBLA, '').trim();
      console.log(`${error ? 'FAIL' : 'PASS'} ${line} (${setting}, ${seconds} s): ${details}`);
      resolve(!error);
    });
  });
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { on: { type: 'string', multiple: true, default: ['portable', 'simd'] } },
  });
  const unknown = values.on.find((setting) => !Object.hasOwn(SETTINGS, setting));
  if (unknown) throw new Error(`--on is '${unknown}', but must be one of ${Object.keys(SETTINGS).join(', ')}`);
  installed('lapack/xeigtstd');
  const lines = selectLines(positionals);
  if (lines.length === 0) throw new Error(`no line in testing/fortran/suites/ contains ${positionals.join(' or ')}`);

  // A run keeps one core busy. The slower, portable runs go first, so that the cores end at about the same time.
  const queue = values.on.flatMap((setting) => lines.map((line) => () => run(line, setting)));
  const verdicts: boolean[] = [];
  const drain = async () => {
    for (let job; (job = queue.shift());) verdicts.push(await job());
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  const failed = verdicts.filter((passed) => !passed).length;
  console.log(`${verdicts.length - failed} passed, ${failed} failed`);
  return failed === 0;
});
