// What `qr` and `cholesky` share when they pivot.
import { FLAG, type Rule, TOLERANCE } from '../base/options.js';

export interface PivotingOptions {
  /** Whether to take the columns in the order that reveals the rank. False by default. */
  pivoting?: boolean;
  /** With pivoting: a pivot counts as zero if it is at most this times the first. The default is that of `rank`. */
  tolerance?: number;
}

export interface Pivoting {
  /** The columns as they were taken, counted from 0. */
  order: number[];
  /** How many pivots lie above the tolerance. */
  rank: number;
}

export const PIVOTING_RULES: Record<keyof PivotingOptions, Rule> = { pivoting: FLAG, tolerance: TOLERANCE };

export function requirePivoting(caller: string, { pivoting, tolerance }: PivotingOptions): void {
  if (tolerance !== undefined && !pivoting) throw new TypeError(`${caller}: tolerance needs pivoting: true`);
}
