import { factorSplitCholesky } from '../../lib/symmetric/band/split-cholesky.js';
import { family } from '../call/family.js';
import { storedBelow } from '../call/triangles.js';
import { checkBand, hermitianBand } from './bands.js';

/**
 * Computes the split Cholesky factorization of a positive definite band matrix, B = Sᴴ·S, for `dsbgst`. S has the band
 * of B. Its first ⌊(n + kd)/2⌋ rows are upper triangular, and are zero beyond as many columns; the others are lower
 * triangular.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of B that is stored.
 * @param n - Order of B.
 * @param kd - Diagonals of B on each side of the main one.
 * @param ab - B's triangle in band storage. Gets S; an entry that lies in the other triangle is stored as its conjugate,
 *   in the mirrored place.
 * @param ldab - At least kd + 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if the pivot of row i is not positive, so that B is not
 *   positive definite.
 * @returns `info`.
 */
export const [spbstf, dpbstf, cpbstf, zpbstf] = family(
  'spbstf dpbstf cpbstf zpbstf',
  'uplo:UL n kd ab:x[] ldab info',
  (call) => {
    const { kd } = call.args;
    const lower = checkBand(call);
    const b = hermitianBand(call, 'ab', kd, lower, 'update');
    return call.run(0, () => factorSplitCholesky(storedBelow(b, lower), kd));
  },
);
