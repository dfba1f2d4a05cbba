// Braman, Byers and Mathias's aggressive early deflation, which Kågström and Kressner carried over to pencils.
import type { Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { setZero } from '../primitives/dense/entries.js';
import { eigenvalues } from './blocks.js';
import { reduceByRotations } from './hessenberg-triangular.js';
import { NEGLIGIBLE } from './deflation.js';
import type { Pencil, Span } from './pencil.js';
import type { Eigenvalue } from './spectrum.js';
import { inWindow } from './window.js';

type Iteration = (ws: Workspace, pencil: Pencil, active: Span) => number;

/** The order of the window for a block of this order. */
function windowOrder(order: number): number {
  return Math.min(order - 2, Math.round(1.8 * Math.sqrt(order)));
}

/** Where the trailing diagonal blocks begin whose entries in the spike, which is column 0, are negligible. */
function firstDeflated(a: Matrix): number {
  let end = a.rows;
  while (end > 1) {
    const last = end - 1;
    const first = last > 1 && a.get(last, last - 1) !== 0 ? last - 1 : last;
    const size = a.abs(last, last) + (first < last ? Math.sqrt(a.abs(last, first)) * Math.sqrt(a.abs(first, last)) : 0);
    if (Math.max(a.abs(first, 0), a.abs(last, 0)) > Math.max(NEGLIGIBLE, EPSILON * size)) break;
    end = first;
  }
  return end;
}

/**
 * Brings a window at the end of an unreduced block to Schur form. The subdiagonal entry to its left spreads into a
 * spike, and where that is negligible, eigenvalues have converged though no subdiagonal entry was small. Returns how
 * many, and the window's other eigenvalues, which are good shifts, the best last.
 */
export function deflateEarly(
  ws: Workspace,
  pencil: Pencil,
  block: Span,
  iterate: Iteration,
): { deflated: number; shifts: Eigenvalue[] } {
  // One more row and column, so as to hold the spike.
  const order = windowOrder(block.end - block.start) + 1;
  return inWindow(ws, pencil, block, { start: block.end - order, end: block.end }, (window) => {
    const { a, q = window.z! } = window;
    const link = a.at(1, 0);
    a.set(1, 0, 0);
    const converged = iterate(ws, window, { start: 1, end: order });
    const values = eigenvalues(window, converged);
    for (let i = 1; i < order; i++) a.put(i, 0, q.at(1, i).conj.times(link));
    const end = converged > 0 ? order : firstDeflated(a);
    setZero(a.col(0, end));
    reduceByRotations(ws, window, { start: 0, end });
    return { deflated: order - end, shifts: values.slice(1, end) };
  });
}
