import { family } from '../call/family.js';
import { gebrd } from '../contracts/gebrd.js';

/**
 * Reduces a m×n matrix to real bidiagonal form, A = Q·B·Pᵀ. B is upper bidiagonal if m ≥ n, and else lower.
 *
 * Q and P are products of Householder reflectors, which `dorgbr` forms and `dormbr` applies.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets B on its two diagonals, the reflectors of Q in the columns below them, and those of P in the rows
 *   to their right.
 * @param lda - At least max(1, m).
 * @param d - Gets the min(m, n) diagonal entries of B.
 * @param e - Gets its min(m, n) − 1 off-diagonal entries.
 * @param tauq - Gets the min(m, n) factors of the reflectors of Q.
 * @param taup - Gets those of P.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(m, n); 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgebrd, dgebrd, cgebrd, zgebrd] = family(
  'sgebrd dgebrd cgebrd zgebrd',
  'm n a:x[] lda d:r[] e:r[] tauq:x[] taup:x[] work:x[] lwork info',
  gebrd,
);
