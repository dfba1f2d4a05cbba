import { reflectorOf } from '../../lib/blas/auxiliary.js';
import { setFirst } from '../../lib/blas/layout.js';
import { Complex } from '../../lib/core/scalars.js';
import { quickFamily } from '../call/quick.js';

/**
 * Makes a Householder reflector: the H = I − τ·(1, v)·(1, v)ᴴ for which Hᴴ takes (α, x) to (β, 0), with a real β. If x
 * is zero and α real, then τ = 0.
 *
 * @param n - Order of H. Zero or less gives τ = 0.
 * @param alpha - Holds α. Gets β.
 * @param x - The other n − 1 entries. Gets v.
 * @param incx - Distance between the entries of x, at least 1.
 * @param tau - Gets τ.
 */
export const [slarfg, dlarfg, clarfg, zlarfg] = quickFamily(
  'slarfg dlarfg clarfg zlarfg',
  'n alpha:x[1] x:x[] incx tau:x[1]',
  (call, n, alpha, x, incx, tau) => {
    call.whole('n', n);
    call.whole('incx', incx);
    if (n > 1 && incx < 1) call.mustBe('incx', 'at least 1');
    call.entries('alpha', alpha, n > 0 ? 1 : 0);
    call.vector('x', x, n - 1, incx);
    call.entries('tau', tau, 1);
    setFirst(call, tau, n > 0 ? reflectorOf(call, n, alpha, x, incx) : new Complex(0));
  },
);
