import { type Control, gsvd } from 'lapack-ts/async';
import { factor, matmul, transpose } from 'lapack-ts/easy';

/** The x that minimizes ‖Ax − b‖² + λ²‖Lx‖², with ‖Ax − b‖ and ‖Lx‖. */
export type Regularize = (lambda: number) => { misfit: number; roughness: number; solution(): Float64Array };

/** With A = U·C·Xᵀ and L = V·S·Xᵀ, each entry of y = Xᵀx has an equation of its own. A is square. */
export async function tikhonov(a: number[][], l: number[][], b: number[], control?: Control): Promise<Regularize> {
  const { u, x, alpha, beta } = await gsvd(a, l, control); // in a worker, with { signal, onProgress }
  const c = matmul(transpose(u), b);
  const { solve } = factor(transpose(x));
  return (lambda) => {
    const y = c.map((ci, i) => (alpha[i] * ci) / (alpha[i] ** 2 + (lambda * beta[i]) ** 2));
    return {
      misfit: Math.hypot(...y.map((yi, i) => alpha[i] * yi - c[i])),
      roughness: Math.hypot(...y.map((yi, i) => beta[i] * yi)),
      solution: () => solve(y),
    };
  };
}
