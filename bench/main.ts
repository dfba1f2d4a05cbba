// Runs the benchmarks in suites/ on the built package.
//
//   main.ts                    every suite but the long ones
//   main.ts gsvd               a suite, by the name of its file
//   main.ts 'dorcsd, n = 200'  the rows whose label contains the text
//
// The exit status is 1 if a row throws or gives a wrong answer. A missed target is only printed.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { setFortranThreads } from '../testing/fortran/native.js';
import { load, runCommand } from '../testing/fortran/system.js';
import { measure } from './measure.js';
import { lapack, type Outcome, type Row, type Suite } from './suite.js';
import { startTable } from './table.js';

const { useBlas, stopBlas }: typeof import('../native/index.js') = load('lapack-ts/native');

/** An error of this many ε is no rounding error at any size run here. */
const WRONG = 1e5;

function selectSuites(filters: string[]): Suite[] {
  const directory = join(__dirname, 'suites');
  const names = readdirSync(directory).map((file) => basename(file, '.ts'));
  const texts = filters.filter((filter) => !names.includes(filter));
  return names
    .filter((name) => filters.length === 0 || texts.length > 0 || filters.includes(name))
    .flatMap((name) => {
      const suite: Suite = load(join(directory, `${name}.ts`)).suite;
      if (filters.includes(name)) return [suite];
      const rows = suite.rows.filter((row) => filters.length === 0 || texts.some((text) => row.label.includes(text)));
      return suite.onRequest || rows.length === 0 ? [] : [{ ...suite, rows }];
    });
}

async function runRow(row: Row): Promise<Outcome> {
  const { threads = 1 } = row;
  setFortranThreads(threads);
  if (threads > 1) await lapack.startThreads(threads);
  if (row.native && !useBlas().library) throw new Error('no native BLAS was found');
  try {
    const [ours, theirs] = measure(row.contenders());
    return { row, ours, theirs };
  } finally {
    stopBlas();
    if (threads > 1) await lapack.stopThreads();
  }
}

/** Returns what went wrong, if anything. */
async function runSuite(suite: Suite): Promise<string[]> {
  await suite.setUp?.();
  const print = startTable(suite.title, suite.rows);
  const outcomes: Outcome[] = [];
  const troubles: string[] = [];
  for (const row of suite.rows) {
    try {
      const outcome = await runRow(row);
      print(outcome);
      outcomes.push(outcome);
      const right = Object.values(outcome.ours.errors ?? {}).every((error) => error < WRONG);
      if (!right) troubles.push(`${row.label}: the answer is wrong`);
    } catch (error) {
      troubles.push(`${row.label}: ${(error as Error).message}`);
    }
  }
  if (troubles.length === 0) suite.conclude?.(outcomes);
  return troubles;
}

runCommand(async () => {
  const filters = process.argv.slice(2);
  const suites = selectSuites(filters);
  if (suites.length === 0) throw new Error(`no suite in bench/suites/, and no row, matches ${filters.join(' or ')}`);
  setFortranThreads(1); // fails here, once, if Fortran is missing
  console.log(
    `${cpus()[0]?.model}, Node ${process.versions.node}. Best times, taken turn about; Fortran is on OpenBLAS.`,
  );
  console.log('Errors are the residual / the loss of orthogonality, in the 2-norm.');
  const troubles: string[] = [];
  for (const suite of suites) troubles.push(...(await runSuite(suite)));
  for (const trouble of troubles) console.error(`FAIL ${trouble}`);
  return troubles.length === 0;
});
