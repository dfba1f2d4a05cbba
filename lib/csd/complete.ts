// The CSD of a square unitary matrix, in LAPACK's layout:
//
//       [ I  0  0 | 0  0  0 ]
//       [ 0  C  0 | 0 −S  0 ]
//   Σ = [ 0  0  0 | 0  0 −I ]
//       [ 0  0  0 | I  0  0 ]
//       [ 0  S  0 | 0  C  0 ]
//       [ 0  0  I | 0  0  0 ]
import { csdDivideFrom } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyReal, setIdentity, withDenseColumns } from '../dense/entries.js';
import { cycleColumns } from '../dense/permutations.js';
import { Reflectors } from '../householder/reflectors.js';
import { rowReflectors } from '../qr/factor.js';
import { solveBidiagonal } from './bidiagonal.js';
import { bidiagonalize, exchangeSigns, factorRemainder, withDenseBlocks } from './bidiagonalize.js';
import type { Blocks, CsdFactors } from './types.js';

/** Writes diag(inner, I) to `outer`, if that is wanted, and has `finish` multiply it. */
function expand(
  ws: Workspace,
  outer: Matrix | undefined,
  inner: Matrix | undefined,
  finish: (w: Matrix) => void,
): void {
  if (!outer || !inner) return;
  withDenseColumns(ws, outer, (w) => {
    setIdentity(w);
    copyReal(inner, w.block(0, 0, inner.rows, inner.cols));
    ws.frame(() => finish(w));
  });
}

/** For q ≤ min(p, m − p, m − q), default signs and dense columns. */
function decomposeNarrow(ws: Workspace, x: Blocks, theta: Float64Array, factors: CsdFactors): number {
  const { rows: p, cols: q } = x.x11;
  const phi = ws.reals(Math.max(0, q - 1));
  const taus = { left1: ws.vector(q), left2: ws.vector(q), right1: ws.vector(phi.length), right2: ws.vector(q) };
  bidiagonalize(ws, x, theta, phi, taus);

  // Divide and conquer cannot do without vectors, so angles alone come from QR iteration.
  const divide = q >= csdDivideFrom() && (factors.u1 ?? factors.u2 ?? factors.v1t ?? factors.v2t);
  const inner = solveBidiagonal(ws, divide ? 'divide-and-conquer' : 'qr-iteration', theta, phi, factors);

  expand(ws, factors.u1, inner.u1, (w) => new Reflectors(x.x11, taus.left1).apply(ws, w));
  expand(ws, factors.u2, inner.u2, (w) => {
    new Reflectors(x.x21, taus.left2).apply(ws, w);
    cycleColumns(ws, w, q);
  });
  expand(ws, factors.v1t?.t, inner.v1, (w) => {
    if (q > 1) rowReflectors(x.x11.columns(1), taus.right1).conj.apply(ws, w.block(1, 0));
  });
  expand(ws, factors.v2t?.t, inner.v2, (w) => {
    factorRemainder(ws, x, ws.vector(w.cols - q)).z.conj.form(ws, w.block(q, q));
    rowReflectors(x.x12, taus.right2).conj.apply(ws, w);
    cycleColumns(ws, w, p);
  });
  return inner.info;
}

/**
 * Writes the angles, rising, and the wanted factors, and overwrites x. With `otherSigns`, the minus signs of Σ are in
 * its lower left block. Returns 0, or the positive `info` of the bidiagonal CSD.
 */
export function decomposeCs(
  ws: Workspace,
  x: Blocks,
  theta: Float64Array,
  factors: CsdFactors,
  otherSigns: boolean = false,
): number {
  const { x11, x12, x21, x22 } = x;
  const { u1, u2, v1t, v2t } = factors;
  // Transposing X, or exchanging both its block rows and block columns, keeps the layout of Σ and moves its signs.
  if (Math.min(x11.rows, x22.rows) < Math.min(x11.cols, x22.cols)) {
    const turned = { u1: v1t?.t, u2: v2t?.t, v1t: u1?.t, v2t: u2?.t };
    return decomposeCs(ws, { x11: x11.t, x12: x21.t, x21: x12.t, x22: x22.t }, theta, turned, !otherSigns);
  }
  if (x22.cols < x11.cols) {
    const exchanged = { u1: u2, u2: u1, v1t: v2t, v2t: v1t };
    return decomposeCs(ws, { x11: x22, x12: x21, x21: x12, x22: x11 }, theta, exchanged, !otherSigns);
  }
  return withDenseBlocks(ws, x, (dense) => {
    if (otherSigns) exchangeSigns(dense);
    return decomposeNarrow(ws, dense, theta, factors);
  });
}

/** The entries of scratch that `decomposeCs` takes, where blocks and factors have dense columns unless `turned`. */
export function csdScratch(m: number, p: number, q: number, width: number, vectors: boolean, turned: boolean): number {
  const r = Math.min(p, m - p, q, m - q);
  const copies = turned || Math.min(q, m - q) > r ? m * m : 0;
  if (!vectors) return copies;
  const real = (r * r) / width;
  return copies + 4 * real + Math.max(3 * real, (m - r) ** 2 + (m - 2 * r) ** 2);
}
