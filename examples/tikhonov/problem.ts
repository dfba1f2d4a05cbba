// A signal, blurred by a Gaussian and then disturbed.
import { noise } from '../noise.js';

export interface Problem {
  /** The blur. */
  a: number[][];
  /** First differences: the roughness to penalize. */
  l: number[][];
  /** The data: A·signal, plus noise. */
  b: number[];
  signal: number[];
}

export const dot = (x: ArrayLike<number>, y: ArrayLike<number>): number =>
  Array.from(x).reduce((sum, value, i) => sum + value * y[i], 0);

export const distance = (x: ArrayLike<number>, y: ArrayLike<number>): number =>
  Math.hypot(...Array.from(x, (value, i) => value - y[i]));

const bell = (t: number, width: number) => Math.exp(-((t / width) ** 2) / 2);

export function blurredSignal(n: number): Problem {
  const [width, random] = [0.03, noise(2024)];
  const times = Array.from({ length: n }, (_, i) => (i + 0.5) / n);
  const signal = times.map((t) => 0.7 * bell(t - 0.25, 0.08) + bell(t - 0.62, 0.025) + 0.8 * bell(t - 0.72, 0.025));
  const a = times.map((s) => times.map((t) => bell(s - t, width) / (n * width * Math.sqrt(2 * Math.PI))));
  const l = times.slice(1).map((_, i) => times.map((_, j) => (j === i ? -1 : j === i + 1 ? 1 : 0)));
  return { a, l, b: a.map((row) => dot(row, signal) + 0.01 * random()), signal };
}
