import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { copy } from '../kernels/index.js';
import { factorQr } from './factor.js';

/** Replaces the columns of u from `rank` on by ones that are orthonormal, and orthogonal to those before. */
export function completeBasis(ws: Workspace, u: Matrix, rank: number): void {
  if (rank >= u.cols) return;
  ws.frame(() => {
    const q = clone(ws, u);
    factorQr(ws, q.columns(0, rank), ws.vector(rank)).form(ws, q);
    copy(q.columns(rank), u.columns(rank));
  });
}
