import { separation } from '../../lib/nonsymmetric/condition.js';
import { solveGeneralizedSylvester } from '../../lib/nonsymmetric/sylvester/equations.js';
import { setZero } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { SchurForm } from './schur-form.js';

/**
 * Solves the generalized Sylvester equation A·R − L·B = scale·C, D·R − L·E = scale·F, for pairs (A, D) and (B, E) in
 * generalized Schur form, by a recursive substitution. The solution is unique if the pairs share no eigenvalue.
 *
 * It can also estimate their separation Dif, the smallest singular value of the map from (R, L) to (C, F).
 *
 * @param trans - `'N'`; or `'T'`, in a complex routine `'C'`, to solve Aᴴ·R + Dᴴ·L = scale·C, R·Bᴴ + L·Eᴴ = −scale·F.
 * @param ijob - 0 solves. 3 only estimates Dif, by Kågström and Westin's look-ahead, and 4 by Kågström and Poromaa's
 *   approximate null vectors; both overwrite `c` and `f`. 1 is 0 and 3, and 2 is 0 and 4. Read only if `trans` is
 *   `'N'`.
 * @param m - The order of A and D, and the rows of C and F. At least 1.
 * @param n - The order of B and E, and the columns of C and F. At least 1.
 * @param a - A, as `dgges` leaves it. It is not read below its diagonal blocks.
 * @param lda - At least m.
 * @param b - B, likewise.
 * @param ldb - At least n.
 * @param c - C. Gets R.
 * @param ldc - At least m.
 * @param d - D, which is not read below the diagonal.
 * @param ldd - At least m.
 * @param e - E, likewise.
 * @param lde - At least n.
 * @param f - F. Gets L.
 * @param ldf - At least m.
 * @param scale - Gets 1, or a smaller factor that keeps R and L from overflow.
 * @param dif - Gets the estimate, which is an upper bound, if it is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, and 2·m·n if `ijob` is 1 or 2, or −1 to ask for the best size.
 * @param iwork - Workspace of m + n + 6 integers, or in a complex routine m + n + 2.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the pairs have eigenvalues so close that R and L solve a
 *   slightly changed equation.
 * @returns `info`.
 */
export const [stgsyl, dtgsyl, ctgsyl, ztgsyl] = family(
  'stgsyl dtgsyl ctgsyl ztgsyl',
  `-trans:NT +trans:NC ijob m n a:x[] lda b:x[] ldb c:x[] ldc d:x[] ldd e:x[] lde f:x[] ldf scale:r[1] dif:r[1] work:x[]
   lwork iwork:i[] info`,
  (call) => {
    const { m, n } = call.args;
    const adjoint = call.option('trans', call.width === 2 ? 'NC' : 'NT') !== 'N';
    if (!adjoint) call.between('ijob', 0, 4, 'the last job');
    const ijob = adjoint ? 0 : call.args.ijob;
    call.atLeast('m', 1);
    call.atLeast('n', 1);
    for (const ld of ['lda', 'ldb', 'ldc', 'ldd', 'lde', 'ldf'] as const) {
      if (ld === 'ldb' || ld === 'lde') call.leading(ld, n, 'n');
      else call.leading(ld, m, 'm');
    }
    call.workspace('lwork', ijob === 1 || ijob === 2 ? 2 * m * n : 1);
    if (call.answerQuery()) return 0;
    const forms = [new SchurForm(call, ['a', 'd'], m, 'read'), new SchurForm(call, ['b', 'e'], n, 'read')];
    for (const form of forms) form.requireSmallBlocks();
    const sides = (['c', 'f'] as const).map((name) => call.matrix(name, m, n, ijob > 2 ? 'write' : 'update'));
    const scale = call.realResult('scale');
    const dif = call.reals('dif', ijob > 0 ? 1 : 0, 'write');
    call.integers('iwork', m + n + (call.width === 2 ? 2 : 6));
    return call.run(5 * (m * m + n * n), (ws) => {
      const [first, second] = forms.map((form) => form.copies(ws));
      const x = sides.map(({ view }) => view);
      if (ijob > 0) dif[0] = separation(ws, first, second, ijob % 2 === 1 ? 'signs' : 'null vector');
      // An estimate alone solves for zeros, which tells whether the eigenvalues are close.
      if (ijob > 2) for (const side of x) setZero(side);
      const solution = solveGeneralizedSylvester(ws, first, second, x, { adjoint });
      scale[0] = solution.scale;
      return Number(solution.perturbed);
    });
  },
);
