import { EPSILON, ROUNDOFF, SAFE_MIN } from './scalars.js';

/**
 * The precision that a caller's data has. Arithmetic is always in double; ranks, default tolerances, warnings, scale
 * factors and error bounds follow these numbers.
 */
export interface Precision {
  readonly single: boolean;
  /** The spacing of numbers at 1. */
  readonly epsilon: number;
  /** The largest relative error of one rounding. */
  readonly roundoff: number;
  /** The smallest normal number. */
  readonly safeMin: number;
  readonly largest: number;
}

export const DOUBLE: Precision = {
  single: false,
  epsilon: EPSILON,
  roundoff: ROUNDOFF,
  safeMin: SAFE_MIN,
  largest: 1.7976931348623157e308,
};

export const SINGLE: Precision = {
  single: true,
  epsilon: 1.1920928955078125e-7,
  roundoff: 5.960464477539063e-8,
  safeMin: 1.1754943508222875e-38,
  largest: 3.4028234663852886e38,
};
