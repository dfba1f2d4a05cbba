// How time, memory and the lead over Fortran grow with n. It takes minutes, and redraws docs/ratio.svg.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { plot, type Curve } from '../plot.js';
import { ofOrder } from '../problems.js';
import { beside, besideFortran, ours, type Outcome, type Suite } from '../suite.js';

const ORDERS = [4, 8, 16, 32, 64, 100, 200, 400, 800, 1400, 2000];
/** Beyond these orders Fortran takes too long. */
const FORTRAN_LIMITS = { dorcsd: 2000, dggsvd3: 800 };
/** Growth is fitted from this order up. */
const LARGE = 200;

const cases = Object.entries(FORTRAN_LIMITS).flatMap(([routine, limit]) =>
  ORDERS.map((n) => {
    const problem = () => ofOrder[routine](n);
    const alone = () => beside(`${routine}, n = ${n}`, '', () => [ours(routine, problem())]);
    return { routine, n, row: n <= limit ? besideFortran(routine, `n = ${n}`, problem) : alone() };
  }),
);

/** The slope of the least-squares line through the points, on logarithmic axes. */
function exponent(orders: number[], values: number[]): string {
  const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);
  const logs = orders.map(Math.log);
  const centred = logs.map((log) => log - sum(logs) / logs.length);
  return (sum(centred.map((x, at) => x * Math.log(values[at]))) / sum(centred.map((x) => x * x))).toFixed(2);
}

function memory(routine: string, n: number): { arrays: number; beyond: number } {
  const args = [...process.execArgv, '--expose-gc', join(__dirname, '../memory.ts'), routine, String(n)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function printGrowth(routine: string, results: (Outcome & { n: number })[]): void {
  const orders = results.map(({ n }) => n);
  const times = results.map(({ ours }) => ours.milliseconds);
  const memories = orders.map((n) => memory(routine, n));
  const totals = memories.map(({ arrays, beyond }) => arrays + beyond);
  console.log(`\n${routine} at n = ${orders.join(', ')}:`);
  console.log(`  time grows as n^${exponent(orders, times)}, and memory as n^${exponent(orders, totals)}`);
  console.log(`  memory in all, in MB: ${totals.map((bytes) => (bytes / 1e6).toFixed(1)).join(', ')}`);
  console.log(
    `  beyond the arguments, over their size: ${memories.map((m) => (m.beyond / m.arrays).toFixed(1)).join(', ')}`,
  );
}

function conclude(outcomes: Outcome[]): void {
  const results = cases.flatMap((each) =>
    outcomes.filter(({ row }) => row === each.row).map((outcome) => ({ ...each, ...outcome })),
  );
  const curves = Object.keys(FORTRAN_LIMITS).map((name): Curve => {
    const own = results.filter(({ routine }) => routine === name);
    printGrowth(
      name,
      own.filter(({ n }) => n >= LARGE),
    );
    return {
      name,
      points: own.flatMap(({ n, ours, theirs }) => (theirs ? [[n, theirs.milliseconds / ours.milliseconds]] : [])),
    };
  });
  writeFileSync(
    join(__dirname, '../../docs/ratio.svg'),
    plot("Speed over Fortran LAPACK's on OpenBLAS, one thread", curves),
  );
  console.log('\nThe plot is in docs/ratio.svg.');
}

export const suite: Suite = { title: 'Growth with n', rows: cases.map(({ row }) => row), onRequest: true, conclude };
