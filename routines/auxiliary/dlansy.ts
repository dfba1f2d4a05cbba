import { quickFamily } from '../call/quick.js';
import { mirroredNorm } from './parts.js';

/**
 * Computes a norm of a symmetric matrix.
 *
 * @param norm - `'M'` for the largest modulus; `'1'` or `'O'` for the largest column sum; `'I'` for the largest row
 *   sum; `'F'` or `'E'` for the Frobenius norm.
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param n - Order of A.
 * @param a - A. The other triangle is not read.
 * @param lda - At least max(1, n).
 * @param work - n numbers with `'1'`, `'O'` or `'I'`; otherwise not referenced.
 * @returns The norm: 0 for an empty matrix, and NaN if an entry is NaN.
 */
export const [slansy, dlansy, clansy, zlansy] = quickFamily(
  'slansy dlansy clansy zlansy',
  'norm:M1OIFE uplo:UL n a:x[] lda work:r[] => r',
  (call, ...values) => mirroredNorm(call, false, ...values),
);
