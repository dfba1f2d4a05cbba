import { blockOrder } from '../../lib/nonsymmetric/blocks.js';
import { family } from '../call/family.js';
import { formVectors } from './form-vectors.js';
import { SchurForm } from './schur-form.js';
import { checkSides } from './selection.js';

/**
 * Computes eigenvectors of a generalized Schur form (S, P) by back-substitution, or from its Schur vectors those of the
 * pair Q·(S, P)·Zᵀ.
 *
 * In each vector the largest abs(re) + abs(im) of an entry is 1. A real problem's conjugate pair takes two columns: the
 * real and the imaginary part of the vector of the eigenvalue above the real axis.
 *
 * @param side - `'L'` computes left eigenvectors, `'R'` right ones, `'B'` both.
 * @param howmny - `'A'` computes all vectors of (S, P), `'S'` the chosen ones, `'B'` all vectors of Q·(S, P)·Zᵀ.
 * @param select - n logicals, read if `howmny` is `'S'`. Choosing one of a real problem's conjugate pair chooses both.
 * @param n - The order of S and P.
 * @param s - S, as `dhgeqz` leaves it. It is not read below its diagonal blocks.
 * @param lds - At least max(1, n).
 * @param p - P, upper triangular with a real diagonal. Where S has a 2×2 block, that of P is diagonal and nonsingular.
 * @param ldp - At least max(1, n).
 * @param vl - Holds Q if `howmny` is `'B'`. Gets the left eigenvectors, in the order of the diagonal, if they are
 *   wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - The same for the right eigenvectors, with Z.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param mm - Columns of `vl` and `vr`, at least m.
 * @param m - Gets the number of columns used.
 * @param work - Workspace of 6n entries, or in a complex routine 2n.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the 2×2 block at row i has real eigenvalues. Then no
 *   vector is computed.
 * @returns `info`.
 */
export const [stgevc, dtgevc, ctgevc, ztgevc] = family(
  'stgevc dtgevc ctgevc ztgevc',
  'side:LRB howmny:ABS select:b[] n s:x[] lds p:x[] ldp vl:x[] ldvl vr:x[] ldvr mm m:i[1] work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const sides = checkSides(call);
    const howmny = call.option('howmny', 'ABS');
    call.sizes('n');
    call.leading('lds', n, 'n');
    call.leading('ldp', n, 'n');
    for (const side of ['l', 'r'] as const) call.leadingIf(sides.includes(side), `ldv${side}`, n, 'n');
    const form = new SchurForm(call, ['s', 'p'], n, 'read');
    const compute = formVectors(call, form, sides, howmny);
    const [s, p] = form.given;
    for (let k = 0; k < n; k++) {
      if (Math.abs(p.imag(k, k)) > 0) call.refuse('p', `is not real in row ${k + 1}, column ${k + 1}, but must be`);
      if (blockOrder(s, k) === 2 && (Math.abs(p.get(k, k + 1)) > 0 || p.get(k, k) === 0 || p.get(k + 1, k + 1) === 0)) {
        call.refuse('p', `must be diagonal and nonsingular in rows ${k + 1} and ${k + 2}, where s has a block`);
      }
    }
    call.fixedWork('work', (call.width === 2 ? 4 : 6) * n);
    if (call.width === 2) call.fixedWork('rwork', 2 * n);
    return compute();
  },
);
