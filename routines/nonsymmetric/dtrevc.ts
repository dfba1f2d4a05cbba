import { family } from '../call/family.js';
import { formVectors } from './form-vectors.js';
import { SchurForm } from './schur-form.js';
import { checkSides } from './selection.js';

/**
 * Computes eigenvectors of a Schur form T by back-substitution, or from its Schur vectors those of A = Z·T·Zᵀ.
 *
 * In each vector the largest abs(re) + abs(im) of an entry is 1. A real problem's conjugate pair takes two columns: the
 * real and the imaginary part of the vector of the eigenvalue above the real axis.
 *
 * @param side - `'L'` computes left eigenvectors, `'R'` right ones, `'B'` both.
 * @param howmny - `'A'` computes all vectors of T, `'S'` the chosen ones, `'B'` all vectors of A.
 * @param select - n logicals, read if `howmny` is `'S'`. Choosing one of a real problem's conjugate pair chooses both.
 *   Then the first of the two is set, and the second cleared.
 * @param n - The order of T.
 * @param t - T, as `dhseqr` leaves it. It is not read below its diagonal blocks.
 * @param ldt - At least max(1, n).
 * @param vl - Holds Z if `howmny` is `'B'`. Gets the left eigenvectors, in the order of the diagonal, if they are
 *   wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - The same for the right eigenvectors.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param mm - Columns of `vl` and `vr`, at least m.
 * @param m - Gets the number of columns used.
 * @param work - Workspace of 3n entries, or in a complex routine 2n.
 * @param rwork - Real workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [strevc, dtrevc, ctrevc, ztrevc] = family(
  'strevc dtrevc ctrevc ztrevc',
  'side:LRB howmny:ABS select:b[] n t:x[] ldt vl:x[] ldvl vr:x[] ldvr mm m:i[1] work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const sides = checkSides(call);
    const howmny = call.option('howmny', 'ABS');
    call.sizes('n');
    call.leading('ldt', n, 'n');
    for (const side of ['l', 'r'] as const) call.leadingIf(sides.includes(side), `ldv${side}`, n, 'n');
    const form = new SchurForm(call, ['t'], n, 'read');
    const compute = formVectors(call, form, sides, howmny);
    form.requireConjugatePairs();
    call.fixedWork('work', (call.width === 2 ? 4 : 3) * n);
    if (call.width === 2) call.fixedWork('rwork', n);
    return compute();
  },
);
