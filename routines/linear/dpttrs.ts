import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { definiteTridiagonal, holdsLower } from './kinds/definite-tridiagonal.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite tridiagonal A, with the factors from `dpttrf`.
 *
 * @param uplo - `'L'` if A = L·D·Lᴴ, `'U'` if A = Uᴴ·D·U.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - The n entries of D. A zero is refused.
 * @param e - The n − 1 entries beside the diagonal of the bidiagonal factor.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spttrs, dpttrs, cpttrs, zpttrs] = family(
  'spttrs dpttrs cpttrs zpttrs',
  '+uplo:UL n nrhs d:r[] e:x[] b:x[] ldb info',
  (call) => {
    const lower = holdsLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return solveFactored(call, definiteTridiagonal(call, ['d', 'e'], 'read', lower));
  },
);
