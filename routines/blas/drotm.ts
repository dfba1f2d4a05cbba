import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Applies a modified plane rotation to two vectors: (x, y) ← (h₁₁·x + h₁₂·y, h₂₁·x + h₂₂·y).
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x. Overwritten.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y. Overwritten.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @param param - A flag, then h₁₁, h₂₁, h₁₂, h₂₂, as from `drotmg`. With the flag −1 all four are read; 0 implies h₁₁ =
 *   h₂₂ = 1; 1 implies h₂₁ = −1 and h₁₂ = 1; −2 implies the identity.
 */
export const [srotm, drotm] = quickFamily(
  'srotm drotm',
  'n %x:x[] incx %y:x[] incy %param:r[]',
  (call, n, x, incx, y, incy, param) => {
    if (!checkPair(call, n, x, incx, y, incy)) return;
    call.reals('param', param, 5);
    const flag = param[0];
    if (flag === -2) return;
    if (flag !== -1 && flag !== 0 && flag !== 1)
      call.refuse('param', `has the flag ${flag}, but must have −2, −1, 0 or 1`);
    const h11 = flag === 0 ? 1 : param[1];
    const h21 = flag === 1 ? -1 : param[2];
    const h12 = flag === 1 ? 1 : param[3];
    const h22 = flag === 0 ? 1 : param[4];
    vectorLoops(call).transform(1, n, x, incx, y, incy, h11, h12, h21, h22);
  },
);
