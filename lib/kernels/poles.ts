// The loops of divide and conquer that run over all poles for each root.
import type { Matrix } from '../core/matrix.js';
import { cosine } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { norm, scale } from './index.js';
import { across, at } from './simd/addresses.js';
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

const FORMS = ['plain', 'squares', 'squared sines'] as const;
/** How the poles come from their points. Those of sines are angles from 0 to π/2. */
export type PoleForm = (typeof FORMS)[number];

export class Poles {
  private readonly form: number;
  /** The points, and for angles their sines and cosines. */
  private readonly table: Matrix;

  constructor(ws: Workspace, form: PoleForm, points: ArrayLike<number>) {
    this.form = FORMS.indexOf(form);
    const table = (this.table = ws.uncleared(points.length, form === 'squared sines' ? 3 : 1, 1));
    for (let k = 0; k < points.length; k++) {
      table.set(k, 0, points[k]);
      if (table.cols === 1) continue;
      table.set(k, 1, Math.sin(points[k]));
      table.set(k, 2, cosine(points[k]));
    }
  }

  /** Writes each P[k] − P[i], to high relative accuracy. */
  gapsFrom(i: number, gaps: Matrix): void {
    const { form, table } = this;
    if (inHeap(table) && inHeap(gaps))
      return void simd().gapsFrom(table.rows, form, at(table), across(table), i, at(gaps));
    for (let k = 0; k < table.rows; k++) {
      const gap = table.get(k) - table.get(i);
      if (form < 2) gaps.set(k, 0, form === 0 ? gap : gap * (table.get(k) + table.get(i)));
      // The sine of the sum, taken directly, would lose digits near π.
      else gaps.set(k, 0, (table.get(k, 1) * table.get(i, 2) + table.get(k, 2) * table.get(i, 1)) * Math.sin(gap));
    }
  }
}

/**
 * For root j, at an offset μ from a pole: writes its distances to column j, and takes them into Löwner's products.
 * `below` and `above` are the gaps from poles j and j + 1. The products take one quotient at a time, each in (0, 1),
 * lest they leave the range of doubles.
 */
export function recordRoot(
  j: number,
  pole: number,
  mu: number,
  below: Matrix,
  above: Matrix,
  distances: Matrix,
  products: Matrix,
): void {
  const gaps = pole === j ? below : above;
  if (inHeap(below) && inHeap(above) && inHeap(distances) && inHeap(products)) {
    return void simd().recordRoot(
      gaps.rows,
      j,
      at(gaps),
      mu,
      at(below),
      at(above),
      8 * distances.index(0, j),
      at(products),
    );
  }
  for (let k = 0; k < gaps.rows; k++) {
    distances.set(k, j, gaps.get(k) - mu);
    products.set(k, 0, products.get(k) * (distances.get(k, j) / (k <= j ? above : below).get(k)));
  }
}

/**
 * Entry (i, j) of `out` becomes numerators[i] / distances(poles[i], j), or the numerator itself where the pole is −1.
 * Then each column is brought to length 1, by a factor that goes to `scales`.
 */
export function cauchyColumns(
  numerators: Matrix,
  poles: Int32Array,
  distances: Matrix,
  out: Matrix,
  scales: Matrix,
): void {
  const onSimd = [numerators, distances, out, scales].every(inHeap) && poles.buffer === out.data.buffer;
  if (onSimd) {
    // prettier-ignore
    simd().cauchyColumns(
      out.rows, out.cols, at(numerators), poles.byteOffset, at(distances), across(distances), at(out), across(out), at(scales),
    );
  }
  for (let j = 0; j < out.cols; j++) {
    // SIMD leaves a column whose squares are not safe.
    if (onSimd && scales.get(j) > 0) continue;
    for (let i = 0; i < out.rows; i++)
      out.set(i, j, numerators.get(i) / (poles[i] < 0 ? 1 : distances.get(poles[i], j)));
    scales.set(j, 0, 1 / norm(out.col(j)));
    scale(scales.get(j), out.col(j));
  }
}
