import { Pair2x2 } from '../../lib/gsvd/pair2x2.js';
import type { Floats } from '../call/arguments.js';
import { acceptScalars, directFamily } from '../call/direct.js';

type Entry = number | ArrayLike<number>;
type Triangle = [first: number, off: Entry, second: number];

const partsOf = (entry: Entry): [number, number] => (typeof entry === 'number' ? [entry, 0] : [entry[0], entry[1]]);

/**
 * Finds rotations U, V and Q for two 2×2 triangles A and B with real diagonals, such that Uᴴ·A·Q and Vᴴ·B·Q are
 * triangles of the other kind, with parallel rows. This is Bai and Demmel's GSVD of order 2.
 *
 * U = [csu snu; −conj(snu) csu], and V and Q likewise. Each result is an array with one entry, and a complex scalar is
 * an array of two numbers. A NaN in the input makes all results NaN.
 *
 * @param upper - Whether A = [a1 a2; 0 a3] and B = [b1 b2; 0 b3]. If not, A = [a1 0; a2 a3] and B = [b1 0; b2 b3].
 * @param a1 - The first diagonal entry of A.
 * @param a2 - Its entry off the diagonal.
 * @param a3 - Its second diagonal entry.
 * @param b1 - The first diagonal entry of B.
 * @param b2 - Its entry off the diagonal.
 * @param b3 - Its second diagonal entry.
 * @param csu - Gets the cosine of U.
 * @param snu - Gets its sine.
 * @param csv - Gets the cosine of V.
 * @param snv - Gets its sine.
 * @param csq - Gets the cosine of Q.
 * @param snq - Gets its sine.
 */
export const [slags2, dlags2, clags2, zlags2] = directFamily(
  'slags2 dlags2 clags2 zlags2',
  'upper:b a1:r a2:x a3:r b1:r b2:x b3:r csu:r[1] snu:x[1] csv:r[1] snv:x[1] csq:r[1] snq:x[1]',
  (routine) =>
    (...values: [boolean, ...Triangle, ...Triangle, ...Floats[]]) => {
      if (!acceptScalars(routine, values)) return;
      const [upper, a1, a2, a3, b1, b2, b3, ...results] = values;
      const a = [a1, ...partsOf(a2), a3] as const;
      const b = [b1, ...partsOf(b2), b3] as const;
      const pair = new Pair2x2();
      pair.a.set(upper, ...a);
      pair.b.set(upper, ...b);
      pair.solve(upper);
      const hasNaN = [...a, ...b].some(Number.isNaN);
      [pair.u, pair.v, pair.q].forEach(({ c, re, im }, k) => {
        // LAPACK's sine is the factor's upper right entry.
        results[2 * k][0] = hasNaN ? NaN : c;
        results[2 * k + 1][0] = hasNaN ? NaN : 0 - re;
        if (routine.width === 2) results[2 * k + 1][1] = hasNaN ? NaN : im;
      });
    },
);
