import { family } from '../call/family.js';
import { runEberlein } from './norm-reducing.js';

/**
 * Computes the eigenvalues and right eigenvectors of a square matrix by Eberlein's norm-reducing Jacobi method, or
 * by its block form. An extension: LAPACK has no such routine. The results are stored as `dgeev` stores them.
 *
 * The sweeps are real until they stall, as they must if there are complex eigenvalues. Complex sweeps then finish. With
 * `info` 0, every pair has been checked: ‖A·x − λ·x‖ is at most 100·n·ε times the Frobenius norm of A. The check needs
 * the vectors, so leaving them out saves no time.
 *
 * @param jobv - `V` to return the eigenvectors, `N` not to.
 * @param n - The order of A.
 * @param nb - The most rows in a block; 1 for the element method. 16 suits large matrices.
 * @param a - A. It is not changed.
 * @param lda - At least max(1, n).
 * @param wr - Gets the n real parts.
 * @param wi - Gets the n imaginary parts. The two of a conjugate pair are neighbours, the positive one first.
 * @param w - Gets the n eigenvalues.
 * @param v - Gets the vectors, n×n, each of length 1 and with its largest entry real. A pair in columns j and j + 1 has
 *   the vectors v(j) ± i·v(j + 1). Not referenced if `jobv` is `N`.
 * @param ldv - At least 1, and at least n if `jobv` is `V`.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; or 2 if the eigenvectors are
 *   so ill-conditioned that the result failed its check. After 1 or 2, use `dgeev`.
 * @returns `info`.
 */
export const [sgeevj, dgeevj, cgeevj, zgeevj] = family(
  'sgeevj dgeevj cgeevj zgeevj',
  'jobv:NV n nb a:x[] lda -wr:r[] -wi:r[] +w:x[] v:x[] ldv nsweep:i[1] work:x[] lwork info',
  (call) => runEberlein(call, 'row'),
);
