import { family } from '../call/family.js';
import { checkSizes, plan } from './dense-driver.js';

/** Whether LAPACK's gesdd starts with a QR factorization, on which its workspace depends. */
function isSlender(complex: boolean, long: number, short: number): boolean {
  return long >= Math.floor(complex ? (17 * short) / 9 : (11 * short) / 6);
}

/** The least `lwork` that LAPACK's gesdd accepts. */
function leastGesddWork(complex: boolean, long: number, short: number, jobz: string): number {
  if (short === 0) return 1;
  const square = short * short;
  const overwriting = jobz === 'O' ? square : 0;
  const bidiagonal = complex ? 0 : jobz === 'N' ? 7 * short : 3 * square + 4 * short;
  if (!isSlender(complex, long, short)) {
    return complex ? 2 * short + long + overwriting : 3 * short + Math.max(long, bidiagonal + overwriting);
  }
  if (jobz === 'N') return complex ? 3 * short : 8 * short;
  return square + overwriting + Math.max(3 * short + bidiagonal, jobz === 'A' ? short + long : 0);
}

/** The `rwork` that zgesdd documents. */
function gesddRealWork(long: number, short: number, jobz: string): number {
  if (jobz === 'N') return 5 * short;
  return short * Math.max(5 * short + 5, isSlender(true, long, short) ? 0 : 2 * long + 2 * short + 1);
}

/**
 * Computes the SVD A = U·Σ·Vᵀ of an m×n matrix, by bidiagonalization and divide and conquer.
 *
 * Below, k = min(m, n). Values alone come from dqds. Should either method fail, QR iteration takes over.
 *
 * @param jobz - `'A'` computes all of U and Vᵀ, `'S'` their first k columns and rows, and `'N'` neither. `'O'` is as
 *   `'S'`, but puts U in `a` if m ≥ n, and else Vᵀ.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is destroyed, or gets the vectors that `'O'` asks for.
 * @param lda - At least max(1, m).
 * @param s - Gets the k singular values, descending.
 * @param u - Gets U, m×m or m×k, unless that is not computed or goes to `a`.
 * @param ldu - At least 1, and at least m if `u` is used.
 * @param vt - Gets Vᵀ, n×n or k×n, unless that is not computed or goes to `a`.
 * @param ldvt - At least 1, and at least the rows of `vt` if that is used.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - −1 asks for the least size, which is LAPACK's. With l = max(m, n), these are always enough: 3k +
 *   max(l, 7k) for `'N'`, 4k² + 7k for `'S'`, 4k² + 6k + l for `'A'`, and 5k² + 7k for `'O'`; 1 if A is empty.
 *   Complex: −1 asks for the least size, which is LAPACK's. With l = max(m, n), these are always enough: 2k + l for
 *   `'N'`, k² + 2k + l for `'S'` and `'A'`, and 2k² + 2k + l for `'O'`; 1 if A is empty.
 * @param rwork - Real workspace: 5k entries for `'N'`, and else 5k² + 5k, or 2kl + 2k² + k if that is more and l <
 *   ⌊17k/9⌋.
 * @param iwork - Workspace of 8k entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number if QR iteration too did not converge.
 * @returns `info`.
 */
export const [sgesdd, dgesdd, cgesdd, zgesdd] = family(
  'sgesdd dgesdd cgesdd zgesdd',
  'jobz:ASON m n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt work:x[] lwork +rwork:r[] iwork:i[] info',
  (call) => {
    const { m, n } = call.args;
    const complex = call.width === 2;
    const [long, short] = [Math.max(m, n), Math.min(m, n)];
    const jobz = call.option('jobz', 'ASON');
    const [jobu, jobvt] = jobz !== 'O' ? [jobz, jobz] : m < n ? ['S', 'O'] : ['O', 'S'];
    checkSizes(call, jobu, jobvt);
    call.workspace('lwork', leastGesddWork(complex, long, short, jobz));
    if (call.answerQuery()) return 0;
    const run = plan(call, jobu, jobvt, 'divide-and-conquer');
    if (complex) call.fixedWork('rwork', gesddRealWork(long, short, jobz));
    call.integers('iwork', 8 * short);
    return run();
  },
);
