import { family } from '../call/family.js';
import { runJoint } from './joint.js';

/**
 * Diagonalizes k commuting normal quaternion matrices with one unitary quaternion Q, by Bunse-Gerstner, Byers and
 * Mehrmann's Jacobi method. An extension: LAPACK has no such routine.
 *
 * The complex form of a quaternion matrix of order n has order 2n, and 2×2 blocks [u −v̄; v ū]. Only the first column
 * of each block is stored, which makes a complex 2n×n array. To pass a whole complex form, double its leading
 * dimension. The diagonal blocks come out with v = 0 but for what `off` counts, so that the eigenvalues are their u and
 * ū.
 *
 * Matrices that only nearly commute get a Q that locally minimizes the sum of the squares off the diagonals. The first
 * diagonal comes out ascending in its real parts.
 *
 * @param jobq - `V` to compute Q, `N` not to.
 * @param n - The order of the matrices.
 * @param k - Their number.
 * @param a - The matrices side by side, 2n×kn. Each A gets Qᴴ·A·Q.
 * @param lda - At least max(1, 2n).
 * @param q - Gets Q, 2n×n. Not referenced if `jobq` is `N`.
 * @param ldq - At least 1, and at least 2n if `jobq` is `V`.
 * @param tol - The largest `off`, relative to its matrix's Frobenius norm, that gives `info` 0. Any passes a `tol` of
 *   1. It does not affect the sweeps.
 * @param off - Gets, for each of the k matrices, the Frobenius norm of what is left off its diagonal.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if 1000 sweeps did not settle; or 2 if more than `tol` is left
 *   off a diagonal, so that the matrices do not commute or are not normal. With 1 and 2 the outputs hold the best that
 *   was reached.
 * @returns `info`.
 */
export const [cqujd, zqujd] = family(
  'cqujd zqujd',
  'jobq:NV n k a:x[] lda q:x[] ldq tol:r off:r[] nsweep:i[1] work:x[] lwork info',
  (call) => runJoint(call, 'quaternion'),
);
