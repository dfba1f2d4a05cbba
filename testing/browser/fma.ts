// Runs in the browser: a product with and without fused multiply-add.
import { configure } from 'lapack-ts';
import { Matrix, matmul } from 'lapack-ts/easy';

export interface Fusing {
  inForce: boolean;
  /** The largest difference of an entry. */
  gap: number;
  /** Whether the first result came back to the bit once it was off again. */
  restored: boolean;
  gain: number;
}

const N = 600;

export function tryFusing(): Fusing {
  const a = new Matrix(
    N,
    N,
    false,
    new Float64Array(N * N).map((_, at) => Math.sin(at * at)),
  );
  const [plain, fused, again] = [false, true, false].map((fma) => {
    const inForce = configure({ fma }).fma === true;
    const times = Array.from({ length: 8 }, () => {
      const start = performance.now();
      matmul(a, a);
      return performance.now() - start;
    });
    return { inForce, data: matmul(a, a).data, time: Math.min(...times) };
  });
  return {
    inForce: fused.inForce,
    gap: fused.data.reduce((most, entry, at) => Math.max(most, Math.abs(entry - plain.data[at])), 0),
    restored: again.data.every((entry, at) => entry === plain.data[at]),
    gain: again.time / fused.time,
  };
}
