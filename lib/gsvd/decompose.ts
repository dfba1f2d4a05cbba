import { gsvdByCsdFrom } from '../core/crossovers.js';
import type { Operand } from '../core/matrix.js';
import type { Precision } from '../core/precision.js';
import type { Workspace } from '../core/workspace.js';
import { throughGradedCsd } from './graded-csd.js';
import { survey } from './grading.js';
import { kogbetliantz } from './kogbetliantz.js';
import { triangularizePair } from './preprocess.js';
import { throughCsd } from './through-csd.js';
import { decomposeTriangularPair } from './triangular.js';
import type { Pair, Ranks, TriangularMethod } from './types.js';

/** LAPACK's threshold for the rank decisions. */
function negligibleIn(x: Operand, oneNorm: number, { epsilon, safeMin }: Precision): number {
  return Math.max(x.rows, x.cols) * epsilon * Math.min(Number.MAX_VALUE, Math.max(safeMin, oneNorm));
}

/** Rows, or columns, that differ in size by no more than this can be mixed at little cost to the small values. */
const ALIKE = 16;

/** More cycles than a small pair takes, unless they have stalled. */
const PATIENCE = 12;

/** The sweeps can stall on a multiple value of an ill-conditioned pair. The CSD then goes on from their triangles. */
const sweepsThenCsd: TriangularMethod = (ws, triangles, tolerances) => {
  const outcome = ws.frame(() => kogbetliantz(ws, triangles, tolerances, PATIENCE));
  return outcome.info === 0 ? outcome : throughCsd(ws, { ...triangles, fresh: false });
};

/** The GSVD of any pair. */
export function decomposePair(
  ws: Workspace,
  pair: Pair,
  alpha: Float64Array,
  beta: Float64Array,
): Ranks & { info: number } {
  const a = survey(pair.a);
  const b = survey(pair.b);
  const tolerances = { a: negligibleIn(pair.a, a.oneNorm, ws.precision), b: negligibleIn(pair.b, b.oneNorm, ws.precision) };
  const graded = a.hollow || a.spread > ALIKE || b.spread > ALIKE;
  const { k, l, finish } = triangularizePair(ws, pair, tolerances, graded);
  const method = graded ? throughGradedCsd : l >= gsvdByCsdFrom() ? throughCsd : sweepsThenCsd;
  const { info } = decomposeTriangularPair(ws, method, { ...pair, fresh: true }, { k, l }, tolerances, alpha, beta);
  finish();
  return { k, l, info };
}

/** Sets `swaps` so that exchanging value i with value `swaps[i]`, from 1, for each i in turn, sorts those in a range. */
export function recordSort(values: Float64Array, first: number, end: number, swaps: Int32Array): void {
  const sorted = Array.from(values);
  for (let i = 0; i < swaps.length; i++) {
    let largest = i;
    if (i >= first) for (let j = i + 1; j < end; j++) if (sorted[j] > sorted[largest]) largest = j;
    sorted[largest] = sorted[i];
    swaps[i] = largest + 1;
  }
}
