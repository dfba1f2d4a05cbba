import { family } from '../call/family.js';
import { tgsja } from '../contracts/gsvd.js';

/**
 * Computes the generalized SVD of the triangular pair that `dggsvp3` leaves, by Bai and Demmel's Kogbetliantz
 * iteration. The results are laid out as in `dggsvd3`, and are not sorted.
 *
 * @param jobu - `'U'` multiplies the given matrix by U; `'I'` computes U itself; `'N'` does neither.
 * @param jobv - `'V'` multiplies the given matrix by V; `'I'` computes V itself; `'N'` does neither.
 * @param jobq - `'Q'` multiplies the given matrix by Q; `'I'` computes Q itself; `'N'` does neither.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param k - As `dggsvp3` found it.
 * @param l - As `dggsvp3` found it.
 * @param a - A, as `dggsvp3` left it. Gets [0 R] in its first min(m, k + l) rows.
 * @param lda - At least max(1, m).
 * @param b - B, as `dggsvp3` left it. Overwritten. If m < k + l, its rows m − k + 1 to l get the rest of [0 R].
 * @param ldb - At least max(1, p).
 * @param tola - How far a row of A may be from parallel to B's at the end. Usually max(m, n)·‖A‖·ε.
 * @param tolb - The same for a row of B. Usually max(p, n)·‖B‖·ε.
 * @param alpha - Gets n values: k ones, the diagonal of C, then zeros.
 * @param beta - Gets n values: k zeros, the diagonal of S, ones up to entry k + l, then zeros.
 * @param u - Of order m. Gets U, or is multiplied by it, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Of order p. Gets V, or is multiplied by it, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Of order n. Gets Q, or is multiplied by it, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param work - Workspace of 2n entries.
 * @param ncycle - Gets the number of sweeps.
 * @param info - Gets 0; −i if argument i was refused; or 1 if 40 sweeps were not enough, as can happen with a
 * multiple α/β of an ill-conditioned pair. `dtgcsd` can go on from what is then left.
 * @returns `info`.
 */
export const [stgsja, dtgsja, ctgsja, ztgsja] = family(
  'stgsja dtgsja ctgsja ztgsja',
  `jobu:UIN jobv:VIN jobq:QIN m p n k l a:x[] lda b:x[] ldb tola:r tolb:r alpha:r[] beta:r[] u:x[] ldu v:x[] ldv
   q:x[] ldq work:x[] ncycle:i[1] info`,
  tgsja,
);
