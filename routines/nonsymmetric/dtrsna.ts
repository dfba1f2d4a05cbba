import { family } from '../call/family.js';
import { formConditions } from './form-conditions.js';
import { SchurForm } from './schur-form.js';

/**
 * Computes reciprocal condition numbers of eigenvalues and right eigenvectors of a Schur form T, after Bai, Demmel and
 * McKenney.
 *
 * The error of an eigenvalue is about ε·‖T‖/s, and that of its vector an angle of about ε·‖T‖/sep.
 *
 * @param job - `'E'` computes `s`, `'V'` `sep`, `'B'` both.
 * @param howmny - `'A'` for all eigenvalues, `'S'` for the chosen ones.
 * @param select - n logicals, read if `howmny` is `'S'`. Choosing one of a real problem's conjugate pair chooses both.
 * @param n - The order of T.
 * @param t - T, as `dhseqr` leaves it. It is not read below its diagonal blocks.
 * @param ldt - At least max(1, n).
 * @param vl - The left eigenvectors of those eigenvalues, as `dtrevc` stores them, of the form or of the problem it
 *   came from. Read only for `s`.
 * @param ldvl - At least 1, and at least n if `s` is wanted.
 * @param vr - The right eigenvectors likewise.
 * @param ldvr - Likewise.
 * @param s - Gets abs(yᴴ·x) for each eigenvalue, with its vectors scaled to length 1.
 * @param sep - Gets an estimate of the separation of each eigenvalue from the rest of T, or 0 if it cannot be moved to
 *   the top.
 * @param mm - The room in the results, at least m.
 * @param m - Gets the number of eigenvalues. A conjugate pair counts as two, with equal results.
 * @param work - Workspace of ldwork·(n + 6) entries, if `sep` is wanted.
 * @param ldwork - At least 1, and at least n if `sep` is wanted.
 * @param rwork - Real workspace of n entries, if `sep` is wanted.
 * @param iwork - Workspace of 2n − 2 integers, if `sep` is wanted.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [strsna, dtrsna, ctrsna, ztrsna] = family(
  'strsna dtrsna ctrsna ztrsna',
  `job:EVB howmny:AS select:b[] n t:x[] ldt vl:x[] ldvl vr:x[] ldvr s:r[] sep:r[] mm m:i[1] work:x[] ldwork +rwork:r[]
   -iwork:i[] info`,
  (call) => {
    const { n, ldwork } = call.args;
    const job = call.option('job', 'EVB');
    const howmny = call.option('howmny', 'AS');
    call.sizes('n');
    call.leading('ldt', n, 'n');
    call.leadingIf(job !== 'V', 'ldvl', n, 'n');
    call.leadingIf(job !== 'V', 'ldvr', n, 'n');
    const form = new SchurForm(call, ['t'], n, 'read');
    const selection = form.selection(howmny === 'S');
    call.atLeast('mm', selection.count, 'm');
    call.leadingIf(job !== 'E', 'ldwork', n, 'n');
    if (job !== 'E') {
      call.fixedWork('work', n === 0 ? 0 : call.width * ldwork * (n + 6));
      if (call.width === 2) call.fixedWork('rwork', n);
      else call.integers('iwork', 2 * n - 2);
    }
    return formConditions(call, form, selection, job, 'sep');
  },
);
