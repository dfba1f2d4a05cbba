// The secular equation behind every divide-and-conquer method here: the CSD, the SVD and the symmetric eigenproblem.
import type { Matrix } from '../core/matrix.js';
import { EPSILON, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';

/**
 * constant + Σ z[k]² / (P[k] − x) = 0, deflated and scaled: the poles P rise strictly, no z is zero, and none of them is
 * far above 1. A root lies between each two poles, and if the constant is positive another lies beyond the last.
 */
export interface SecularEquation {
  readonly constant: number;
  readonly z: ArrayLike<number>;
  /** P[k] − P[i], to high relative accuracy. */
  gap(k: number, i: number): number;
}

/** Root j is P[pole[j]] + offset[j]. Its distances to the poles are accurate only when taken in that form. */
export interface SecularRoots {
  readonly pole: Int32Array;
  readonly offset: Float64Array;
  /** Entry (k, j) is P[k] − root j. */
  readonly distances: Matrix;
  /** The z for which these roots are exact, by Löwner's formula. Gu and Eisenstat: vectors made from it are orthogonal. */
  readonly z: Float64Array;
}

const MOST_STEPS = 200;

/** The secular function at an offset μ from a pole, in the three parts that its interpolation needs. */
class SecularFunction {
  value = 0;
  /** The sum of the terms' sizes, which bounds the rounding error of the value. */
  size = 0;
  /** The size and slope of the terms of the poles below the origin, and of those above it. */
  readonly sizes = [0.5, 0.5];
  readonly slopes = [0.5, 0.5];

  constructor(
    readonly constant: number,
    readonly weights: Float64Array,
  ) {}

  evaluate(gaps: Float64Array, origin: number, mu: number): void {
    const { weights, sizes, slopes } = this;
    // Each side is summed toward the origin, where the terms are largest.
    for (let side = 0, k = 0, step = 1; side < 2; side++, k = weights.length - 1, step = -1) {
      let sum = 0;
      let slope = 0;
      for (; k !== origin; k += step) {
        const inverse = 1 / (gaps[k] - mu);
        sum += weights[k] * inverse;
        slope += weights[k] * inverse * inverse;
      }
      sizes[side] = Math.abs(sum);
      slopes[side] = slope;
    }
    this.value = this.constant + (sizes[1] - sizes[0]) - weights[origin] / mu;
    this.size = this.constant + sizes[0] + sizes[1] + weights[origin] / Math.abs(mu);
  }
}

/** The zero of e − a/μ + b/(g − μ) that lies between 0 and g, or else the one on the other side of 0. */
function zeroOfModel(e: number, a: number, b: number, g: number, between: boolean): number {
  const p = e * g + a + b;
  const q = Math.sqrt((e * g - a + b) ** 2 + 4 * a * b);
  if (between) return p > 0 ? (2 * a * g) / (p + q) : (p - q) / (2 * e);
  return p > 0 ? (p + q) / (2 * e) : (2 * a * g) / (p - q);
}

/**
 * The offset of a root from the pole `origin`, which lies between 0 and `start`; NaN if it is not found. Each step
 * fits two poles to f and its slope, as in Li's middle way or, where that crawls, with the origin's own weight.
 */
function findOffset(f: SecularFunction, gaps: Float64Array, origin: number, other: number, start: number): number {
  const g = gaps[other];
  const far = other > origin ? 1 : 0;
  const direction = sign(start);
  const between = direction === sign(g);
  let mu = start;
  f.evaluate(gaps, origin, mu);
  let low = f.weights[origin] / (2 * (f.constant + (between ? f.sizes[far] : 0)));
  let high = 2 * Math.abs(start);
  let fixedWeight = !between;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { value, slopes } = f;
    if (value * direction > 0) high = Math.abs(mu);
    else low = Math.abs(mu);
    if (Math.abs(value) <= 2 * EPSILON * f.size || high - low <= 2 * EPSILON * Math.abs(mu)) return mu;
    const a = f.weights[origin] + (fixedWeight ? 0 : mu * mu * slopes[1 - far]);
    const b = (g - mu) ** 2 * (slopes[far] + (fixedWeight ? slopes[1 - far] : 0));
    const next = direction * zeroOfModel(value + a / mu - b / (g - mu), a, b, g, between);
    mu = direction * (next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high));
    f.evaluate(gaps, origin, mu);
    if (between && f.value / value > 0.1) fixedWeight = !fixedWeight;
  }
  return NaN;
}

/** Returns nothing if a root is not found. Takes scratch for the distances: the number of poles, squared. */
export function solveSecular(ws: Workspace, equation: SecularEquation): SecularRoots | undefined {
  const { constant } = equation;
  const poles = equation.z.length;
  const count = constant > 0 ? poles : poles - 1;
  const roots = { pole: ws.integers(count), offset: ws.reals(count), distances: ws.matrix(poles, count, 1) };
  const weights = ws.reals(poles);
  const z = ws.reals(poles).fill(1);
  let total = 0;
  for (let k = 0; k < poles; k++) total += weights[k] = equation.z[k] ** 2;
  const f = new SecularFunction(constant, weights);

  // The gaps to the poles below and above the root in hand.
  let below = ws.reals(poles);
  let above = ws.reals(poles);
  for (let k = 0; k < poles; k++) above[k] = equation.gap(k, 0);
  for (let j = 0; j < count; j++) {
    [below, above] = [above, below];
    const last = j === poles - 1;
    let origin = j;
    let mu = total / constant;
    if (!last) {
      for (let k = 0; k < poles; k++) above[k] = equation.gap(k, j + 1);
      f.evaluate(below, j, below[j + 1] / 2);
      if (f.value < 0) origin = j + 1;
      mu =
        origin === j ? findOffset(f, below, j, j + 1, below[j + 1] / 2) : findOffset(f, above, j + 1, j, above[j] / 2);
    } else if (j > 0) {
      mu = findOffset(f, below, j, j - 1, mu);
    }
    if (Number.isNaN(mu)) return undefined;
    roots.pole[j] = origin;
    roots.offset[j] = mu;
    const gaps = origin === j ? below : above;
    const { data } = roots.distances;
    for (let k = 0, at = roots.distances.index(0, j); k < poles; k++, at++) {
      data[at] = gaps[k] - mu;
      // One quotient at a time, each in (0, 1): separate products would leave the range of doubles.
      z[k] *= last ? -constant * data[at] : data[at] / (j < k ? below[k] : above[k]);
    }
  }
  for (let k = 0; k < poles; k++) z[k] = sign(equation.z[k]) * Math.sqrt(z[k]);
  return { ...roots, z };
}
