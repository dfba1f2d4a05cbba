import { factorPivotedCholesky } from '../../lib/linear/pivoted-cholesky.js';
import { family } from '../call/family.js';
import { isLower, hermitian, storedBelow } from '../call/triangles.js';
import { checkLeading } from './checks.js';

/**
 * Computes the Cholesky factorization Pᵀ·A·P = Uᴴ·U or L·Lᴴ of a symmetric or Hermitian positive semidefinite matrix
 * with complete pivoting, which reveals its rank, after Hammarling, Higham and Lucas.
 *
 * It does not check that A is semidefinite.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param a - A, in that triangle. Gets the first `rank` rows of U or columns of L there. The rest of the triangle is
 *   then of no use.
 * @param lda - At least max(1, n).
 * @param piv - Gets P in n entries: column k of A·P is column piv(k) of A, counted from 1.
 * @param rank - Gets the number of steps taken.
 * @param tol - The steps end when no pivot is above it. A negative one stands for n·u times the largest entry of the
 *   diagonal, where u is the unit roundoff.
 * @param work - Workspace of 2n real numbers.
 * @param info - Gets 0, or −i if argument i was refused, or 1 if the rank is below n, or A is not semidefinite.
 * @returns `info`.
 */
export const [spstrf, dpstrf, cpstrf, zpstrf] = family(
  'spstrf dpstrf cpstrf zpstrf',
  'uplo:UL n a:x[] lda piv:i[] rank:i[1] tol:r work:r[] info',
  (call) => {
    const { n, tol } = call.args;
    const lower = isLower(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    call.real('tol');
    const a = hermitian(call, 'a', lower, n);
    const [piv, rank] = [call.integers('piv', n), call.integers('rank', 1)];
    call.fixedWork('work', 2 * n);
    return call.run(0, (ws) => {
      rank[0] = factorPivotedCholesky(ws, storedBelow(a, lower), piv, tol);
      for (let k = 0; k < n; k++) piv[k]++;
      return rank[0] < n ? 1 : 0;
    });
  },
);
