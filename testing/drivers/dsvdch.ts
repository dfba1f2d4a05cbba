// Checks singular values of a bidiagonal matrix by Sturm sequences, which keep even the tiny ones' relative accuracy
// (Demmel and Kahan, "Accurate singular values of bidiagonal matrices", 1990).
import { ULP, UNDERFLOW } from './ratios.js';

/** How many singular values are less than `shift`. `band` is the off-diagonal of Golub and Kahan's tridiagonal form. */
function dsvdct(band: number[], shift: number): number {
  if (shift <= 0) return 0;
  let pivot = -shift;
  let negatives = 1;
  for (const entry of band) {
    pivot = -shift - entry * (entry / pivot) || -UNDERFLOW;
    if (pivot < 0) negatives++;
  }
  return negatives - (band.length + 1) / 2;
}

/** Whether each of the falling values `s` is within `tolerance`·max(1, n/10) ulps of the true one. */
export function dsvdch(d: Float64Array, e: Float64Array, s: Float64Array, tolerance: number): boolean {
  const n = d.length;
  const entries = Array.from({ length: Math.max(0, 2 * n - 1) }, (_, at) => (at % 2 ? e : d)[at >> 1]);
  const largest = Math.max(UNDERFLOW, ...entries.map(Math.abs));
  const scale = 2 ** -Math.floor(Math.log2(largest));
  const band = entries.map((entry) => entry * scale);
  const slack = tolerance * Math.max(1, n / 10) * ULP;
  const floor = Math.sqrt(UNDERFLOW) * Math.max(1, scale);
  return s.every((value, i) => {
    const [below, above] = [value * scale * (1 - slack) - floor, value * scale * (1 + slack) + floor];
    return Number.isFinite(value) && dsvdct(band, below) < n - i && dsvdct(band, above) >= n - i;
  });
}
