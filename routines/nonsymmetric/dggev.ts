import { family } from '../call/family.js';
import { generalizedEigenvectors } from './drivers.js';

/**
 * Computes the eigenvalues λ = α/β of a pair of square matrices, and if asked its right eigenvectors, β·A·x =
 * α·B·x, and its left ones, β·yᴴ·A = α·yᴴ·B, by the QZ iteration.
 *
 * A singular B gives infinite eigenvalues, with β zero or tiny, so take care before dividing. If α and β are both tiny,
 * A − λ·B is close to singular for every λ, and no eigenvalue can be trusted.
 *
 * In each vector, the largest abs(re) + abs(im) of an entry is 1. For a conjugate pair at j and j + 1, those two
 * columns hold the real and the imaginary part of the first one's vector; the second one's is its conjugate.
 *
 * @param jobvl - `'V'` computes the left eigenvectors, `'N'` does not.
 * @param jobvr - The same for the right eigenvectors.
 * @param n - The order of A and B.
 * @param a - A. Is overwritten.
 * @param lda - At least max(1, n).
 * @param b - B. Is overwritten.
 * @param ldb - At least max(1, n).
 * @param alphar - Gets the real parts of the n numerators α.
 * @param alphai - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are nonnegative.
 * @param vl - Gets the left eigenvectors in its columns, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right eigenvectors likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 8n), or −1 to ask for the best size.
 *   Complex: At least max(1, 2n), or −1 to ask for the best size.
 * @param rwork - Real workspace of 8n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QZ iteration gave up. Then the eigenvalues after
 *   the i-th are right, and there are no vectors.
 * @returns `info`.
 */
export const [sggev, dggev, cggev, zggev] = family(
  'sggev dggev cggev zggev',
  `jobvl:NV jobvr:NV n a:x[] lda b:x[] ldb -alphar:r[] -alphai:r[] +alpha:x[] beta:x[] vl:x[] ldvl vr:x[] ldvr
   work:x[] lwork +rwork:r[] info`,
  generalizedEigenvectors,
);
