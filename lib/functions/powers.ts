// Al-Mohy and Higham bound a series' tail by ‖Aᵏ‖^(1/k), which for a matrix far from normal lies far below ‖A‖.
import type { Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy, gemm } from '../kernels/index.js';
import { estimateOneNorm } from '../linear/norm-estimate.js';

/** Estimates the 1-norm of a product of commuting matrices, without forming it. */
export function normOfProduct(ws: Workspace, factors: readonly Operand[]): number {
  const { rows: n, width } = factors[0];
  return ws.frame(() => {
    const image = ws.matrix(n, 1, width);
    return estimateOneNorm(
      ws,
      n,
      (x, adjoint) => {
        for (const factor of factors) {
          gemm(1, adjoint ? factor.h : factor, x, 0, image);
          copy(image, x);
        }
      },
      width,
    );
  });
}

/** Estimates ‖Aᵏ‖₁^(1/k). */
export const rootOfPower = (ws: Workspace, a: Operand, k: number): number =>
  normOfProduct(ws, new Array<Operand>(k).fill(a)) ** (1 / k);
