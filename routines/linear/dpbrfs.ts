import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { choleskyFactor, hermitianMatrix } from './kinds/definite.js';
import { checkHalfBand } from './kinds/half.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a symmetric or Hermitian positive definite A in band
 * storage, and bounds their errors as Arioli, Demmel and Duff do.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in column j and, counted from 1, in row kd + 1 + i − j for `'U'` or row 1 + i − j for
 *   `'L'`. The unused corner is not read. Not changed.
 * @param ldab - At least kd + 1.
 * @param afb - The Cholesky factor from `dpbtrf`. Not changed. A zero pivot is refused.
 * @param ldafb - At least kd + 1.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - A solution X. Gets the refined one.
 * @param ldx - At least max(1, n).
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spbrfs, dpbrfs, cpbrfs, zpbrfs] = family(
  'spbrfs dpbrfs cpbrfs zpbrfs',
  `uplo:UL n kd nrhs ab:x[] ldab afb:x[] ldafb b:x[] ldb x:x[] ldx
   ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd', 'nrhs');
    checkHalfBand(call, 'ldab', 'ldafb');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = hermitianMatrix(call, 'ab', lower, 'read');
    return refineSolutions(call, a, choleskyFactor(call, 'afb', lower, 'read'));
  },
);
