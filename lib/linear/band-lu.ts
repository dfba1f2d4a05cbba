// Gaussian elimination with partial pivoting in a band, after Martin and Wilkinson. Exchanges widen U by as many diagonals
// as there are below the main one. They do not reach the multipliers of earlier steps, so L is a product of steps.
import { band, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { exchangeRows } from '../kernels/elimination.js';
import { gemm } from '../kernels/index.js';
import { eliminateInBand, exchangeTwoRows } from '../kernels/portable/elimination.js';
import { clone, copyPart, setZero } from '../primitives/dense/entries.js';
import { solveBandTriangular } from '../primitives/triangular/solve-band.js';
import { firstZeroPivot, solveTriangular } from '../primitives/triangular/solve.js';
import { isWideBand, panelWidth } from './band-panels.js';
import type { LinearMap } from './linear-map.js';
import { factorLu } from './lu.js';

/** Takes the steps of a factored panel on other columns. */
function applyPanel(panel: Operand, pivots: Int32Array, a: Matrix): void {
  const count = panel.cols;
  const solved = a.block(0, 0, count);
  exchangeRows(a, pivots, 0, count);
  solveTriangular('lower', panel.block(0, 0, count), solved, 'unit');
  gemm(-1, panel.block(count, 0), solved, 1, a.block(count, 0));
}

function eliminateByPanels(ws: Workspace, a: Matrix, below: number, above: number, pivots: Int32Array): void {
  const steps = Math.min(a.rows, a.cols);
  const reach = below + above;
  // The rows so far are zero from this column on.
  let edge = 0;
  for (let first = 0; first < steps; first += panelWidth(below)) {
    const count = Math.min(panelWidth(below), steps - first);
    const rest = a.block(first, first, Math.min(count + below, a.rows - first));
    const chosen = pivots.subarray(first, first + count);
    ws.frame(() => {
      const panel = clone(ws, rest.columns(0, count), band(-below, reach));
      factorLu(panel, chosen);
      for (const row of chosen) edge = Math.min(a.cols, Math.max(edge, first + row + above));
      const inside = Math.min(edge - first, reach + 1);
      applyPanel(panel, chosen, rest.columns(count, inside - count));
      const [corner, stored] = [rest.columns(inside, edge - first - inside), band(undefined, reach - inside)];
      if (corner.cols > 0) {
        const filled = clone(ws, corner, stored);
        applyPanel(panel, chosen, filled);
        copyPart(filled, corner, stored);
      }
      for (let k = count - 1; k > 0; k--) exchangeTwoRows(panel, k, chosen[k] - 1, 0, k);
      copyPart(panel, rest, band(-below, reach));
    });
    for (let k = 0; k < count; k++) chosen[k] += first;
  }
}

/**
 * Factors a view that is valid on `below` diagonals under the main one and `below + above` over it; the outer `below` of
 * those are not read. Returns 0, or the place from 1 of the first zero on U's diagonal. Scratch: `panelScratch(below)`.
 */
export function factorBandLu(ws: Workspace, a: Matrix, below: number, above: number, pivots: Int32Array): number {
  setZero(a, band(above + 1, above + below));
  if (isWideBand(below)) eliminateByPanels(ws, a, below, above, pivots);
  else eliminateInBand(a, below, above, pivots, false);
  return firstZeroPivot(a);
}

/** Takes the steps on a vector. */
function applySteps(l: Operand, below: number, pivots: Int32Array, b: Matrix): void {
  const { data: t, rowStep: tStep, imagSign } = l;
  const { data: x, rowStep: xStep, rows, width } = b;
  for (let k = 0; k < rows - 1; k++) {
    exchangeTwoRows(b, k, pivots[k] - 1, 0, 1);
    const re = b.get(k);
    const im = b.imag(k);
    let count = Math.min(below, rows - k - 1);
    for (let p = l.index(k + 1, k), q = b.index(k + 1, 0); count > 0; count--, p += tStep, q += xStep) {
      x[q] -= re * t[p];
      if (width === 1) continue;
      x[q] += im * imagSign * t[p + 1];
      x[q + 1] -= re * imagSign * t[p + 1] + im * t[p];
    }
  }
}

/** Takes their transposes, from the last to the first. */
function applyTransposedSteps(l: Operand, below: number, pivots: Int32Array, b: Matrix): void {
  const { data: t, rowStep: tStep, imagSign } = l;
  const { data: x, rowStep: xStep, rows, width } = b;
  for (let k = rows - 2; k >= 0; k--) {
    let re = b.get(k);
    let im = b.imag(k);
    let count = Math.min(below, rows - k - 1);
    for (let p = l.index(k + 1, k), q = b.index(k + 1, 0); count > 0; count--, p += tStep, q += xStep) {
      re -= t[p] * x[q];
      if (width === 1) continue;
      re += imagSign * t[p + 1] * x[q + 1];
      im -= t[p] * x[q + 1] + imagSign * t[p + 1] * x[q];
    }
    b.set(k, 0, re, im);
    exchangeTwoRows(b, k, pivots[k] - 1, 0, 1);
  }
}

export function inverseByBandLu(lu: Operand, below: number, above: number, pivots: Int32Array): LinearMap {
  return (x, adjoint) => {
    if (adjoint) {
      solveBandTriangular('lower', lu.h, below + above, x);
      for (let j = 0; j < x.cols; j++) applyTransposedSteps(lu.conj, below, pivots, x.col(j));
    } else {
      for (let j = 0; j < x.cols; j++) applySteps(lu, below, pivots, x.col(j));
      solveBandTriangular('upper', lu, below + above, x);
    }
  };
}
