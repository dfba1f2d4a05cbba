import { family } from '../call/family.js';
import { potrf } from '../contracts/linear-systems.js';

/**
 * Computes the Cholesky factorization A = Uᵀ·U or A = L·Lᵀ of a symmetric or Hermitian positive definite matrix, recursively.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of `a` that holds A. The other is neither read nor changed.
 * @param n - Order of A.
 * @param a - A. Gets U or L in the same triangle.
 * @param lda - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spotrf, dpotrf, cpotrf, zpotrf] = family(
  'spotrf dpotrf cpotrf zpotrf',
  'uplo:UL n a:x[] lda info',
  potrf,
);
