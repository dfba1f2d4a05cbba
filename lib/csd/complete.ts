// The CSD of a square unitary matrix, in LAPACK's layout:
//
//       [ I  0  0 | 0  0  0 ]
//       [ 0  C  0 | 0 −S  0 ]
//   Σ = [ 0  0  0 | 0  0 −I ]
//       [ 0  0  0 | I  0  0 ]
//       [ 0  S  0 | 0  C  0 ]
//       [ 0  0  I | 0  0  0 ]
import type { Matrix } from '../core/matrix.js';
import { cosine } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { gemm, scale } from '../kernels/index.js';
import { polish } from '../qr/polish.js';
import { exchangeSigns } from './bidiagonalize.js';
import { decomposeNarrow, narrowScratch } from './narrow.js';
import type { Blocks, CsdFactors } from './types.js';

/**
 * Row j of V2ᴴ is in both U2ᴴ·X22, times cos θ, and −U1ᴴ·X12, times sin θ. It is taken from the larger, which costs
 * less than reducing the right blocks. The rows are then as orthogonal as X is, which may not be enough.
 */
function formV2t(ws: Workspace, { x12, x22 }: Blocks, theta: Float64Array, u1: Matrix, u2: Matrix, v2t: Matrix): void {
  const ones = u2.cols - theta.length;
  let small = 0;
  while (small < theta.length && theta[small] < Math.PI / 4) small++;
  gemm(1, u2.columns(0, ones + small).h, x22, 0, v2t.block(0, 0, ones + small));
  gemm(-1, u1.columns(small).h, x12, 0, v2t.block(ones + small, 0));
  theta.forEach((angle, j) => scale(1 / Math.max(cosine(angle), Math.sin(angle)), v2t.row(ones + j)));
  polish(ws, v2t.hasDenseColumns ? v2t : v2t.t);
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
  if (otherSigns) exchangeSigns(x);
  if (!v2t) return decomposeNarrow(ws, x11, x21, theta, factors);
  return ws.frame(() => {
    const left = { u1: u1 ?? ws.matrix(x11.rows, x11.rows), u2: u2 ?? ws.matrix(x21.rows, x21.rows), v1t };
    const info = decomposeNarrow(ws, x11, x21, theta, left);
    formV2t(ws, x, theta, left.u1, left.u2, v2t);
    return info;
  });
}

/** The entries of scratch that `decomposeCs` takes for so many `factors`, where blocks and factors have dense columns unless `turned`. */
export function csdScratch(m: number, p: number, q: number, width: number, factors: number, turned: boolean): number {
  if (Math.min(p, m - p) < Math.min(q, m - q)) return csdScratch(m, q, p, width, factors, !turned);
  const unwanted = factors > 0 && factors < 4 ? p * p + (m - p) ** 2 : 0;
  return unwanted + narrowScratch(m, p, Math.min(q, m - q), width, factors > 0, turned);
}
