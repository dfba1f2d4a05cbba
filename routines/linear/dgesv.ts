import { factorLu, solveLu } from '../../lib/linear/lu.js';
import { withoutOverflow } from '../../lib/primitives/triangular/overflow.js';
import { family } from '../call/family.js';
import { checkLeading } from './checks.js';

/**
 * Solves A·X = B for a square A, by Gaussian elimination with partial pivoting.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets L and U of A = P·L·U, as from `dgetrf`.
 * @param lda - At least max(1, n).
 * @param ipiv - Gets P in n entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sgesv, dgesv, cgesv, zgesv] = family(
  'sgesv dgesv cgesv zgesv',
  'n nrhs a:x[] lda ipiv:i[] b:x[] ldb info',
  (call) => {
    const { n, nrhs } = call.args;
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    const a = call.matrix('a', n, n, 'update');
    const ipiv = call.integers('ipiv', n);
    const b = call.matrix('b', n, nrhs, 'update');
    return call.run(
      n * nrhs,
      (ws) => factorLu(a.view, ipiv) || withoutOverflow(ws, b.view, (x) => solveLu(a.view, ipiv, x)),
    );
  },
);
