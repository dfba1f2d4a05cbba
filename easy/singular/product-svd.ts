import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import {
  OVERFLOW,
  type Product,
  productScratch,
  productSvd as svdOfProduct,
} from '../../lib/jacobi/product/product.js';
import { reduceTriplet } from '../../lib/jacobi/product/triplet.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireConverged, requireMatch } from '../base/errors.js';
import { borrowMatrix, type MatrixLike } from '../base/input.js';
import { compute } from '../base/run.js';
import { type Matrix } from '../matrix.js';
import type { Svd } from './svd.js';

/** Real matrices that can be multiplied in this order. */
function readFactors(caller: string, inputs: Record<string, MatrixLike>): Matrix[] {
  const names = Object.keys(inputs);
  const factors = names.map((name) => borrowMatrix(caller, name, inputs[name]));
  factors.forEach((factor, k) => {
    if (factor.complex) throw new TypeError(`${caller}: ${names[k]} is complex, but the factors must be real`);
    if (k > 0) requireMatch(caller, { [names[k - 1]]: factors[k - 1], [names[k]]: factor }, 'cols', 'rows');
  });
  return factors;
}

/** The SVD of a product of rank at most k, which `reduce` brings to two factors. */
function decompose(
  caller: string,
  factors: Matrix[],
  k: number,
  reduce: (ws: Workspace, ...views: View[]) => Product,
): Svd<false> {
  const [m, n] = [factors[0].rows, factors.at(-1)!.cols];
  const s = new Float64Array(Math.min(m, n));
  const sides = factors.reduce((sum, { rows, cols }) => sum + rows + cols, 0);
  const scratch = (m + n) * s.length + sides * k + factors.at(-1)!.data.length + productScratch(m, n, k);
  return compute(factors, scratch, (ws, ...views) => {
    const [u, v] = [ws.matrix(m, s.length), ws.matrix(n, s.length)];
    const { info } = svdOfProduct(ws, reduce(ws, ...views), { s, u, v });
    if (info === OVERFLOW) throw new RangeError(`${caller}: the largest singular value overflows; scale a factor down`);
    requireConverged(caller, 'the Jacobi iteration', info);
    return { u: copyOf(u) as Matrix<false>, s, vt: copyOf(v.t) as Matrix<false> };
  });
}

/**
 * The thin SVD of A·B, for real matrices, by Drmač's method. The product is never formed, so its small singular values
 * survive.
 *
 * @param a - The left factor.
 * @param b - The right one.
 * @returns `u`, `s` and `vt`.
 * @throws `RangeError` if the sizes do not match, or the largest value overflows; `TypeError` if a factor is complex.
 * @example
 * ```js
 * import { productSvd } from 'lapack-ts/easy';
 *
 * productSvd([[1, 1e-20], [1, -1e-20]], [[1, 1], [1, -1]]).s; // about [2, 2e-20]
 * ```
 */
export function productSvd(a: MatrixLike, b: MatrixLike): Svd<false> {
  refuseSurplus('productSvd', arguments, 2);
  const factors = readFactors('productSvd', { a, b });
  const k = factors[0].cols;
  return decompose('productSvd', factors, k, (ws, x, y) => ({ x, exponents: new Array(k).fill(0), y: clone(ws, y.t) }));
}

/**
 * The thin SVD of A·B·C, for real matrices, by Drmač's method. The product is never formed, so its small singular values
 * survive.
 *
 * @param a - The left factor.
 * @param b - The middle one.
 * @param c - The right one.
 * @returns `u`, `s` and `vt`.
 * @throws `RangeError` if the sizes do not match, or the largest value overflows; `TypeError` if a factor is complex.
 * @example
 * ```js
 * import { tripletSvd } from 'lapack-ts/easy';
 *
 * tripletSvd([[1, 1], [1, -1]], [[1, 0], [0, 1e-20]], [[1, 1], [1, -1]]).s; // about [2, 2e-20]
 * ```
 */
export function tripletSvd(a: MatrixLike, b: MatrixLike, c: MatrixLike): Svd<false> {
  refuseSurplus('tripletSvd', arguments, 3);
  const factors = readFactors('tripletSvd', { a, b, c });
  const k = Math.min(factors[1].rows, factors[1].cols);
  return decompose('tripletSvd', factors, k, (ws, x, y, z) => reduceTriplet(ws, x, y, clone(ws, z.t)));
}
