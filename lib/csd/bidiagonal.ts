// The CSD of a matrix in bidiagonal-block form, by either method.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { permuteColumns, permuteValues, sortedOrder } from '../dense/permutations.js';
import { multiplyRight } from '../dense/products.js';
import { divideCsd } from './divide.js';
import { iterateCsd } from './qr-iteration.js';
import type { CsdFactors, CsdMethod, InnerFactors } from './types.js';

/** Overwrites θ with the angles, rising. Returns the method's `info`, and in scratch a factor for each one in `wanted`. */
export function solveBidiagonal(
  ws: Workspace,
  method: CsdMethod,
  theta: Float64Array,
  phi: Float64Array,
  wanted: CsdFactors,
): InnerFactors & { info: number } {
  const n = theta.length;
  const [u1, u2, v1, v2] = [wanted.u1, wanted.u2, wanted.v1t, wanted.v2t].map((want) => want && ws.matrix(n, n, 1));
  const info = (method === 'qr-iteration' ? iterateCsd : divideCsd)(ws, theta, phi, { u1, u2, v1, v2 });
  if (info === 0) {
    const order = sortedOrder(theta, 'rising');
    permuteValues(theta, order);
    for (const factor of [u1, u2, v1, v2]) if (factor) permuteColumns(ws, factor, order);
  }
  return { u1, u2, v1, v2, info };
}

/** As `solveBidiagonal`, but multiplies the leading columns of u1 and u2, and rows of v1t and v2t, by the factors. */
export function updateByBidiagonalCsd(
  ws: Workspace,
  method: CsdMethod,
  theta: Float64Array,
  phi: Float64Array,
  factors: CsdFactors,
): number {
  const { u1, u2, v1, v2, info } = solveBidiagonal(ws, method, theta, phi, factors);
  // QR iteration that stops early has still transformed the matrix; divide and conquer has not.
  if (info > 0 && method === 'divide-and-conquer') return info;
  const update = (outer: Matrix | undefined, inner: Matrix | undefined): void =>
    outer && inner && multiplyRight(ws, outer.columns(0, theta.length), inner);
  update(factors.u1, u1);
  update(factors.u2, u2);
  update(factors.v1t?.t, v1);
  update(factors.v2t?.t, v2);
  return info;
}
