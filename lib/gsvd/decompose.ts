import { gsvdByCsdFrom, tameGsvdByCsdFrom } from '../core/crossovers.js';
import type { Operand } from '../core/matrix.js';
import type { Precision } from '../core/precision.js';
import type { Workspace } from '../core/workspace.js';
import { range } from '../primitives/dense/permutations.js';
import { needsSweeps } from './given-triangles.js';
import { gradedCsdScratch, throughGradedCsd } from './graded-csd.js';
import { survey } from './grading.js';
import { kogbetliantz } from './kogbetliantz.js';
import { reductionScratch, triangularizeToRank } from './preprocess.js';
import { throughCsd, throughCsdScratch } from './through-csd.js';
import { decomposeTriangularPair } from './triangular.js';
import type { Pair, Plan, Ranks, Shape, TriangularMethod } from './types.js';

/** LAPACK's threshold for the rank decisions. */
function negligibleIn(x: Operand, oneNorm: number, { epsilon, safeMin }: Precision): number {
  return Math.max(x.rows, x.cols) * epsilon * Math.min(Number.MAX_VALUE, Math.max(safeMin, oneNorm));
}

/** Rows, or columns, that differ in size by no more than this can be mixed at little cost to the small values. */
const ALIKE = 16;

/** LAPACK's tolerances, and whether the pair is graded. */
export function planFor(a: Operand, b: Operand, precision: Precision): Plan {
  const [ofA, ofB] = [survey(a), survey(b)];
  return {
    tolerances: { a: negligibleIn(a, ofA.oneNorm, precision), b: negligibleIn(b, ofB.oneNorm, precision) },
    graded: ofA.hollow || ofA.spread > ALIKE || ofB.spread > ALIKE,
  };
}

/** More cycles than a small pair takes, unless they have stalled. */
const PATIENCE = 12;

/** The sweeps can stall on a multiple value of an ill-conditioned pair. The CSD then goes on from their triangles. */
const sweepsThenCsd: TriangularMethod = (ws, triangles, tolerances) => {
  const outcome = ws.frame(() => kogbetliantz(ws, triangles, tolerances, PATIENCE));
  return outcome.info === 0 ? outcome : throughCsd(ws, { ...triangles, fresh: false }, tolerances);
};

/** Whether a triangle of norm near 1 surely has no singular value much below 1/1000, by its comparison matrix. */
function isTame(t: Operand): boolean {
  const bounds: number[] = [];
  for (let j = 0; j < t.cols; j++) {
    let sum = 1;
    for (let i = 0; i < j; i++) sum += bounds[i] * t.abs(i, j);
    bounds.push(sum / t.abs(j, j));
    if (!(bounds[j] <= 1000)) return false;
  }
  return true;
}

const csdIfTame: TriangularMethod = (ws, triangles, tolerances) =>
  (isTame(triangles.a) && isTame(triangles.b) ? throughCsd : sweepsThenCsd)(ws, triangles, tolerances);

export type GsvdMethod = 'kogbetliantz' | 'csd';

function secondStage(method: GsvdMethod | undefined, graded: boolean, l: number): TriangularMethod {
  if (method === 'kogbetliantz') return kogbetliantz;
  if (graded) return throughGradedCsd;
  if (method === 'csd' || l >= gsvdByCsdFrom()) return throughCsd;
  return l >= tameGsvdByCsdFrom() ? csdIfTame : sweepsThenCsd;
}

/** The GSVD of any pair. */
export function decomposePair(
  ws: Workspace,
  pair: Pair,
  plan: Plan,
  alpha: Float64Array,
  beta: Float64Array,
  method?: GsvdMethod,
): Ranks & { info: number } {
  const { tolerances } = plan;
  const { a, b, u, v, q } = pair;
  const bySweeps = !method && needsSweeps(ws, a, b);
  // The sweeps need both triangles with their columns in order.
  const graded = plan.graded && method !== 'kogbetliantz' && !bySweeps;
  const { k, l, finish } = triangularizeToRank(ws, pair, { tolerances, graded });
  const solve = bySweeps ? sweepsThenCsd : secondStage(method, graded, l);
  const { info } = decomposeTriangularPair(
    ws,
    solve,
    { a, b, u, v, q, fresh: true },
    { k, l },
    tolerances,
    alpha,
    beta,
  );
  finish();
  return { k, l, info };
}

/** The most entries of scratch that `decomposePair` takes, for any ranks. */
export function gsvdScratch(shape: Shape, { graded }: Plan): number {
  const { m, n, p, width } = shape;
  const l = Math.min(p, n);
  // If m < n, A's triangle may be cut short, which takes more.
  const rows = m < n ? Math.max(0, Math.min(m, l - 1)) : l;
  const { kept, passing } = reductionScratch(shape, graded);
  const solving = Math.max(throughCsdScratch(shape, rows, l, true), graded ? gradedCsdScratch(rows, l, width) : 0);
  return kept + Math.max(passing, (rows < l ? l * l : 0) + solving);
}

/** Sets `swaps` so that exchanging value i with value `swaps[i]`, from 1, for each i in turn, sorts those in a range. */
export function recordSort(values: Float64Array, first: number, end: number, swaps: Int32Array): void {
  const sorted = range(values.length).map((j) => values[j]);
  for (let i = 0; i < swaps.length; i++) {
    let largest = i;
    if (i >= first) for (let j = i + 1; j < end; j++) if (sorted[j] > sorted[largest]) largest = j;
    sorted[largest] = sorted[i];
    swaps[i] = largest + 1;
  }
}
