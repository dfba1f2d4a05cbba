import { dgetrf, dgetrs } from 'lapack-ts';
import { gsvd } from 'lapack-ts/easy';

export interface Regularized {
  x: Float64Array;
  /** ‖Ax − b‖. */
  misfit: number;
  /** ‖Lx‖. */
  roughness: number;
}

/**
 * Minimizes ‖Ax − b‖² + λ²‖Lx‖² for any λ > 0. With A = U·C·Xᵀ and L = V·S·Xᵀ, each entry of y = Xᵀx has an equation
 * of its own. So after one GSVD, and one LU factorization of X, each λ costs O(n²).
 */
export function tikhonov(a: number[][], l: number[][], b: number[]): (lambda: number) => Regularized {
  const { u, x: basis, alpha, beta } = gsvd(a, l);
  const n = basis.rows;
  if (basis.cols < n) throw new Error('A and L share a null vector, so the solution is not unique');
  const [pivots, info] = [new Int32Array(n), new Int32Array(1)];
  dgetrf(n, n, basis.data, n, pivots, info);
  const utb = b.map((_, j) => b.reduce((sum, value, i) => sum + u.get(i, j) * value, 0));

  return (lambda) => {
    const y = alpha.map((c, i) => (c * (utb[i] ?? 0)) / (c ** 2 + (lambda * beta[i]) ** 2));
    const x = y.slice();
    dgetrs('Transpose', n, 1, basis.data, n, pivots, x, n, info);
    return {
      x,
      misfit: Math.hypot(...utb.map((value, i) => (i < n ? alpha[i] * y[i] : 0) - value)),
      roughness: Math.hypot(...y.map((value, i) => beta[i] * value)),
    };
  };
}
