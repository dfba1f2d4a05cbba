// Golub's method for least squares, and its mirror image for the shortest solution of an underdetermined system.
import { LOWER, type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { maxAbs, setZero } from '../primitives/dense/entries.js';
import { MODERATE, scalePart, scaleSafely } from '../primitives/dense/scaling.js';
import { scale } from '../kernels/index.js';
import { factorLq, factorQr } from '../qr/factor.js';
import { withoutOverflow } from '../primitives/triangular/overflow.js';
import { firstZeroPivot, solveTriangular } from '../primitives/triangular/solve.js';

/**
 * Solves a·x = b or aᴴ·x = b, where b has room for the longer of the two. Leaves in a its QR factorization, or if it is
 * wide its LQ. Scratch holds a copy of b, or of a wide a. Returns 0, or the place of a zero pivot, and then b stays as
 * it was.
 */
export function solveFullRank(ws: Workspace, a: Matrix, adjoint: boolean, b: Matrix): number {
  if (maxAbs(a) === 0 || b.cols === 0) {
    setZero(b);
    return 0;
  }
  const tall = a.rows >= a.cols;
  const k = Math.min(a.rows, a.cols);
  const [triangle, top, rest] = [a.block(0, 0, k, k), b.block(0, 0, k), b.block(k, 0)];
  const aFactor = scaleSafely(a, MODERATE);
  // The taller of a and aᴴ is q·r.
  const q = (tall ? factorQr : factorLq)(ws, a, ws.vector(k));
  const r = tall ? triangle : triangle.h;
  const zeroPivot = firstZeroPivot(r);
  if (zeroPivot === 0 && tall !== adjoint) {
    const bFactor = scaleSafely(b, MODERATE);
    q.applyAdjoint(ws, b);
    withoutOverflow(ws, top, (x) => solveTriangular('upper', r, x));
    scale(aFactor / bFactor, top);
    scale(1 / bFactor, rest);
  } else if (zeroPivot === 0) {
    const bFactor = scaleSafely(top, MODERATE);
    withoutOverflow(ws, top, (x) => solveTriangular('lower', r.h, x));
    setZero(rest);
    q.apply(ws, b);
    scale(aFactor / bFactor, b);
  }
  scalePart(1 / aFactor, triangle, tall ? UPPER : LOWER);
  return zeroPivot;
}
