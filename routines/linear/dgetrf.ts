import { factorLu } from '../../lib/linear/lu.js';
import { family } from '../call/family.js';

/**
 * Computes the factorization A = P·L·U of an m×n matrix, by Gaussian elimination with partial pivoting, in Toledo's
 * recursive form.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets U on and above the diagonal, and L below it; L's diagonal of ones is not stored.
 * @param lda - At least max(1, m).
 * @param ipiv - Gets P in min(m, n) entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is the first pivot that is exactly zero. The
 *   factorization is then complete, but U is singular.
 * @returns `info`.
 */
export const [sgetrf, dgetrf, cgetrf, zgetrf] = family(
  'sgetrf dgetrf cgetrf zgetrf',
  'm n a:x[] lda ipiv:i[] info',
  (call) => {
    const { m, n } = call.args;
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    const a = call.matrix('a', m, n, 'update');
    const ipiv = call.integers('ipiv', Math.min(m, n));
    return call.run(0, () => factorLu(a.view, ipiv));
  },
);
