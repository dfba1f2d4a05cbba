// The Cholesky factorization, in Gustavson's recursive form.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { choleskyInBand } from '../kernels/portable/elimination.js';
import { middle } from '../primitives/triangular/halves.js';
import { addToLower } from '../primitives/triangular/multiply.js';
import { withoutOverflow } from '../primitives/triangular/overflow.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import type { LinearMap } from './linear-map.js';

/** The order up to which a matrix is not split. */
const unblockedUpTo = crossover(16, 2);

/**
 * a = L·Lᴴ, within the lower triangle; for a = Uᴴ·U within the upper one, pass `a.t`. Returns 0, or the order of the
 * first leading minor that is not positive.
 */
export function factorCholesky(ws: Workspace, a: Matrix): number {
  if (a.rows <= unblockedUpTo()) return choleskyInBand(a, a.rows);
  const cut = middle(a.rows);
  const [head, below, tail] = [a.block(0, 0, cut, cut), a.block(cut, 0, a.rows - cut, cut), a.block(cut, cut)];
  const inHead = factorCholesky(ws, head);
  if (inHead > 0) return inHead;
  solveTriangular('lower', head.conj, below.t);
  addToLower(ws, -1, below, below.h, tail);
  const inTail = factorCholesky(ws, tail);
  return inTail > 0 ? cut + inTail : 0;
}

export function inverseByCholesky(l: Operand): LinearMap {
  return (x) => {
    solveTriangular('lower', l, x);
    solveTriangular('upper', l.h, x);
  };
}

/** b ← (L·Lᴴ)⁻¹·b, with a copy of b in scratch. */
export function solveCholesky(ws: Workspace, l: Operand, b: Matrix): void {
  withoutOverflow(ws, b, (x) => inverseByCholesky(l)(x, false));
}
