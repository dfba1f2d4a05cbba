import { lags2 } from './contracts/lags2.js';

/**
 * Finds rotations U, V and Q for two complex 2×2 triangles A and B with real diagonals, such that Uᴴ·A·Q and Vᴴ·B·Q are
 * triangles of the other kind, with parallel rows. This is Bai and Demmel's GSVD of order 2.
 *
 * U = [csu snu; −conj(snu) csu], and V and Q likewise. Each result is an array with one entry, and a complex scalar is
 * an array of two doubles. A NaN in the input makes all results NaN.
 *
 * @param upper - Whether A = [a1 a2; 0 a3] and B = [b1 b2; 0 b3]. If not, A = [a1 0; a2 a3] and B = [b1 0; b2 b3].
 * @param a1 - The first diagonal entry of A.
 * @param a2 - Its entry off the diagonal.
 * @param a3 - Its second diagonal entry.
 * @param b1 - The first diagonal entry of B.
 * @param b2 - Its entry off the diagonal.
 * @param b3 - Its second diagonal entry.
 * @param csu - Gets the cosine of U.
 * @param snu - Gets its sine.
 * @param csv - Gets the cosine of V.
 * @param snv - Gets its sine.
 * @param csq - Gets the cosine of Q.
 * @param snq - Gets its sine.
 */
export function zlags2(
  upper: boolean,
  a1: number,
  a2: Float64Array,
  a3: number,
  b1: number,
  b2: Float64Array,
  b3: number,
  csu: Float64Array,
  snu: Float64Array,
  csv: Float64Array,
  snv: Float64Array,
  csq: Float64Array,
  snq: Float64Array,
): void {
  lags2('zlags2', { upper, a1, a2, a3, b1, b2, b3 }, { csu, snu, csv, snv, csq, snq });
}
