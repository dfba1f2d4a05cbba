import { bidiagonalTriplets, chooseValues, tripletsScratch } from '../../lib/svd/bidiagonal-subset.js';
import { family } from '../call/family.js';
import { checkRange, columnsFor, report, requireRoom } from './value-range.js';

/** The next number down, which turns a closed end of an interval into an open one. */
const justBelow = (x: number): number => Math.min(x * (1 - 2 ** -53), x - Number.MIN_VALUE);

/**
 * Computes chosen singular triplets of a real n×n bidiagonal matrix B, by bisection and inverse iteration on its
 * Golub–Kahan tridiagonal form.
 *
 * The values have high relative accuracy. The left vectors are orthonormal, and so are the right ones, also in tight
 * clusters and for values of zero.
 *
 * @param uplo - Whether B is upper or lower bidiagonal.
 * @param jobz - `'V'` computes vectors too, `'N'` does not.
 * @param range - `'A'` finds all the values, `'V'` those in [vl, vu), and `'I'` those from place `il` to `iu`.
 * @param n - The order of B.
 * @param d - The diagonal of B. Not changed.
 * @param e - The n − 1 off-diagonal entries. Not changed.
 * @param vl - For `'V'`, the lower end of the interval, at least 0.
 * @param vu - For `'V'`, its upper end, above `vl`. It may be infinite.
 * @param il - For `'I'`, the place of the first value, where 1 is the largest.
 * @param iu - For `'I'`, the place of the last, from `il` to n.
 * @param ns - Gets the number of values found.
 * @param s - n entries. The first `ns` get the values, descending.
 * @param z - For `'V'`, gets a column of 2n rows for each value: its left vector above its right one.
 * @param ldz - At least 1, and at least 2n for `'V'`.
 * @param work - Workspace of 14n entries.
 * @param iwork - Workspace of 12n entries. With vectors, the first `ns` get 0, or on a failure the places of the
 *   vectors.
 * @param info - Gets 0; −i if argument i was refused; or the number of vectors that did not converge.
 * @returns `info`.
 */
export const [sbdsvdx, dbdsvdx] = family(
  'sbdsvdx dbdsvdx',
  'uplo:UL jobz:NV range:AVI n d:r[] e:r[] vl:r vu:r il iu ns:i[1] s:r[] z:x[] ldz work:x[] iwork:i[] info',
  (call) => {
    const { n, ldz } = call.args;
    const lower = call.option('uplo', 'UL') === 'L';
    const wanted = call.option('jobz', 'NV') === 'V';
    const range = call.option('range', 'AVI');
    call.sizes('n');
    const given = checkRange(call, range, n);
    const subset = 'count' in given ? given : { above: justBelow(given.above), upTo: justBelow(given.upTo) };
    call.leadingIf(wanted, 'ldz', 2 * n, '2n');
    const b = { d: call.reals('d', n, 'read'), e: call.reals('e', n - 1, 'read'), lower };
    const [ns, s] = [call.integers('ns', 1), call.reals('s', n, 'write')];
    const room = wanted ? columnsFor(call, subset, 'z', 2 * n, ldz, n) : 0;
    const z = call.matrix('z', 2 * n, room, 'update', null);
    call.fixedWork('work', 14 * n);
    const iwork = call.integers('iwork', 12 * n);
    return call.run(tripletsScratch(n, room), (ws) => {
      const choice = chooseValues(b, subset);
      if (wanted) requireRoom(call, 'z', room, choice.count);
      const columns = z.view.columns(0, wanted ? choice.count : 0);
      const vectors = wanted ? { u: columns.block(0, 0, n), v: columns.block(n, 0) } : undefined;
      const converged = bidiagonalTriplets(ws, choice, s.subarray(0, choice.count), vectors);
      return report(ns, iwork, choice.count, converged);
    });
  },
);
