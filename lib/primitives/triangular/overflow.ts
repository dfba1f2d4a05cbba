import type { Matrix } from '../../core/matrix.js';
import { scaleToUnit } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { clone, maxAbs } from '../dense/entries.js';
import { copy, norm, scale } from '../../kernels/index.js';

/**
 * Runs `solve`, a linear map in place, on the columns of b, and takes a copy of b in scratch. With a huge and
 * ill-conditioned matrix, the terms of a substitution can overflow where the solution does not. A column that does is
 * solved again at a smaller scale; scaling them all beforehand would lose small entries.
 */
export function withoutOverflow(ws: Workspace, b: Matrix, solve: (b: Matrix) => void): void {
  ws.frame(() => {
    const given = clone(ws, b);
    solve(b);
    for (let j = 0; j < b.cols; j++) {
      const x = b.col(j);
      if (Number.isFinite(norm(x))) continue;
      const factor = scaleToUnit(maxAbs(given.col(j)));
      if (factor >= 1) continue;
      copy(given.col(j), x);
      scale(factor, x);
      solve(x);
      scale(1 / factor, x);
    }
  });
}
