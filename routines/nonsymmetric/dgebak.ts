import { family } from '../call/family.js';
import { gebak } from '../contracts/balance.js';

/**
 * Turns eigenvectors of a matrix that `dgebal` balanced into those of the original.
 *
 * @param job - As given to `dgebal`.
 * @param side - `'L'` for left eigenvectors, `'R'` for right ones.
 * @param n - Rows of V.
 * @param ilo - As `dgebal` gave it.
 * @param ihi - As `dgebal` gave it.
 * @param scale - The n numbers that `dgebal` gave.
 * @param m - Columns of V.
 * @param v - The eigenvectors V. Gets those of the original matrix, not normalized.
 * @param ldv - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgebak, dgebak, cgebak, zgebak] = family(
  'sgebak dgebak cgebak zgebak',
  'job:NPSB side:LR n ilo ihi scale:r[] m v:x[] ldv info',
  gebak,
);
