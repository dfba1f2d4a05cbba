import type { Matrix } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { scale } from '../../kernels/index.js';
import { type Diagonal, middle, otherTriangle, type Triangle } from './halves.js';
import { multiplyTriangular } from './multiply.js';
import { solveTriangular } from './solve.js';

/**
 * t ← t⁻¹, within the triangle. Of the two products that give the block off the diagonal, one must be a solve for
 * X·T − I to be small, as Du Croz and Higham showed.
 */
export function invertTriangular(ws: Workspace, triangle: Triangle, t: Matrix, diagonal: Diagonal = 'stored'): void {
  if (t.rows <= 1) {
    if (t.rows === 1 && diagonal === 'stored') t.put(0, 0, new Complex(1).over(t.at(0)));
    return;
  }
  const cut = middle(t.rows);
  const [head, tail] = [t.block(0, 0, cut, cut), t.block(cut, cut)];
  const [left, coupling, right] =
    triangle === 'lower' ? [tail, t.block(cut, 0, t.rows - cut, cut), head] : [head, t.block(0, cut, cut), tail];
  invertTriangular(ws, triangle, left, diagonal);
  multiplyTriangular(ws, triangle, left, coupling, diagonal);
  solveTriangular(otherTriangle(triangle), right.t, coupling.t, diagonal);
  scale(-1, coupling);
  invertTriangular(ws, triangle, right, diagonal);
}
