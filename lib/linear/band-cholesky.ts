// The Cholesky factor of a band matrix lies in the same band.
import { band, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { choleskyInBand } from '../kernels/portable/elimination.js';
import { clone, copyPart } from '../primitives/dense/entries.js';
import { addToLower } from '../primitives/triangular/multiply.js';
import { solveBandTriangular } from '../primitives/triangular/solve-band.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { isWideBand, panelWidth } from './band-panels.js';
import { factorCholesky } from './cholesky.js';
import type { LinearMap } from './linear-map.js';

/** As `factorCholesky`, on the main diagonal and `below` more. Scratch: `panelScratch(below)`. */
export function factorBandCholesky(ws: Workspace, a: Matrix, below: number): number {
  if (!isWideBand(below)) return choleskyInBand(a, below);
  for (let first = 0; first < a.rows; first += panelWidth(below)) {
    const count = Math.min(panelWidth(below), a.rows - first);
    const order = Math.min(count + below, a.rows - first);
    const window = a.block(first, first, order, order);
    const failed = factorCholesky(ws, window.block(0, 0, count, count));
    if (failed > 0) return first + failed;
    ws.frame(() => {
      const [under, stored] = [window.block(count, 0, order - count, count), band(count - below)];
      const panel = clone(ws, under, stored);
      solveTriangular('lower', window.block(0, 0, count, count).conj, panel.t);
      addToLower(ws, -1, panel, panel.h, window.block(count, count));
      copyPart(panel, under, stored);
    });
  }
  return 0;
}

export function inverseByBandCholesky(l: Operand, below: number): LinearMap {
  return (x) => {
    solveBandTriangular('lower', l, below, x);
    solveBandTriangular('upper', l.h, below, x);
  };
}
