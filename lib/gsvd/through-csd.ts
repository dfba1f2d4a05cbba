// The GSVD as a QR, a CSD and an RQ, after Stewart and Van Loan:
//
//   [A; B] = [Q₁; Q₂]·T,   Q₁ = U·C·Wᴴ,   Q₂ = V·S·Wᴴ,   Wᴴ·T = R·Qᴴ.
import { type Matrix, STRICTLY_LOWER, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { cosine } from '../csd/bands.js';
import { csdScratch, decomposeCs } from '../csd/complete.js';
import { clone, copyPart, setZero } from '../dense/entries.js';
import { multiplyRight } from '../dense/products.js';
import { copy, gemm } from '../kernels/index.js';
import { factorQr, factorRq } from '../qr/factor.js';
import type { Outcome, Triangles } from './types.js';

/**
 * Returns the whole unitary factor of a stacked on b, whose right half steadies the CSD, and overwrites b with T. With b
 * on top in the QR, no reflector touches the rows of a zero a.
 */
function stackedQr(ws: Workspace, a: Matrix, b: Matrix): { top: Matrix; bottom: Matrix } {
  const whole = ws.matrix(a.rows + b.rows, a.rows + b.rows);
  const stack = whole.columns(0, b.cols);
  copy(b, stack.block(0, 0, b.rows));
  copy(a, stack.block(b.rows, 0));
  const q = factorQr(ws, stack, ws.vector(b.cols));
  copyPart(stack.block(0, 0, b.rows), b, UPPER);
  q.form(ws, whole);
  return { top: whole.block(b.rows, 0), bottom: whole.block(0, 0, b.rows) };
}

export function throughCsd(ws: Workspace, { a, b, rows, u, v, right, c, s }: Triangles): Outcome {
  const l = b.rows;
  const theta = ws.reals(rows);
  const w = ws.matrix(l, l).t;
  const info = ws.frame(() => {
    const factors = { u1: u && ws.matrix(rows, rows), u2: v && ws.matrix(l, l), v1t: w };
    const t = clone(ws, b);
    const failure = ws.frame(() => {
      const { top, bottom } = stackedQr(ws, a.block(0, 0, rows), t);
      const blocks = { x11: top.columns(0, l), x12: top.columns(l), x21: bottom.columns(0, l), x22: bottom.columns(l) };
      return decomposeCs(ws, blocks, theta, factors);
    });
    if (failure) return 1;
    if (u) multiplyRight(ws, u, factors.u1!);
    if (v) multiplyRight(ws, v, factors.u2!);
    gemm(1, w, t, 0, b);
    return 0;
  });
  if (info) return { info, cycles: 0 };
  const z = factorRq(ws, b, ws.vector(l));
  for (const factor of right) z.applyRight(factor);
  setZero(b, STRICTLY_LOWER);
  for (let i = 0; i < l; i++) {
    c[i] = i < rows ? cosine(theta[i]) : 0;
    s[i] = i < rows ? Math.sin(theta[i]) : 1;
  }
  return { info: 0, cycles: 0 };
}

/** The entries of scratch that `throughCsd` takes, if its factors have up to `tallest` rows. */
export function throughCsdScratch(rows: number, l: number, tallest: number, width: number): number {
  const decomposing = (rows + l) ** 2 + csdScratch(rows + l, rows, l, width, true, false);
  return 3 * l * l + rows * rows + Math.max(decomposing, tallest * l);
}
