import { product } from './blas.js';
import { directSum, type Dense, type Width } from './dense.js';
import type { Iseed } from './dlarnd.js';
import { dlaror } from './dlaror.js';
import { csdMiddle } from './middle-factors.js';

/** A random m×m orthogonal or unitary matrix whose CS decomposition, split at p and q, has the angles `theta`. */
export function dlacsg(m: number, p: number, q: number, width: Width, theta: ArrayLike<number>, iseed: Iseed): Dense {
  const splitAt = (order: number) => directSum(dlaror(order, width, iseed), dlaror(m - order, width, iseed));
  return product(splitAt(p), csdMiddle(m, p, q, width, theta), splitAt(q));
}
