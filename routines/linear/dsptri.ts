import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkWork } from './checks.js';
import { invertIndefiniteFactors } from './kinds/indefinite.js';

/**
 * Computes the inverse of an indefinite A in packed storage, from the factors of `dsptrf`.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dsptrf`.
 * @param n - Order of A.
 * @param ap - The factors. Gets that triangle of A⁻¹, unless A is singular.
 * @param ipiv - The n interchanges and block orders from `dsptrf`. Any that it could not have given are refused.
 * @param work - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [ssptri, dsptri, csptri, zsptri, chptri, zhptri] = family(
  'ssptri dsptri csptri zsptri chptri zhptri',
  'uplo:UL n ap:x[] ipiv:i[] work:x[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkWork(call, { real: 1, complex: 1 });
    return invertIndefiniteFactors(call, 'ap', lower);
  },
);
