// Bai and Zha's reduction of a pair to triangular form, which settles the ranks:
//
//              n−k−l  k    l                  n−k−l  k    l
//   Uᴴ·A·Q = [   0   A12  A13 ] k      Vᴴ·B·Q = [ 0    0   B13 ] l
//            [   0    0   A23 ] l               [ 0    0    0  ]
//            [   0    0    0  ]
//
// A12 and B13 are triangular and nonsingular. A23 is triangular, and cut short if m < k + l.
import { band, type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { divide } from '../primitives/dense/columns.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { cycleColumns, permuteColumns, range } from '../primitives/dense/permutations.js';
import type { Reflectors } from '../primitives/householder/reflectors.js';
import { copy } from '../kernels/index.js';
import { factorQr, factorRq } from '../qr/factor.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { type LeftFactor, moveGradingToRows, sortRows } from './grading.js';
import type { Pair, Plan, Ranks, Shape, Tolerances } from './types.js';

/** The pivoted QR of x, its rank, and the least pivot that counts over the tolerance. The columns of the `followers` are permuted along. */
function revealRank(
  ws: Workspace,
  x: Matrix,
  tolerance: number,
  followers: (Matrix | undefined)[],
  order: number[] = range(x.cols),
): { left: Reflectors; rank: number; margin: number } {
  const count = Math.min(x.rows, x.cols);
  const left = factorPivotedQr(ws, x, ws.vector(count), order);
  for (const follower of followers) if (follower) permuteColumns(ws, follower, order);
  let rank = 0;
  for (let i = 0; i < count; i++) if (x.abs(i, i) > tolerance) rank++;
  return { left, rank, margin: rank > 0 ? x.abs(rank - 1, rank - 1) / tolerance : Infinity };
}

/** Drops all but the first `rank` rows of a QR's triangle, and gathers those in a triangle at the right. */
function pushRight(ws: Workspace, x: Matrix, rank: number, followers: (Matrix | undefined)[]): void {
  const kept = x.block(0, 0, rank);
  setZero(x.block(rank, 0));
  setZero(kept, STRICTLY_LOWER);
  if (rank === x.cols) return;
  // With the triangle at the right already, each reflector pivots on the largest entry of its row.
  for (const moved of [kept, ...followers]) if (moved) cycleColumns(ws, moved, rank);
  const z = factorRq(ws, kept, ws.vector(rank));
  for (const follower of followers) if (follower) z.applyRight(follower);
  setZero(kept, band(undefined, x.cols - rank - 1));
}

/** x = H·R. Overwrites x with R, and returns H if that is `wanted`, from a copy in scratch. */
function triangularize(ws: Workspace, x: Matrix, wanted: boolean): LeftFactor | undefined {
  const reflectors = factorQr(ws, x, ws.vector(Math.min(x.rows, x.cols)));
  const kept = wanted ? reflectors.copied(ws) : undefined;
  setZero(x, STRICTLY_LOWER);
  return kept && ((c) => kept.apply(ws, c));
}

/** The ranks, and the last step of the reduction. */
export interface Reduced extends Ranks {
  /** Multiplies u and v on the left by U and V. Left until after the second stage, that saves a product with each. */
  finish(): void;
}

/** Multiplies q by Q, and leaves u and v to `finish`. `margin` estimates the least singular value of `inTolerances`. */
function reduceOnce(ws: Workspace, pair: Pair, { tolerances, graded }: Plan): Reduced & { margin: number } {
  const { a, b, u, v, q } = pair;
  const unsortB = graded ? sortRows(ws, b) : undefined;
  const { left: ofB, rank: l, margin: marginOfB } = revealRank(ws, b, tolerances.b, [a, q]);
  const ofV = v && ofB.copied(ws);
  // The next step mixes the columns of A.
  const ofWholeA = graded && l < a.cols ? moveGradingToRows(ws, a, u !== undefined) : undefined;
  pushRight(ws, b, l, [a, q]);

  // Where B is now zero, A has rank k.
  const front = a.columns(0, a.cols - l);
  const frontOfQ = q?.columns(0, front.cols);
  const unsortA = graded && front.cols > 0 ? sortRows(ws, a, front) : undefined;
  const { left: reflectors, rank: k, margin: marginOfA } = revealRank(ws, front, tolerances.a, [frontOfQ]);
  reflectors.applyAdjoint(ws, a.columns(front.cols));
  const ofFront = u && reflectors.copied(ws);
  const ofA23 = (graded ? moveGradingToRows : triangularize)(ws, a.block(k, front.cols), u !== undefined);
  pushRight(ws, front, k, [frontOfQ]);

  const finish = (): void => {
    if (v) {
      ofV?.apply(ws, v);
      unsortB?.(v);
    }
    if (u) {
      ofA23?.(u.block(k, 0));
      ofFront?.apply(ws, u);
      unsortA?.(u);
      ofWholeA?.(u);
    }
  };
  // An error in B turns its null space by up to 1 / marginOfB, and so lets in that share of all of A.
  const turned = marginOfA * marginOfB * ws.precision.epsilon;
  return { k, l, finish, margin: Math.min(marginOfA, graded && k === 0 ? Infinity : marginOfB, turned) };
}

/**
 * Overwrites the pair, writes Q, and sets u and v to identities. For a graded pair, the columns of the triangle A23 are
 * left in some other order.
 */
export function triangularizePair(ws: Workspace, pair: Pair, plan: Plan): Reduced & { margin: number } {
  for (const factor of [pair.u, pair.v, pair.q]) if (factor) setIdentity(factor);
  return reduceOnce(ws, pair, plan);
}

/** A stacked on B, each in units of its tolerance. */
function inTolerances(ws: Workspace, a: Matrix, b: Matrix, tolerances: Tolerances): Matrix {
  const stack = ws.uncleared(a.rows + b.rows, a.cols);
  copy(a, stack.block(0, 0, a.rows));
  copy(b, stack.block(a.rows, 0));
  for (let j = 0; j < a.cols; j++) {
    divide(stack.col(j, 0, a.rows), tolerances.a);
    divide(stack.col(j, a.rows), tolerances.b);
  }
  return stack;
}

/** From this margin up, the stack surely has rank k + l. */
const CLEAR = 256;
/** The stack has been through two factorizations, so its errors can be this many tolerances. */
const SLACK = 3;

const lastColumns = (x: Matrix, count: number): Matrix => x.columns(x.cols - count);

/**
 * As `triangularizePair`, but k + l is the numerical rank of A stacked on B even where Bai and Zha's steps overstate it:
 * A need not be small on a null space of B that is known only roughly. The null space of the stack then goes first.
 */
export function triangularizeToRank(ws: Workspace, pair: Pair, plan: Plan): Reduced {
  const first = triangularizePair(ws, pair, plan);
  if (first.margin > CLEAR) return first;
  const order = first.k + first.l;
  const [a, b, q] = [lastColumns(pair.a, order), lastColumns(pair.b, order), pair.q && lastColumns(pair.q, order)];
  const rank = ws.frame(() => {
    const stack = inTolerances(ws, a.block(0, 0, Math.min(a.rows, order)), b.block(0, 0, first.l), plan.tolerances);
    const columns = range(order);
    const { rank } = revealRank(ws, stack, SLACK, [], columns);
    if (rank === order) return rank;
    for (const x of [a, b, q]) if (x) permuteColumns(ws, x, columns);
    pushRight(ws, stack, rank, [a, b, q]);
    return rank;
  });
  if (rank === order) return first;
  for (const x of [a, b]) setZero(x.columns(0, order - rank));
  const rest = { ...pair, a: lastColumns(a, rank), b: lastColumns(b, rank), q: q && lastColumns(q, rank) };
  const second = reduceOnce(ws, rest, plan);
  const finish = (): void => {
    second.finish();
    first.finish();
  };
  return { ...second, finish };
}

/** The entries of scratch that a reduction keeps until `finish`, and those that it takes for a while. */
export function reductionScratch({ m, n, p, wanted }: Shape, graded: boolean): { kept: number; passing: number } {
  const kept = (wanted.u ? (graded ? 2 : 1) * m * n : 0) + (wanted.v ? p * Math.min(p, n) : 0);
  return { kept, passing: n * Math.max(m, p, wanted.q ? n : 0, Math.min(m, n) + Math.min(p, n)) };
}
