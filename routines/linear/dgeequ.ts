import { WHOLE } from '../../lib/core/matrix.js';
import { family } from '../call/family.js';
import { findScales } from './tasks/scaling.js';

/**
 * Finds the r and c that give each row and column of diag(r)·A·diag(c) a largest entry of 1, for an m×n matrix. The
 * size of a complex entry is |re| + |im|.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Not changed.
 * @param lda - At least max(1, m).
 * @param r - Gets the m factors of the rows.
 * @param c - Gets the n factors of the columns.
 * @param rowcnd - Gets the least of r over the greatest. From 0.1 up, scaling the rows gains little, unless `amax` is
 *   near overflow or underflow.
 * @param colcnd - Gets the same for c.
 * @param amax - Gets the largest entry of A.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ m if row i is zero, or m + j if column j is.
 * @returns `info`.
 */
export const [sgeequ, dgeequ, cgeequ, zgeequ] = family(
  'sgeequ dgeequ cgeequ zgeequ',
  'm n a:x[] lda r:r[] c:r[] rowcnd:r[1] colcnd:r[1] amax:r[1] info',
  (call) => {
    const { m, n } = call.args;
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    return findScales(call, call.matrix('a', m, n, 'read'), WHOLE);
  },
);
