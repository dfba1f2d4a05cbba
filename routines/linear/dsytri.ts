import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { invertIndefiniteFactors } from './kinds/indefinite.js';

/**
 * Computes the inverse of an indefinite A, from the factors of `dsytrf`.
 *
 * A is symmetric, also where it is complex, in the routines with sy in their names, and Hermitian in those with he.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dsytrf`.
 * @param n - Order of A.
 * @param a - The factors. Gets that triangle of A⁻¹, unless A is singular.
 * @param lda - At least max(1, n).
 * @param ipiv - The n interchanges and block orders from `dsytrf`. Any that it could not have given are refused.
 * @param work - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [ssytri, dsytri, csytri, zsytri, chetri, zhetri] = family(
  'ssytri dsytri csytri zsytri chetri zhetri',
  'uplo:UL n a:x[] lda ipiv:i[] work:x[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    checkWork(call, { real: 1, complex: 1 });
    return invertIndefiniteFactors(call, 'a', lower);
  },
);
