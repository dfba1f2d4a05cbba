// Van Loan's Method 2 for the pivot of two blocks: Golub and Reinsch's SVD, given up as soon as the one entry that
// joins the blocks is small enough. That may be so at the "bidiagonal pause", with only the first block reduced.
// Errors are small beside the pivot's norm.
import type { Matrix } from '../../core/matrix.js';
import { hypot, ROUNDOFF } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy, scale } from '../../kernels/index.js';
import type { SvdPivot } from '../../kernels/pivot-svd.js';
import { clone, setZero } from '../../primitives/dense/entries.js';
import { normalize } from '../../primitives/dense/scaling.js';
import { applyReflector, makeReflector } from '../../primitives/householder/reflector.js';
import { givens, rotate } from '../../primitives/rotations/givens.js';

/** An entry that is negligible in a matrix whose largest is near 1. */
const NOISE = ROUNDOFF / 4;

/** Clears all but the first entry of a's first column by a reflector on the left, which `factor` gets on its right. */
function reduceColumn(ws: Workspace, a: Matrix, factor: Matrix): void {
  const v = clone(ws, a.col(0));
  const tau = makeReflector(v);
  setZero(a.col(0));
  copy(v.col(0, 0, 1), a.col(0, 0, 1));
  for (const target of [a.columns(1), factor.t]) applyReflector(v, tau, target);
}

/** Clears entry (j, k) of a against (i, k), by a rotation of rows. For columns, pass the transpose. */
function clear(a: Matrix, factor: Matrix, i: number, j: number, k: number): void {
  const { c, s } = givens(a.get(i, k), a.get(j, k));
  rotate(a.row(i), a.row(j), c, s);
  rotate(factor.col(i), factor.col(j), c, s);
  a.set(j, k, 0);
}

/** A QR step on an unreduced block, shifted by the smaller singular value of its last corner. */
function chase({ a, u, v }: SvdPivot, first: number, last: number): void {
  const [f, g, h, top] = [a.abs(last - 1, last - 1), a.get(last - 1, last), a.abs(last, last), a.get(first, first)];
  const shift = (2 * f * h) / (hypot(f + h, g) + hypot(f - h, g));
  const { c, s } = givens((top - shift) * (1 + shift / top), a.get(first, first + 1));
  for (const target of [a, v]) rotate(target.col(first), target.col(first + 1), c, s);
  for (let k = first; k < last; k++) {
    clear(a, u, k, k + 1, k);
    if (k + 1 < last) clear(a.t, v, k + 1, k + 2, k);
  }
}

function iterate(pivot: SvdPivot, isEnough: () => boolean): boolean {
  const { a, u } = pivot;
  for (let last = a.cols - 1, budget = 30 * a.cols; last > 0 && !isEnough(); budget--) {
    if (budget === 0) return false;
    let first = last;
    while (first > 0 && a.abs(first - 1, first) > NOISE && a.abs(first - 1, first - 1) > NOISE) first--;
    if (first > 0 && a.abs(first - 1, first) > NOISE) {
      // A zero on the diagonal would stop the chase, so its row is cleared against those below.
      a.set(first - 1, first - 1, 0);
      for (let j = first; j <= last; j++) clear(a, u, j, first - 1, j);
    }
    if (first > 0) a.set(first - 1, first, 0);
    if (first === last) last--;
    else chase(pivot, first, last);
  }
  return true;
}

/** u and v start as the identity. A tall pivot has no pause, since its last rows must become zero. */
export function golubReinsch(ws: Workspace, pivot: SvdPivot): boolean {
  const { a, u, v, cut, goal } = pivot;
  const factor = normalize(a);
  const isEnough = () => goal > 0 && a.abs(cut - 1, cut) < goal * factor;
  for (let k = 0; k < a.cols && !(k === cut && a.rows === a.cols && isEnough()); k++) {
    ws.frame(() => reduceColumn(ws, a.block(k, k), u.columns(k)));
    if (k + 1 < a.cols) ws.frame(() => reduceColumn(ws, a.block(k, k + 1).t, v.columns(k + 1)));
  }
  const converged = iterate(pivot, isEnough);
  scale(1 / factor, a);
  return converged;
}
