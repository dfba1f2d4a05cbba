// The loops of divide and conquer that take a division for each pole.
import type { Matrix } from '../core/matrix.js';
import { at, columnBytes, down } from './simd/addresses.js';
import { real } from './simd/binaries/poles.js';
import { current, inHeap } from './simd/heap.js';

const simd = () => current.heap!.instance(real);

/**
 * Writes the size of Σ weights[k] / (gaps[k] − μ) and its slope to `out`. The sum is over the first `count` entries, and
 * the vectors are both dense or both flipped.
 */
export function sumPoles(count: number, weights: Matrix, gaps: Matrix, mu: number, out: Matrix): void {
  if (inHeap(weights) && inHeap(gaps) && inHeap(out)) {
    return void simd().sumPoles(count, down(gaps), at(weights), at(gaps), mu, at(out));
  }
  const [{ data: w, rowStep: step }, { data: g }] = [weights, gaps];
  let sum = 0;
  let slope = 0;
  for (let k = 0, p = weights.offset, q = gaps.offset; k < count; k++, p += step, q += step) {
    const inverse = 1 / (g[q] - mu);
    sum += w[p] * inverse;
    slope += w[p] * inverse * inverse;
  }
  out.set(0, 0, Math.abs(sum));
  out.set(1, 0, slope);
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
