import { reflectorBlock } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, frobeniusNorm } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { normalize } from '../primitives/dense/scaling.js';
import { gemm, scale } from '../kernels/index.js';
import { factorQr } from './factor.js';

/** The square of an error below this is lost in rounding. */
const SLIGHT = 1e-9;

/** Corrects the columns of q from `first` on, to first order. Returns false, and does nothing, if that is not enough. */
function polishLast(ws: Workspace, q: Matrix, first: number): boolean {
  const last = q.columns(first);
  const error = product(ws, q.h, last);
  const own = error.block(first, 0);
  for (let j = 0; j < own.cols; j++) own.set(j, j, own.get(j, j) - 1);
  scale(0.5, own);
  if (!(frobeniusNorm(error) <= SLIGHT)) return false;
  gemm(-1, clone(ws, last), own, 1, last);
  gemm(-1, q.columns(0, first), error.block(0, 0, first), 1, last);
  return true;
}

/** Makes nearly orthonormal columns orthonormal to rounding, and moves them by about as much as they were off. */
export function polish(ws: Workspace, q: Matrix): void {
  for (let first = 0; first < q.cols; first += reflectorBlock()) {
    const end = Math.min(q.cols, first + reflectorBlock());
    if (ws.frame(() => polishLast(ws, q.columns(0, end), first))) continue;
    // These reflectors can be long, so huge entries would overflow.
    normalize(q);
    return factorQr(ws, q, ws.vector(q.cols), 'nonnegative').form(ws, q);
  }
}
