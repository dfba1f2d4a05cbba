import { firstOf, imagOf, realOf, setFirst } from '../../lib/blas/layout.js';
import { scaledGivens, signedGivens } from '../../lib/blas/rotations.js';
import { Complex } from '../../lib/core/scalars.js';
import { quickFamily } from '../call/quick.js';

/**
 * Makes the plane rotation that takes (f, g) to (r, 0), in LAPACK's convention:
 *
 *     [  c  s ] [ f ]   [ r ]
 *     [ −s̄  c ] [ g ] = [ 0 ]
 *
 * Here c ≥ 0, and r has the sign or the phase of f. If g is zero, then c = 1 and s = 0.
 *
 * @param f - The first entry.
 * @param g - The entry to be zeroed.
 * @param c - Gets the cosine.
 * @param s - Gets the sine.
 * @param r - Gets the new first entry.
 */
export const [slartg, dlartg, clartg, zlartg] = quickFamily(
  'slartg dlartg clartg zlartg',
  'f:x g:x c:r[1] s:x[1] r:x[1]',
  (call, f, g, c, s, r) => {
    call.scalar('f', f);
    call.scalar('g', g);
    call.reals('c', c, 1);
    call.entries('s', s, 1);
    call.entries('r', r, 1);
    if (typeof f === 'number') {
      ({ c: c[0], s: s[0], r: r[0] } = signedGivens(f, realOf(g), f));
      return;
    }
    const rotation = scaledGivens(firstOf(call, f), new Complex(realOf(g), imagOf(g)));
    c[0] = rotation.c;
    setFirst(call, s, rotation.s);
    setFirst(call, r, rotation.r);
  },
);
