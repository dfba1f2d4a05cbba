import { SAFE_MIN } from '../../lib/core/scalars.js';
import { type ExpertOptions, expertSvd } from '../../lib/jacobi/one-sided/expert.js';
import { jacobiScratch } from '../../lib/jacobi/one-sided/one-sided.js';
import { columnLengths } from '../../lib/primitives/dense/columns.js';
import { scaleSafely, unscaleIfSafe } from '../../lib/primitives/dense/scaling.js';
import { family } from '../call/family.js';

interface Jobs extends ExpertOptions {
  readonly wantU: boolean;
  readonly wantV: boolean;
}

/** The least `lwork` that LAPACK's dgejsv accepts. */
function leastRealWork(m: number, n: number, { wantU, wantV, accumulate, estimate }: Jobs): number {
  if (wantU && wantV) return Math.max(2 * m + n, accumulate ? n * n + Math.max(4 * n, 2 * n + 6) : 2 * n * n + 6 * n);
  return Math.max(7, 2 * m + n, 4 * n + (estimate && !wantU && !wantV ? n * n : 1));
}

/** The same for zgejsv. */
function leastComplexWork(m: number, n: number, { wantU, wantV, accumulate, estimate }: Jobs): number {
  if (!wantU) return Math.max(2, wantV ? 3 * n : 2 * n + (estimate ? n * n : 1));
  return Math.max(2, m + n, !wantV ? 3 * n : accumulate ? n * n + 4 * n : 2 * n * n + 5 * n);
}

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix with m ≥ n, by Drmač and Veselić's preconditioned Jacobi method.
 *
 * Each value has a small relative error if A is well conditioned once its columns, or its rows, are scaled. Where
 * both have to be, that is usual but not certain.
 *
 * @param joba - `'C'` or `'F'` for relative accuracy: graded rows are sorted under either. `'E'` or `'G'` for a
 *   condition estimate too. `'A'` sets to zero the values that are rounding noise beside the largest, and `'R'` those
 *   after a gap of a factor 2⁵³.
 * @param jobu - `'U'` for n columns of U, `'F'` for all m, and `'N'` or `'W'` for none.
 * @param jobv - `'V'` for V; `'J'` for V as the product of the rotations, which needs U too; `'N'` or `'W'` for none.
 * @param jobr - `'R'` sets to zero the values that are below about 2⁻¹⁰²² times the largest; `'N'` keeps them.
 * @param jobt - `'T'` works on Aᵀ if A is square and its rows differ more in length than its columns; `'N'` never does.
 * @param jobp - `'P'` allows a perturbation that drowns subnormal numbers, and `'N'` forbids it. None is made.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - A. It is destroyed.
 * @param lda - At least m.
 * @param sva - Gets the n singular values, descending, divided by the scale in `work`. That is 1 unless a value would
 *   overflow or underflow.
 * @param u - Gets U, m×n or m×m, if it is asked for.
 * @param ldu - At least m, if `u` is used.
 * @param v - Gets the n×n V, if it is asked for.
 * @param ldv - At least n, if `v` is used.
 * @param work - Workspace of `lwork` entries. Gets seven findings. The first over the second is the scale, by which
 *   `sva` is to be multiplied. The third is the estimate that `joba` asks for, of the norm of the pseudoinverse of A
 *   with columns of length 1, or −1 if the rank is below n. With both U and V, the next two are such estimates for the
 *   two triangular factors. The last two are the entropies of the columns and of the rows, if `jobt` had them compared.
 *   Complex: Workspace of `lwork` complex entries. Its first gets the best `lwork`; in a query its second, if there
 *   is one, gets the least.
 * @param lwork - At least 2m + n. Also 2n² + 6n for both factors, or n² + max(4n, 2n + 6) with `'J'`; otherwise max(7,
 *   4n + 1), and n² + 4n for values alone with the estimate. Or −1 to ask for the best size.
 *   Complex: At least 2, and m + n if U is wanted. Also 2n + 1 for values alone, or n² + 2n with the estimate; 3n
 *   for one factor; 2n² + 5n for both, or n² + 4n with `'J'`. Or −1 to ask for the best sizes.
 * @param rwork - Workspace of `lrwork` entries. Gets seven findings. The first over the second is the scale, by which
 *   `sva` is to be multiplied. The third is the estimate that `joba` asks for, of the norm of the pseudoinverse of A
 *   with columns of length 1, or −1 if the rank is below n. With both U and V, the next two are such estimates for the
 *   two triangular factors. The last two are the entropies of the columns and of the rows, if `jobt` had them compared.
 * @param lrwork - At least max(7, n), and 2m if `joba` is `'F'` or `'G'`; or −1 to ask for the best sizes.
 * @param iwork - Gets three numbers: the rank that the first QR factorization found; how many values are not zero; and
 *   1 if a column of A is subnormal, and so short of digits, or else 0.
 *   Complex: Gets four numbers: the rank that the first QR factorization found; how many values are not zero; 1 if
 *   a column of A is subnormal, and so short of digits, or else 0; and 1 if the work was done on Aᴴ, or else −1. In a
 *   query its first gets 4, its length.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [sgejsv, dgejsv, cgejsv, zgejsv] = family(
  'sgejsv dgejsv cgejsv zgejsv',
  `joba:CEFGAR jobu:UFWN jobv:VJWN jobr:RN jobt:TN jobp:PN m n a:x[] lda sva:r[] u:x[] ldu v:x[] ldv work:x[] lwork
   +rwork:r[] +lrwork iwork:i[] info`,
  (call) => {
    const { m, n, work, lwork, rwork } = call.args;
    const complex = call.width === 2;
    const joba = call.option('joba', 'CEFGAR');
    const jobu = call.option('jobu', 'UFWN');
    const wantU = 'UF'.includes(jobu);
    const jobv = call.option('jobv', wantU || complex ? 'VJWN' : 'VWN');
    const jobs: Jobs = {
      wantU,
      wantV: 'VJ'.includes(jobv),
      accumulate: jobv === 'J',
      estimate: 'EG'.includes(joba),
      drop: joba === 'A' ? 'noise' : joba === 'R' ? 'after-gap' : 'zeros',
      restrictRange: call.option('jobr', 'RN') === 'R',
      mayTranspose: call.option('jobt', 'TN') === 'T',
    };
    call.option('jobp', 'PN');
    call.sizes('m');
    call.between('n', 0, m, 'm');
    call.atLeast('lda', m, 'm');
    call.atLeast('ldu', wantU ? m : 0, wantU ? 'm' : undefined);
    call.atLeast('ldv', jobs.wantV ? n : 0, jobs.wantV ? 'n' : undefined);
    const least = (complex ? leastComplexWork : leastRealWork)(m, n, jobs);
    call.workspace('lwork', least);
    if (complex) call.workspace('lrwork', Math.max(7, 'FG'.includes(joba) ? 2 * m : n));
    const counts = complex ? 4 : 3;
    if (call.answerQuery()) {
      // LAPACK's complex routine also answers with the least `lwork`, and the length of `iwork`.
      if (complex && work.length >= 4) work.set([least, 0], 2);
      if (complex && call.args.iwork?.length > 0) call.args.iwork[0] = counts;
      return 0;
    }
    const a = call.matrix('a', m, n, 'consume');
    const s = call.reals('sva', n, 'write');
    const u = wantU ? call.matrix('u', m, jobu === 'F' ? m : n, 'write') : undefined;
    const v = jobs.wantV ? call.matrix('v', n, n, 'write') : undefined;
    const iwork = call.integers('iwork', counts);

    return call.run((jobs.mayTranspose ? n * n : 0) + jacobiScratch(m, n), (ws) => {
      const subnormal = columnLengths(a.view).some((length) => length > 0 && length < SAFE_MIN);
      const factor = scaleSafely(a.view);
      const { info, rank, conditions, entropies, transposed } = expertSvd(
        ws,
        a.view,
        { s, u: u?.view, v: v?.view },
        jobs,
      );
      // Only an empty matrix can leave room for fewer than all seven.
      (rwork ?? work).set([unscaleIfSafe(s, factor), 1, ...conditions, ...entropies].slice(0, rwork ? 7 : lwork));
      iwork.set([rank, s.filter((value) => value > 0).length, Number(subnormal), transposed ? 1 : -1].slice(0, counts));
      return info;
    });
  },
);
