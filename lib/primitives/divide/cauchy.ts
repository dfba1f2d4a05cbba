// Products with the Cauchy-like matrix of a merge. Across a run of neighbouring roots, the term of a distant pole is a
// smooth function of the root, and a short Chebyshev series gives it to full precision. So most of the matrix has low
// rank, as in the fast multipole method, which Gu and Eisenstat propose for this step.
import { expansionGainFrom, rootsPerExpansion } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy, gemm } from '../../kernels/index.js';
import { cauchyColumns } from '../../kernels/poles.js';

/** A pole is distant from this many radii of the run. Then so many terms of the series leave a relative error below ε. */
const DISTANT = 2.5;
const DEGREES = 24;

/** Entry (i, j) is `numerators[i]` / `distances`(`poles[i]`, j); where the pole is −1, it is the numerator itself. */
export interface Cauchy {
  readonly numerators: Matrix;
  readonly poles: Int32Array;
  /** Entry (k, j) is P[k] − root j, where root j lies next above pole j. */
  readonly distances: Matrix;
}

/** `target` is to get `factor` times as many rows of the Cauchy matrix, from row `top` on. */
export interface Product {
  readonly factor: Matrix;
  readonly top: number;
  readonly target: Matrix;
}

/** Some neighbouring columns, normalized, and the factors that did that. */
interface Run {
  readonly first: number;
  readonly entries: Matrix;
  readonly scales: Matrix;
}

function formRun(ws: Workspace, cauchy: Cauchy, first: number, count: number): Run {
  const [entries, scales] = [ws.uncleared(cauchy.poles.length, count, 1), ws.uncleared(count, 1, 1)];
  cauchyColumns(cauchy.numerators, cauchy.poles, cauchy.distances.columns(first), entries, scales);
  return { first, entries, scales };
}

/** The coordinate in which a run's roots fill [−1, 1]. It is taken from distances, and so suffers no cancellation. */
function coordinate(distances: Matrix, { first, scales }: Run) {
  const [inside, last] = [first + 1, first + scales.rows - 1];
  const radius = (distances.get(inside, first) - distances.get(inside, last)) / 2;
  return {
    radius,
    ofPole: (k: number) => distances.get(k, first) / radius - 1,
    ofRoot: (j: number) => (distances.get(inside, first) - distances.get(inside, first + j)) / radius - 1,
  };
}

/** Writes the Chebyshev coefficients of weight / (x − y), as a function of y, to a zero vector. They fall geometrically. */
function expandPole(weight: number, x: number, series: Matrix): void {
  const root = x * Math.sqrt(1 - 1 / (x * x));
  const ratio = 1 / (x + root);
  series.set(0, 0, weight / root);
  for (let l = 1, power = ratio; l < DEGREES && Math.abs(power) > EPSILON / 16; l++, power *= ratio) {
    series.set(l, 0, 2 * power * (weight / root));
  }
}

/** Writes factor·T₀(y), factor·T₁(y), … to a vector. */
function chebyshevValues(factor: number, y: number, values: Matrix): void {
  values.set(0, 0, factor);
  values.set(1, 0, factor * y);
  for (let l = 2; l < DEGREES; l++) values.set(l, 0, 2 * y * values.get(l - 1) - values.get(l - 2));
}

/** Makes the run's part of a product from the near rows and the series of the others, if that pays. */
function multiplyBySeries(ws: Workspace, cauchy: Cauchy, run: Run, { factor, top, target }: Product): boolean {
  const [terms, count] = [factor.cols, run.scales.rows];
  const pays = (near: number) => terms * count > expansionGainFrom() * (terms * DEGREES + (DEGREES + near) * count);
  if (count < 2 || !pays(count)) return false;
  const { radius, ofPole, ofRoot } = coordinate(cauchy.distances, run);
  const series = ws.matrix(DEGREES, terms, 1);
  const near: number[] = [];
  for (let i = 0; i < terms; i++) {
    const x = cauchy.poles[top + i] < 0 ? 0 : ofPole(cauchy.poles[top + i]);
    if (Math.abs(x) < DISTANT) near.push(i);
    else expandPole(cauchy.numerators.get(top + i) / radius, x, series.col(i));
  }
  if (!pays(near.length)) return false;
  const [left, right] = [
    ws.uncleared(factor.rows, DEGREES + near.length, 1),
    ws.uncleared(DEGREES + near.length, count, 1),
  ];
  gemm(1, factor, series.t, 0, left.columns(0, DEGREES));
  for (let j = 0; j < count; j++) chebyshevValues(run.scales.get(j), ofRoot(j), right.col(j));
  near.forEach((i, k) => {
    copy(factor.col(i), left.col(DEGREES + k));
    copy(run.entries.row(top + i), right.row(DEGREES + k));
  });
  gemm(1, left, right, 0, target.columns(run.first, count));
  return true;
}

/** Makes the products, with the columns of the Cauchy matrix normalized. Takes scratch of up to its size. */
export function multiplyCauchy(ws: Workspace, cauchy: Cauchy, products: Product[]): void {
  const roots = cauchy.distances.cols;
  const size = 4 * Math.ceil(roots / Math.ceil(roots / rootsPerExpansion()) / 4);
  for (let first = 0; first < roots; first += size) {
    ws.frame(() => {
      const run = formRun(ws, cauchy, first, Math.min(size, roots - first));
      for (const product of products) {
        if (ws.frame(() => multiplyBySeries(ws, cauchy, run, product))) continue;
        const { factor, top, target } = product;
        gemm(1, factor, run.entries.block(top, 0, factor.cols), 0, target.columns(first, run.entries.cols));
      }
    });
  }
}
