import { throughCsd, throughCsdScratch } from '../../lib/gsvd/through-csd.js';
import { family } from '../call/family.js';
import { finishPair } from './dtgsja.js';

/**
 * An extension. Does the work of `dtgsja`, with the same arguments, by a QR factorization, a CS decomposition and an RQ
 * factorization. The results are laid out as in `dggsvd3`, with alpha descending.
 *
 * It is many times faster, and as backward stable in A and in B. But alpha and beta have errors of order ε in the pair
 * scaled to equal norms, so `dtgsja` and `dggsvd3` may keep more digits of a tiny one.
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
 * @param tola - Not used, as nothing is iterated to a tolerance. Must be finite.
 * @param tolb - Likewise.
 * @param alpha - Gets n values: k ones, the diagonal of C, then zeros.
 * @param beta - Gets n values: k zeros, the diagonal of S, ones up to entry k + l, then zeros.
 * @param u - Of order m. Gets U, or is multiplied by it, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Of order p. Gets V, or is multiplied by it, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Of order n. Gets Q, or is multiplied by it, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param work - Workspace of 2n entries.
 * @param ncycle - Gets 0.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the CS decomposition failed.
 * @returns `info`.
 */
export const [stgcsd, dtgcsd, ctgcsd, ztgcsd] = family(
  'stgcsd dtgcsd ctgcsd ztgcsd',
  `jobu:UIN jobv:VIN jobq:QIN m p n k l a:x[] lda b:x[] ldb tola:r tolb:r alpha:r[] beta:r[] u:x[] ldu v:x[] ldv
   q:x[] ldq work:x[] ncycle:i[1] info`,
  (call) => finishPair(call, throughCsd, (shape, rows) => throughCsdScratch(shape, rows, call.args.l, false)),
);
