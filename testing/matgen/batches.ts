// Batches of 2×2 matrices, and Novaković's measures of their SVDs.
import type { Width } from './dense.js';

const EPSILON = 2 ** -52;

/** Finite doubles made of seeded random bits, and so spread evenly over all exponents. */
export function anyDoubles(count: number): Float64Array {
  let state = 1;
  const next = () => ((state ^= state << 13), (state ^= state >>> 17), (state ^= state << 5));
  const doubles = new Float64Array(new Int32Array(2 * count).map(next).buffer);
  return doubles.map((value) => (Number.isFinite(value) ? value : 0));
}

const timesPower = (x: number, e: number): number => x * 2 ** Math.floor(e / 2) * 2 ** Math.ceil(e / 2);

/** The parts of x·diag(d)·y − z, where all are 2×2, and x is replaced by its adjoint if told. */
function misfit(width: Width, x: Float64Array, adjoint: boolean, d: number[], y: Float64Array, z: number[]): number[] {
  const parts: number[] = [];
  for (let entry = 0; entry < 4; entry++) {
    const [i, j] = [entry & 1, entry >> 1];
    let [re, im] = [-z[width * entry], width === 1 ? 0 : -z[2 * entry + 1]];
    for (let k = 0; k < 2; k++) {
      const [p, q] = [width * (adjoint ? k + 2 * i : i + 2 * k), width * (k + 2 * j)];
      const [xi, yi] = width === 1 ? [0, 0] : [adjoint ? -x[p + 1] : x[p + 1], y[q + 1]];
      re += d[k] * (x[p] * y[q] - xi * yi);
      im += d[k] * (x[p] * yi + xi * y[q]);
    }
    parts.push(re, im);
  }
  return parts;
}

/** The worst errors in the Frobenius norm, in units of ε. The residual is NaN unless each pair of values falls. */
export function worstBatchErrors(
  width: Width,
  a: Float64Array,
  { s, u, vt }: Record<string, Float64Array>,
  exponents: Int32Array,
): { residual: number; orthogonality: number } {
  const identity = width === 1 ? [1, 0, 0, 1] : [1, 0, 0, 0, 0, 0, 1, 0];
  let [residual, orthogonality] = [0, 0];
  exponents.forEach((exponent, k) => {
    const [given, left, right] = [a, u, vt].map((batch) => batch.subarray(4 * width * k, 4 * width * (k + 1)));
    const shift = -Math.round(Math.log2(Math.max(...given.map(Math.abs)) || 1));
    const entries = Array.from(given, (value) => timesPower(value, shift));
    const values = [s[2 * k], s[2 * k + 1]].map((value) => timesPower(value, exponent + shift));
    const error = Math.hypot(...misfit(width, left, false, values, right, entries)) / (Math.hypot(...entries) || 1);
    residual = Math.max(residual, s[2 * k] >= s[2 * k + 1] && s[2 * k + 1] >= 0 ? error : NaN);
    for (const q of [left, right]) {
      orthogonality = Math.max(orthogonality, Math.hypot(...misfit(width, q, true, [1, 1], q, identity)));
    }
  });
  return { residual: residual / EPSILON, orthogonality: orthogonality / EPSILON };
}
