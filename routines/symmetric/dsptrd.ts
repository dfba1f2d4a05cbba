import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { packedHermitian } from './problems.js';
import { runReduction } from './stages.js';

/**
 * Reduces a symmetric or Hermitian matrix in packed storage to a real tridiagonal one, A = Q·T·Qᴴ, as `dsytrd` does.
 * `dopgtr` forms Q, and `dopmtr` multiplies by it.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - A's triangle, packed by columns. Gets T's half and the reflectors.
 * @param d - Gets the n diagonal entries of T.
 * @param e - Gets the n − 1 entries beside them.
 * @param tau - Gets the n − 1 factors of the reflectors.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssptrd, dsptrd, chptrd, zhptrd] = family(
  'ssptrd dsptrd chptrd zhptrd',
  'uplo:UL n ap:x[] d:r[] e:r[] tau:x[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    return runReduction(call, packedHermitian(call, 'ap', lower, 'update'), lower);
  },
);
