// The sweeps in Kudo, Yamamoto, Bečka and Vajteršic's Table 2, and the accuracy of small values, as rows of a table.
import { invoke, type Named } from '../../testing/fortran/call.js';
import { type Dense, diagonal } from '../../testing/matgen/dense.js';
import { geometric, shuffled } from '../../testing/support/pairs.js';
import { precise, preciseSingularValues } from '../../testing/support/precise.js';
import { gaussian, haar, times } from '../matrices.js';
import { jacobiSvd, svd } from '../problems.js';
import { lapack } from '../suite.js';

const ORDER = 576;
/** The paper's sweeps at n = 4096, by the number of blocks. */
const PAPER = { 4: 3.33, 6: 4, 8: 4, 12: 4.45, 24: 4.91, 36: 5.09 };

const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const diag = (values: ArrayLike<number>) => diagonal(values.length, values.length, 1, (i) => values[i]);
const solve = (routine: string, a: Dense, options: Named = {}) =>
  invoke(lapack, routine, { ...(routine === 'dgesvj' ? jacobiSvd : svd)(a).given(), ...options });

const normal = times(times(haar(ORDER, 1, 1), diag(gaussian(ORDER, 1).data)), haar(ORDER, 1, 2));
for (const [blocks, paper] of Object.entries(PAPER)) {
  const [sweeps] = solve('dgesvb', normal, { method: 'D', nb: ORDER / Number(blocks) }).ints.nsweep;
  const measure = `Sweeps with ${blocks} blocks, normally distributed values`;
  row('One-sided block Jacobi', measure, `${paper} at n = 4096`, `${sweeps} at n = ${ORDER}`);
}

const grading = diag(shuffled(geometric(24, 1e-20)));
const graded = times(times(grading, gaussian(24, 24)), grading);
const exact = preciseSingularValues(precise(graded));
for (const routine of ['dgesvd', 'dgesvj', 'dgesvb']) {
  const { s, sva } = solve(routine, graded, { method: 'C', nb: 2 }).floats;
  const worst = Math.max(...exact.map((value, i) => Math.abs((s ?? sva)[i] / value - 1)));
  const measure = 'Worst relative error, D·B·D of order 24 with D from 1 to 1e-20';
  row(`\`${routine}\``, measure, 'none given', worst.toExponential(1));
}
