import { firstOf, setFirst } from '../../lib/blas/layout.js';
import { scaledGivens, signedGivens } from '../../lib/blas/rotations.js';
import { quickFamily } from '../call/quick.js';

/**
 * Makes the plane rotation that takes (a, b) to (r, 0), in the convention of the BLAS:
 *
 *     [  c  s ] [ a ]   [ r ]
 *     [ −s̄  c ] [ b ] = [ 0 ]
 *
 * A real r has the sign of the larger of a and b. A complex r has the phase of a, and c ≥ 0.
 *
 * @param a - Holds a. Gets r.
 * @param b - Holds b. If real, it gets Stewart's z, from which c and s can be recovered: s if |a| > |b| or b = 0, else
 *   1/c, or 1 if c is zero.
 * @param c - Gets the cosine.
 * @param s - Gets the sine.
 */
export const [srotg, drotg, crotg, zrotg] = quickFamily(
  'srotg drotg crotg zrotg',
  'a:x[1] b:x[1] c:r[1] s:x[1]',
  (call, a, b, c, s) => {
    call.entries('a', a, 1);
    call.entries('b', b, 1);
    call.reals('c', c, 1);
    call.entries('s', s, 1);
    if (call.width === 2) {
      const rotation = scaledGivens(firstOf(call, a), firstOf(call, b));
      setFirst(call, a, rotation.r);
      c[0] = rotation.c;
      return setFirst(call, s, rotation.s);
    }
    const aLeads = Math.abs(a[0]) > Math.abs(b[0]) || b[0] === 0;
    const rotation = signedGivens(a[0], b[0], aLeads ? a[0] : b[0]);
    a[0] = rotation.r;
    c[0] = rotation.c;
    s[0] = rotation.s;
    b[0] = aLeads ? rotation.s : c[0] === 0 ? 1 : 1 / rotation.c;
  },
);
