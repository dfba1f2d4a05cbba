import { family } from '../call/family.js';
import { decompose } from './dggsvd3.js';

/**
 * The generalized SVD under its old name. It is `dggsvd3`, which see, with a workspace of fixed size.
 *
 * @param jobu - `'U'` computes U; `'N'` does not.
 * @param jobv - `'V'` computes V; `'N'` does not.
 * @param jobq - `'Q'` computes Q; `'N'` does not.
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B.
 * @param k - Gets k.
 * @param l - Gets l.
 * @param a - A. Gets [0 R] in its first min(m, k + l) rows.
 * @param lda - At least max(1, m).
 * @param b - B. Overwritten. If m < k + l, its rows m − k + 1 to l get the rest of [0 R].
 * @param ldb - At least max(1, p).
 * @param alpha - Gets n values: k ones, the diagonal of C, then zeros.
 * @param beta - Gets n values: k zeros, the diagonal of S, ones up to entry k + l, then zeros.
 * @param u - Gets U, of order m, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Gets V, of order p, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Gets Q, of order n, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param work - Workspace of max(3n, m, p) + n entries.
 * @param rwork - Real workspace of 2n entries.
 * @param iwork - Gets n indices, from 1. Exchanging alpha(i) with alpha(iwork(i)), for i = k + 1, …, min(m, k + l) in
 *   turn, puts alpha in descending order.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the iteration did not converge.
 * @returns `info`.
 */
export const [sggsvd, dggsvd, cggsvd, zggsvd] = family(
  'sggsvd dggsvd cggsvd zggsvd',
  `jobu:UN jobv:VN jobq:QN m n p k:i[1] l:i[1] a:x[] lda b:x[] ldb alpha:r[] beta:r[] u:x[] ldu v:x[] ldv q:x[] ldq
   work:x[] +rwork:r[] iwork:i[] info`,
  decompose,
);
