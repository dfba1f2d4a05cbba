import { gebak } from './contracts/balance.js';
import type { Option } from './contracts/option.js';

/**
 * Turns eigenvectors of a matrix that `zgebal` balanced into those of the original.
 *
 * @param job - As given to `zgebal`.
 * @param side - `'L'` for left eigenvectors, `'R'` for right ones.
 * @param n - Rows of V.
 * @param ilo - As `zgebal` gave it.
 * @param ihi - As `zgebal` gave it.
 * @param scale - The n numbers that `zgebal` gave.
 * @param m - Columns of V.
 * @param v - The eigenvectors V. Gets those of the original matrix, not normalized.
 * @param ldv - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zgebak(
  job: Option<'N' | 'P' | 'S' | 'B'>,
  side: Option<'L' | 'R'>,
  n: number,
  ilo: number,
  ihi: number,
  scale: Float64Array,
  m: number,
  v: Float64Array,
  ldv: number,
  info: Int32Array,
): number {
  return gebak('zgebak', { job, side, n, ilo, ihi, scale, m, v, ldv, info });
}
