// Hammarling's and Paige's generalized QR and RQ factorizations, and the two problems that Anderson, Bai and Dongarra
// solve by them. Each takes a copy of either matrix in scratch.
import { band, type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, maxAbs, setZero } from '../primitives/dense/entries.js';
import { headroom, MODERATE, safeScale, scalePart, scaleSafely } from '../primitives/dense/scaling.js';
import type { Reflectors } from '../primitives/householder/reflectors.js';
import { copy, gemm, scale } from '../kernels/index.js';
import { factorQr, factorRq, type RqFactor } from '../qr/factor.js';
import { withoutOverflow } from '../primitives/triangular/overflow.js';
import { firstZeroPivot, solveTriangular } from '../primitives/triangular/solve.js';

interface Factors {
  q: Reflectors;
  z: RqFactor;
}

/** a = Q·R and b = Q·T·Zᴴ. */
export function generalizedQr(ws: Workspace, a: Matrix, tauA: Matrix, b: Matrix, tauB: Matrix): Factors {
  const q = factorQr(ws, a, tauA);
  q.applyAdjoint(ws, b);
  return { q, z: factorRq(ws, b, tauB) };
}

/** a = R·Zᴴ and b = Q·T·Zᴴ. */
export function generalizedRq(ws: Workspace, a: Matrix, tauA: Matrix, b: Matrix, tauB: Matrix): Factors {
  const z = factorRq(ws, a, tauA);
  z.applyRight(b);
  return { z, q: factorQr(ws, b, tauB) };
}

const tauFor = (ws: Workspace, a: Matrix) => ws.vector(Math.min(a.rows, a.cols));

/** x ← [t1 coupling; 0 t2]⁻¹·x, for two upper triangles. Their scales may be far apart, so each has its own guard. */
function backSubstitute(ws: Workspace, t1: Matrix, coupling: Matrix, t2: Matrix, x: Matrix): void {
  const cut = t1.rows;
  withoutOverflow(ws, x.col(0, cut), (x2) => solveTriangular('upper', t2, x2));
  withoutOverflow(ws, x, (x) => {
    gemm(-1, coupling, x.col(0, cut), 1, x.col(0, 0, cut));
    solveTriangular('upper', t1, x.col(0, 0, cut));
  });
}

/**
 * Minimizes ‖c − a·x‖ subject to b·x = d. The residual, turned by a unitary matrix, is left in the end of c.
 * Returns 0, or 1 if b's rows are dependent, or 2 if the columns of a and b together are.
 */
export function solveConstrained(ws: Workspace, a: Matrix, b: Matrix, c: Matrix, d: Matrix, x: Matrix): number {
  const free = b.cols - b.rows;
  const [aFactor, bFactor] = [scaleSafely(a, MODERATE), scaleSafely(b, MODERATE)];
  const { q, z } = generalizedRq(ws, b, tauFor(ws, b), a, tauFor(ws, a));
  const [r, t] = [b.columns(free), a.block(0, 0, free, free)];
  const info = firstZeroPivot(r) > 0 ? 1 : firstZeroPivot(t) > 0 ? 2 : 0;
  setZero(x);
  if (info === 0) {
    // Each right-hand side follows its matrix, and the two may only share a further factor.
    const room = (side: Matrix, factor: number) => safeScale(maxAbs(side), 0, factor * headroom(side));
    const xFactor = Math.min(room(c, aFactor), room(d, bFactor));
    scale(aFactor * xFactor, c);
    q.applyAdjoint(ws, c);
    copy(c.col(0, 0, free), x.col(0, 0, free));
    copy(d, x.col(0, free));
    scale(bFactor * xFactor, x.col(0, free));
    backSubstitute(ws, t, a.block(0, free, free), r, x);
    ws.frame(() => gemm(-1, clone(ws, a.block(free, free), UPPER), x.col(0, free), 1, c.col(0, free)));
    withoutOverflow(ws, x, z.apply);
    scale(1 / xFactor, x);
    scale(1 / (aFactor * xFactor), c);
  }
  scalePart(1 / aFactor, a, UPPER);
  scalePart(1 / bFactor, r, UPPER);
  return info;
}

/**
 * Minimizes ‖y‖ subject to d = a·x + b·y, and destroys d. Returns 0, or 1 if the rows of a and b together are
 * dependent, or 2 if a's columns are.
 */
export function solveLinearModel(ws: Workspace, a: Matrix, b: Matrix, d: Matrix, x: Matrix, y: Matrix): number {
  const m = a.cols;
  const unused = m + b.cols - b.rows;
  const [aFactor, bFactor] = [scaleSafely(a, MODERATE), scaleSafely(b, MODERATE)];
  const { q, z } = generalizedQr(ws, a, tauFor(ws, a), b, tauFor(ws, b));
  const [r, t] = [a.block(0, 0, m), b.block(m, unused)];
  const info = firstZeroPivot(t) > 0 ? 1 : firstZeroPivot(r) > 0 ? 2 : 0;
  setZero(x);
  setZero(y);
  if (info === 0) {
    const dFactor = scaleSafely(d, MODERATE);
    q.applyAdjoint(ws, d);
    backSubstitute(ws, r, b.block(0, unused, m), t, d);
    copy(d.col(0, 0, m), x);
    copy(d.col(0, m), y.col(0, unused));
    withoutOverflow(ws, y, z.apply);
    scale(aFactor / dFactor, x);
    scale(bFactor / dFactor, y);
  }
  scalePart(1 / aFactor, r, UPPER);
  scalePart(1 / bFactor, b, band(b.cols - b.rows));
  return info;
}
