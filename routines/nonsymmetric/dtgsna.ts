import { family } from '../call/family.js';
import { formConditions } from './form-conditions.js';
import { SchurForm } from './schur-form.js';

/**
 * Computes reciprocal condition numbers of eigenvalues and eigenvectors of a generalized Schur form (A, B), after
 * Kågström and Poromaa.
 *
 * The chordal error of an eigenvalue is about ε·‖(A, B)‖/s, and the error of its vector an angle of about ε·‖(A,
 * B)‖/dif.
 *
 * @param job - `'E'` computes `s`, `'V'` `dif`, `'B'` both.
 * @param howmny - `'A'` for all eigenvalues, `'S'` for the chosen ones.
 * @param select - n logicals, read if `howmny` is `'S'`. Choosing one of a real problem's conjugate pair chooses both.
 * @param n - The order of A and B.
 * @param a - A, as `dgges` leaves it. It is not read below its diagonal blocks.
 * @param lda - At least max(1, n).
 * @param b - B, which is not read below the diagonal.
 * @param ldb - At least max(1, n).
 * @param vl - The left eigenvectors of (A, B) for those eigenvalues, as `dtgevc` stores them. Read only for `s`.
 * @param ldvl - At least 1, and at least n if `s` is wanted.
 * @param vr - The right eigenvectors likewise.
 * @param ldvr - Likewise.
 * @param s - Gets the length of (yᴴ·A·x, yᴴ·B·x) for each eigenvalue, with its vectors scaled to length 1; −1 where the
 *   pair is singular.
 * @param dif - Gets an estimate of the separation Difl of each eigenvalue from the rest, or 0 if it cannot be moved to
 *   the top.
 * @param mm - The room in the results, at least m.
 * @param m - Gets the number of eigenvalues. A conjugate pair counts as two, with equal results.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n); with `dif`, 2n·(n + 2) + 16, or in a complex routine 2n². −1 asks for the best
 *   size.
 * @param iwork - Workspace of n + 6 integers, or in a complex routine n + 2, if `dif` is wanted.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [stgsna, dtgsna, ctgsna, ztgsna] = family(
  'stgsna dtgsna ctgsna ztgsna',
  `job:EVB howmny:AS select:b[] n a:x[] lda b:x[] ldb vl:x[] ldvl vr:x[] ldvr s:r[] dif:r[] mm m:i[1] work:x[] lwork
   iwork:i[] info`,
  (call) => {
    const { n, lwork } = call.args;
    const job = call.option('job', 'EVB');
    const howmny = call.option('howmny', 'AS');
    call.sizes('n');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.leadingIf(job !== 'V', 'ldvl', n, 'n');
    call.leadingIf(job !== 'V', 'ldvr', n, 'n');
    const least = n === 0 ? 1 : job === 'E' ? n : call.width === 2 ? 2 * n * n : 2 * n * (n + 2) + 16;
    // A query reads no array.
    const form = new SchurForm(call, ['a', 'b'], lwork === -1 ? 0 : n, 'read');
    const selection = form.selection(howmny === 'S');
    call.atLeast('mm', selection.count, 'm');
    call.workspace('lwork', least);
    if (call.answerQuery()) return 0;
    if (job !== 'E') call.integers('iwork', n + (call.width === 2 ? 2 : 6));
    return formConditions(call, form, selection, job, 'dif');
  },
);
