import { DOUBLE, SINGLE } from '../../lib/core/precision.js';
import { quickFamily } from '../call/quick.js';

/**
 * Returns a constant of the floating-point arithmetic.
 *
 * @param cmach - `'E'` for the largest relative error of a rounding, `'P'` for twice that, the spacing at 1; `'S'` or
 *   `'U'` for the smallest normal number, `'O'` for the largest number; `'B'` for the base, `'N'` for the digits; `'M'`
 *   and `'L'` for the least and the largest exponent; `'R'` for 1, since sums are rounded.
 * @returns The constant.
 */
export const [slamch, dlamch] = quickFamily('slamch dlamch', 'cmach:ESBPNRMULO => r', (call, cmach) => {
  const { roundoff, epsilon, safeMin, largest } = call.single ? SINGLE : DOUBLE;
  const [N, M, L] = call.single ? [24, -125, 128] : [53, -1021, 1024];
  const constants = { E: roundoff, S: safeMin, B: 2, P: epsilon, N, R: 1, M, U: safeMin, L, O: largest };
  return constants[call.option('cmach', cmach, 'ESBPNRMULO') as keyof typeof constants];
});
