import { family } from '../call/family.js';
import { ggsvj } from '../contracts/ggsvj.js';

/**
 * Computes the generalized SVD of a m×n matrix A and a p×n matrix B of full column rank, by the one-sided
 * Hari–Zimmermann method. An extension: LAPACK has no such routine.
 *
 *     A = U·diag(alpha)·Xᵀ,  B = V·diag(beta)·Xᵀ,  alpha² + beta² = 1
 *
 * The values alpha/beta come out falling. Their relative accuracy depends on the condition of A and B with columns
 * scaled to one size, so graded columns cost nothing. A may have any rank.
 *
 * @param jobx - 'X' to compute X, 'N' not to.
 * @param method - 'P' for the pointwise method; 'B' for the blocked one, which is faster on large pairs and uses the
 *   threads.
 * @param m - Rows of A.
 * @param n - Columns of A and of B.
 * @param p - Rows of B, at least n.
 * @param a - A. Gets U, whose first min(m, n) columns are orthonormal; any others are zero, as are their alpha.
 * @param lda - At least max(1, m).
 * @param b - B. Gets V, with orthonormal columns.
 * @param ldb - At least max(1, p).
 * @param alpha - Gets the n cosines.
 * @param beta - Gets the n sines.
 * @param x - Gets the nonsingular n×n matrix X, if it is asked for.
 * @param ldx - At least 1, and at least n if X is asked for.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if B is rank-deficient or
 *   too ill-conditioned.
 * @returns `info`.
 */
export const [sggsvj, dggsvj, cggsvj, zggsvj] = family(
  'sggsvj dggsvj cggsvj zggsvj',
  'jobx:XN method:PB m n p a:x[] lda b:x[] ldb alpha:r[] beta:r[] x:x[] ldx nsweep:i[1] work:x[] lwork info',
  ggsvj,
);
