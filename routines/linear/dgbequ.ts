import { band } from '../../lib/core/matrix.js';
import { family } from '../call/family.js';
import { checkBand } from './kinds/band.js';
import { findScales } from './tasks/scaling.js';

/**
 * Finds the r and c that give each row and column of diag(r)·A·diag(c) a largest entry of 1, for an m×n band matrix.
 * The size of a complex entry is |re| + |im|.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param ab - A, with A(i, j) in row ku + 1 + i − j of column j, counted from 1. The unused corners are not read. Not
 *   changed.
 * @param ldab - At least kl + ku + 1.
 * @param r - Gets the m factors of the rows.
 * @param c - Gets the n factors of the columns.
 * @param rowcnd - Gets the least of r over the greatest. From 0.1 up, scaling the rows gains little, unless `amax` is
 *   near overflow or underflow.
 * @param colcnd - Gets the same for c.
 * @param amax - Gets the largest entry of A.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ m if row i is zero, or m + j if column j is.
 * @returns `info`.
 */
export const [sgbequ, dgbequ, cgbequ, zgbequ] = family(
  'sgbequ dgbequ cgbequ zgbequ',
  'm n kl ku ab:x[] ldab r:r[] c:r[] rowcnd:r[1] colcnd:r[1] amax:r[1] info',
  (call) => {
    const { m, n, kl, ku } = call.args;
    call.sizes('m', 'n', 'kl', 'ku');
    checkBand(call, 'ldab');
    return findScales(call, call.band('ab', m, n, kl, ku, 'read'), band(0 - kl, ku));
  },
);
