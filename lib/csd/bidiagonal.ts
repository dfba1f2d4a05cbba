// The CSD of a matrix in bidiagonal-block form, by either method.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { sortWithColumns } from '../primitives/dense/permutations.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { divideCsd } from './divide.js';
import { iterateCsd } from './simultaneous-qr.js';
import type { CsdFactors, CsdMethod, InnerFactors } from './types.js';

/** Overwrites θ with the angles, rising, and writes the factors, which have dense columns. Returns the method's `info`. */
export function solveBidiagonal(
  ws: Workspace,
  method: CsdMethod,
  theta: Float64Array,
  phi: Float64Array,
  factors: InnerFactors,
): number {
  const info = (method === 'qr-iteration' ? iterateCsd : divideCsd)(ws, theta, phi, factors);
  if (info > 0) return info;
  sortWithColumns(ws, theta, 'rising', [factors.u1, factors.u2, factors.v1, factors.v2]);
  return 0;
}

/** As `solveBidiagonal`, but multiplies the leading columns of u1 and u2, and rows of v1t and v2t, by the factors. */
export function updateByBidiagonalCsd(
  ws: Workspace,
  method: CsdMethod,
  theta: Float64Array,
  phi: Float64Array,
  factors: CsdFactors,
): number {
  const n = theta.length;
  const [u1, u2, v1, v2] = [factors.u1, factors.u2, factors.v1t, factors.v2t].map((want) => want && ws.matrix(n, n, 1));
  const info = solveBidiagonal(ws, method, theta, phi, { u1, u2, v1, v2 });
  // QR iteration that stops early has still transformed the matrix; divide and conquer has not.
  if (info > 0 && method === 'divide-and-conquer') return info;
  const update = (outer: Matrix | undefined, inner: Matrix | undefined): void =>
    outer && inner && multiplyRight(ws, outer.columns(0, n), inner);
  update(factors.u1, u1);
  update(factors.u2, u2);
  update(factors.v1t?.t, v1);
  update(factors.v2t?.t, v2);
  return info;
}
