// No residual shows that the small eigenvalues of a graded matrix were lost, but their product does: it is the
// determinant, which elimination finds to high relative accuracy once the grading is scaled away.
import { LOWER, type Operand } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { factorLu } from '../linear/lu.js';
import { spread } from '../primitives/dense/columns.js';
import { maxAbs } from '../primitives/dense/entries.js';
import { divideByPowers, exponentOf } from '../primitives/dense/exponents.js';
import type { Reduced } from './eigen.js';
import { fullHermitian } from './hermitian.js';
import { rootFreeQr } from './root-free-qr.js';

/** The spread of the diagonal from which small values are worth a check. */
const STEEP = 1e4;
/** With a unit diagonal, an entry above this or a pivot below its reciprocal means that grading is not the cause. */
const MODEST = 1e4;

/** The logarithm of a determinant's modulus, and how far that of accurate eigenvalues may be from it. */
export interface Determinant {
  readonly log: number;
  readonly slack: number;
}

const sumOfLogs = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0);

const diagonalSizes = (a: Operand): Float64Array => new Float64Array(a.rows).map((_, j) => a.abs(j, j));

/** That of a Hermitian matrix, over that of L·Lᴴ, if the matrix is graded and well-conditioned but for its grading. */
export function gradedDeterminant(ws: Workspace, lower: Operand, l?: Operand): Determinant | undefined {
  let least = Infinity;
  for (let j = 0; j < lower.rows; j++) least = Math.min(least, lower.abs(j, j));
  if (lower.rows < 2 || least === 0 || maxAbs(lower.diagonal()) < STEEP * least) return undefined;
  const sizes = diagonalSizes(lower);
  return ws.frame(() => {
    const [a, exponents] = [fullHermitian(ws, lower), sizes.map((size) => exponentOf(Math.sqrt(size)))];
    divideByPowers(a, (i, j) => exponents[i] + exponents[j]);
    if (!(maxAbs(a, LOWER) <= MODEST)) return undefined;
    factorLu(a, new Int32Array(a.rows));
    const pivots = diagonalSizes(a);
    if (pivots.some((pivot) => pivot < 1 / MODEST)) return undefined;
    const log =
      sumOfLogs(pivots) + 2 * Math.LN2 * exponents.reduce((x, y) => x + y) - (l ? 2 * sumOfLogs(diagonalSizes(l)) : 0);
    return { log, slack: EPSILON * a.rows * (256 * spread(pivots) + Math.abs(log)) };
  });
}

/** Whether the eigenvalues of a reduced problem multiply to this determinant. */
export function keepsDeterminant({ d, e, factor }: Reduced, { log, slack }: Determinant): boolean {
  const values = d.slice();
  rootFreeQr(values, e.slice());
  return Math.abs(sumOfLogs(values.map((value) => value / factor)) - log) <= slack;
}
