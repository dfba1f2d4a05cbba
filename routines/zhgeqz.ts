import type { Option } from './contracts/option.js';
import { hgeqz } from './contracts/pencil.js';

/**
 * Computes the eigenvalues α/β of a complex pair of an upper Hessenberg H and an upper triangular T, and if asked its
 * generalized Schur form, H = Q·S·Zᴴ and T = Q·P·Zᴴ, by the QZ iteration with early deflation.
 *
 * Q and Z are unitary. S and P are upper triangular, with α and β on their diagonals.
 *
 * @param job - `'E'` computes the eigenvalues, `'S'` S and P as well.
 * @param compq - `'N'` leaves `q` alone, `'I'` writes Q to it, and `'V'` multiplies it by Q on the right.
 * @param compz - `'N'` leaves `z` alone, `'I'` writes Z to it, and `'V'` multiplies it by Z on the right.
 * @param n - The order of H and T.
 * @param ilo - With `ihi`, the rows and columns to work on, counted from 1: outside them the pair must be upper
 *   triangular. Pass 1 and n for all.
 * @param ihi - From ilo − 1 to n.
 * @param h - H, which is not read below the subdiagonal. Gets S, or only its diagonal blocks if `job` is `'E'`.
 * @param ldh - At least n.
 * @param t - T, which is not read below the diagonal. Gets P likewise.
 * @param ldt - At least n.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are real and nonnegative.
 * @param q - An n×n matrix: see `compq`.
 * @param ldq - At least 1, and at least n unless `compq` is `'N'`.
 * @param z - An n×n matrix: see `compz`.
 * @param ldz - At least 1, and at least n unless `compz` is `'N'`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param rwork - Real workspace of n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QZ iteration gave up. Then the eigenvalues after
 *   the i-th are right, but the pair is not in Schur form.
 * @returns `info`.
 */
export function zhgeqz(
  job: Option<'E' | 'S'>,
  compq: Option<'N' | 'I' | 'V'>,
  compz: Option<'N' | 'I' | 'V'>,
  n: number,
  ilo: number,
  ihi: number,
  h: Float64Array,
  ldh: number,
  t: Float64Array,
  ldt: number,
  alpha: Float64Array,
  beta: Float64Array,
  q: Float64Array,
  ldq: number,
  z: Float64Array,
  ldz: number,
  work: Float64Array,
  lwork: number,
  rwork: Float64Array,
  info: Int32Array,
): number {
  // prettier-ignore
  return hgeqz('zhgeqz', {
    job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alpha, beta, q, ldq, z, ldz, work, lwork, rwork, info,
  });
}
