import { family } from '../call/family.js';
import { gelsd } from '../contracts/minimum-norm.js';

/**
 * Finds the X of least norm among those that make each column of B − A·X least, for a m×n matrix of any rank, by a
 * divide-and-conquer SVD.
 *
 * Below, k = min(m, n). A workspace query also sets the first entry of `iwork` to the length that LAPACK needs.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. May be destroyed.
 * @param lda - At least max(1, m).
 * @param b - B, in the first m of max(m, n) rows. Gets X in the first n. If the rank is n, what is left below a column
 *   of X has the norm of its residual.
 * @param ldb - At least max(1, m, n).
 * @param s - Gets the k singular values, falling.
 * @param rcond - Values up to `rcond` times the largest count as zero. Unless 0 < `rcond` < 1, it is taken as 2⁻⁵³.
 * @param rank - Gets the number of values that do not.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least k·(62 + 8·levels + nrhs) + 676, where levels = max(0, trunc(log₂(k/26)) + 1); 1 if k is 0, or
 *   −1 to ask for the best size.
 *   Complex: At least k·(2 + nrhs); 1 if k is 0, or −1 to ask for the best size.
 * @param rwork - Real workspace of one entry.
 * @param iwork - Workspace of one entry.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the SVD did not converge.
 * @returns `info`.
 */
export const [sgelsd, dgelsd, cgelsd, zgelsd] = family(
  'sgelsd dgelsd cgelsd zgelsd',
  'm n nrhs a:x[] lda b:x[] ldb s:r[] rcond:r rank:i[1] work:x[] lwork +rwork:r[] iwork:i[] info',
  gelsd,
);
