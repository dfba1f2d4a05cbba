// The loops of divide and conquer that take a division for each pole.
import type { Matrix } from '../core/matrix.js';
import { at, columnBytes } from './simd/addresses.js';
import { real } from './simd/binaries/poles.js';
import { current, inHeap } from './simd/heap.js';

const simd = () => current.heap!.instance(real);

/**
 * Writes the size of Σ weights[k] / (gaps[k] − μ) and its slope to a column of the 2×2 `sides`: to the first for the k
 * below `origin`, and to the second for those above. Each sum runs toward the origin, where its terms are largest.
 */
export function sumPoles(weights: Matrix, gaps: Matrix, origin: number, mu: number, sides: Matrix): void {
  if (inHeap(weights) && inHeap(gaps) && inHeap(sides)) {
    return void simd().sumPoles(gaps.rows, origin, at(weights), at(gaps), mu, at(sides));
  }
  const { data: w, offset: p } = weights;
  const { data: g, offset: q } = gaps;
  for (let side = 0, k = 0, step = 1; side < 2; side++, k = gaps.rows - 1, step = -1) {
    let sum = 0;
    let slope = 0;
    for (; k !== origin; k += step) {
      const inverse = 1 / (g[q + k] - mu);
      sum += w[p + k] * inverse;
      slope += w[p + k] * inverse * inverse;
    }
    sides.set(0, side, Math.abs(sum));
    sides.set(1, side, slope);
  }
}

/** distances[k] ← gaps[k] − μ, and z[k] ← z[k]·(distances[k] / divisors[k]), for dense vectors, as far as z reaches. */
export function recordRoot(gaps: Matrix, mu: number, divisors: Matrix, distances: Matrix, z: Matrix): void {
  if (inHeap(gaps) && inHeap(divisors) && inHeap(distances) && inHeap(z)) {
    return void simd().recordRoot(columnBytes(z), at(gaps), mu, at(divisors), at(distances), at(z));
  }
  for (let k = 0; k < z.rows; k++) {
    distances.set(k, 0, gaps.get(k) - mu);
    z.set(k, 0, z.get(k) * (distances.get(k) / divisors.get(k)));
  }
}

/** out[i] ← numerators[i] / distances[poles[i]], or the numerator itself where the pole is −1. */
export function divideByDistances(numerators: Matrix, poles: Int32Array, distances: Matrix, out: Matrix): void {
  if (inHeap(numerators) && inHeap(distances) && inHeap(out) && poles.buffer === out.data.buffer) {
    return void simd().divideByDistances(out.rows, at(numerators), poles.byteOffset, at(distances), at(out));
  }
  for (let i = 0; i < out.rows; i++) out.set(i, 0, numerators.get(i) / (poles[i] < 0 ? 1 : distances.get(poles[i])));
}
