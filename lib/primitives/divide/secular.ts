// The secular equation behind every divide-and-conquer method here: the CSD, the SVD and the symmetric eigenproblem.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON, sign } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { type PoleForm, Poles, recordRoot, sumPoles } from '../../kernels/poles.js';

/**
 * constant + Σ z[k]² / (P[k] − x) = 0, deflated and scaled: the poles P rise strictly, no z is zero, and none of them is
 * far above 1. A root lies between each two poles, and if the constant is positive another lies beyond the last.
 */
export interface SecularEquation {
  readonly constant: number;
  readonly z: ArrayLike<number>;
  readonly poles: { readonly form: PoleForm; readonly points: ArrayLike<number> };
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

const SIZE = 0;
const SLOPE = 1;

/** The secular function at an offset μ from a pole, in the three parts that its interpolation needs. */
class SecularFunction {
  value = 0;
  /** The sum of the terms' sizes, which bounds the rounding error of the value. */
  size = 0;
  /** Column 0 has the size and the slope of the terms of the poles below the origin; column 1, of those above it. */
  readonly sides: Matrix;

  constructor(
    ws: Workspace,
    readonly constant: number,
    readonly weights: Matrix,
  ) {
    this.sides = ws.matrix(2, 2, 1);
  }

  evaluate(gaps: Matrix, origin: number, mu: number): void {
    const { weights, sides } = this;
    sumPoles(weights, gaps, origin, mu, sides);
    const own = weights.get(origin) / mu;
    this.value = this.constant + (sides.get(SIZE, 1) - sides.get(SIZE, 0)) - own;
    this.size = this.constant + sides.get(SIZE, 0) + sides.get(SIZE, 1) + Math.abs(own);
  }
}

/** The zero of e − a/μ + b/(g − μ) that lies between 0 and g, or else the one on the other side of 0. */
function zeroOfModel(e: number, a: number, b: number, g: number, between: boolean): number {
  const p = e * g + a + b;
  const t = e * g - a + b;
  const q = Math.sqrt(t * t + 4 * a * b);
  if (between) return p > 0 ? (2 * a * g) / (p + q) : (p - q) / (2 * e);
  return p > 0 ? (p + q) / (2 * e) : (2 * a * g) / (p - q);
}

/**
 * The offset of a root from the pole `origin`, which lies between 0 and `start`, where f has been evaluated; NaN if it
 * is not found. Each step fits two poles to f and its slope, as in Li's middle way or, where that crawls, with the
 * origin's own weight.
 */
function findOffset(f: SecularFunction, gaps: Matrix, origin: number, other: number, start: number): number {
  const g = gaps.get(other);
  const weight = f.weights.get(origin);
  const far = other > origin ? 1 : 0;
  const direction = sign(start);
  const between = direction === sign(g);
  let mu = start;
  let low = weight / (2 * (f.constant + (between ? f.sides.get(SIZE, far) : 0)));
  let high = 2 * Math.abs(start);
  let fixedWeight = !between;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { value, sides } = f;
    if (value * direction > 0) high = Math.abs(mu);
    else low = Math.abs(mu);
    if (Math.abs(value) <= 2 * EPSILON * f.size || high - low <= 2 * EPSILON * Math.abs(mu)) return mu;
    const a = weight + (fixedWeight ? 0 : mu * mu * sides.get(SLOPE, 1 - far));
    const b = (g - mu) * (g - mu) * (sides.get(SLOPE, far) + (fixedWeight ? sides.get(SLOPE, 1 - far) : 0));
    const next = direction * zeroOfModel(value + a / mu - b / (g - mu), a, b, g, between);
    mu = direction * (next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high));
    f.evaluate(gaps, origin, mu);
    if (between && f.value / value > 0.1) fixedWeight = !fixedWeight;
  }
  return NaN;
}

/** Root j, given the gaps to the poles below and above it. The sign of f midway tells which of the two is nearer. */
function findRoot(f: SecularFunction, j: number, below: Matrix, above: Matrix): { pole: number; offset: number } {
  const half = below.get(j + 1) / 2;
  f.evaluate(below, j, half);
  if (f.value >= 0) return { pole: j, offset: findOffset(f, below, j, j + 1, half) };
  f.evaluate(above, j + 1, -half);
  return { pole: j + 1, offset: findOffset(f, above, j + 1, j, -half) };
}

/** The root beyond the last pole, which lies within `reach` of it. */
function findLastRoot(f: SecularFunction, gaps: Matrix, reach: number): { pole: number; offset: number } {
  const pole = gaps.rows - 1;
  f.evaluate(gaps, pole, reach);
  return { pole, offset: pole > 0 ? findOffset(f, gaps, pole, pole - 1, reach) : reach };
}

/** Returns nothing if a root is not found. Takes scratch for the distances: the number of poles, squared. */
export function solveSecular(ws: Workspace, equation: SecularEquation): SecularRoots | undefined {
  const { constant } = equation;
  const poles = equation.z.length;
  const count = constant > 0 ? poles : poles - 1;
  const roots = { pole: ws.integers(count), offset: ws.reals(count), distances: ws.uncleared(poles, count, 1) };
  const vector = () => ws.matrix(poles, 1, 1);
  const [weights, products] = [vector(), vector()];
  let total = 0;
  for (let k = 0; k < poles; k++) {
    weights.set(k, 0, equation.z[k] * equation.z[k]);
    products.set(k, 0, 1);
    total += weights.get(k);
  }
  const points = new Poles(ws, equation.poles.form, equation.poles.points);
  const f = new SecularFunction(ws, constant, weights);

  // The gaps to the poles below and above the root in hand.
  let below = vector();
  let above = vector();
  points.gapsFrom(0, above);
  for (let j = 0; j < count; j++) {
    const spent = below;
    below = above;
    above = spent;
    const last = j === poles - 1;
    if (last) above.data.fill(-1 / constant, above.offset, above.offset + poles);
    else points.gapsFrom(j + 1, above);
    const { pole, offset } = last ? findLastRoot(f, below, total / constant) : findRoot(f, j, below, above);
    if (Number.isNaN(offset)) return undefined;
    roots.pole[j] = pole;
    roots.offset[j] = offset;
    recordRoot(j, pole, offset, below, above, roots.distances, products);
  }
  const z = ws.reals(poles);
  for (let k = 0; k < poles; k++) z[k] = sign(equation.z[k]) * Math.sqrt(products.get(k));
  return { pole: roots.pole, offset: roots.offset, distances: roots.distances, z };
}
