import { family } from '../call/family.js';
import { checkSizes, plan } from './dense-driver.js';

/** The least `lwork` that LAPACK's gesvd accepts. `longVectors` says whether those of the long side are wanted. */
function leastGesvdWork(complex: boolean, long: number, short: number, longVectors: boolean): number {
  const side = !longVectors && long >= Math.floor((8 * short) / 5) ? short : long;
  return short === 0 ? 1 : complex ? 2 * short + side : Math.max(3 * short + side, 5 * short);
}

/**
 * Computes the SVD A = U·Σ·Vᵀ of an m×n matrix, by bidiagonalization and QR iteration.
 *
 * Below, k = min(m, n). Values alone come from dqds. For the vectors of a large matrix, `dgesdd` is faster.
 *
 * @param jobu - `'A'` puts all m columns of U in `u`, `'S'` the first k, `'O'` the first k in `a`, and `'N'` computes
 *   none.
 * @param jobvt - The same for the n rows of Vᵀ and `vt`. Only one of the jobs may be `'O'`.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is destroyed, or gets the vectors that `'O'` asks for.
 * @param lda - At least max(1, m).
 * @param s - Gets the k singular values, descending.
 * @param u - Gets U, m×m or m×k, if `jobu` is `'A'` or `'S'`.
 * @param ldu - At least 1, and at least m if `u` is used.
 * @param vt - Gets Vᵀ, n×n or k×n, if `jobvt` is `'A'` or `'S'`.
 * @param ldvt - At least 1, and at least the rows of `vt` if that is used.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3k + max(m, n), 5k), or −1 to ask for the best size. If max(m, n) ≥ 1.6k and the
 *   vectors of the long side are not wanted, 5k will do.
 *   Complex: At least max(1, 2k + max(m, n)), or −1 to ask for the best size. If max(m, n) ≥ 1.6k and the vectors
 *   of the long side are not wanted, 3k will do.
 * @param rwork - Real workspace of 5k entries.
 * @param info - Gets 0; −i if argument i was refused; or the number of off-diagonal entries that did not converge to
 *   zero. Then A = U·B·Vᵀ for a bidiagonal B, lower if m < n, with `s` on its diagonal and its off-diagonal in `work`,
 *   from the second entry on.
 * @returns `info`.
 */
export const [sgesvd, dgesvd, cgesvd, zgesvd] = family(
  'sgesvd dgesvd cgesvd zgesvd',
  'jobu:ASON jobvt:ASON m n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt work:x[] lwork +rwork:r[] info',
  (call) => {
    const { m, n } = call.args;
    const complex = call.width === 2;
    const [long, short] = [Math.max(m, n), Math.min(m, n)];
    const jobu = call.option('jobu', 'ASON');
    const jobvt = call.option('jobvt', jobu === 'O' ? 'ASN' : 'ASON');
    checkSizes(call, jobu, jobvt);
    call.workspace('lwork', leastGesvdWork(complex, long, short, (m < n ? jobvt : jobu) !== 'N'));
    if (call.answerQuery()) return 0;
    const run = plan(call, jobu, jobvt, 'qr');
    if (complex) call.fixedWork('rwork', 5 * short);
    const e = new Float64Array(Math.max(0, short - 1));
    const info = run(e);
    if (info > 0) (call.args.rwork ?? call.args.work.subarray(1)).set(e);
    return info;
  },
);
