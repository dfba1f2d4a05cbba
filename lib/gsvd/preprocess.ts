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
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { cycleColumns, permuteColumns, range } from '../primitives/dense/permutations.js';
import type { Reflectors } from '../primitives/householder/reflectors.js';
import { factorQr, factorRq } from '../qr/factor.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { type LeftFactor, moveGradingToRows, sortRows } from './grading.js';
import type { Pair, Ranks, Tolerances } from './types.js';

/** The pivoted QR of x, with its rank. The columns of the `followers` are permuted along. */
function revealRank(
  ws: Workspace,
  x: Matrix,
  tolerance: number,
  followers: (Matrix | undefined)[],
): { left: Reflectors; rank: number } {
  const order = range(x.cols);
  const count = Math.min(x.rows, x.cols);
  const left = factorPivotedQr(ws, x, ws.vector(count), order);
  for (const follower of followers) if (follower) permuteColumns(ws, follower, order);
  let rank = 0;
  for (let i = 0; i < count; i++) if (x.abs(i, i) > tolerance) rank++;
  return { left, rank };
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

/**
 * Overwrites the pair, writes Q, and sets u and v to identities. It keeps a copy of A in scratch if there is a u, and
 * one of B if there is a v. For a while it takes another of A, B or Q.
 *
 * For a `graded` pair each step spares the small rows and columns. That takes a second copy of A, and leaves the
 * columns of the triangle A23 in some other order.
 */
export function triangularizePair(ws: Workspace, pair: Pair, tolerances: Tolerances, graded: boolean = false): Reduced {
  const { a, b, u, v, q } = pair;
  for (const factor of [u, v, q]) if (factor) setIdentity(factor);
  const unsortB = graded ? sortRows(ws, b) : undefined;
  const { left: ofB, rank: l } = revealRank(ws, b, tolerances.b, [a, q]);
  const ofV = v && ofB.copied(ws);
  // The next step mixes the columns of A.
  const ofWholeA = graded && l < a.cols ? moveGradingToRows(ws, a, u !== undefined) : undefined;
  pushRight(ws, b, l, [a, q]);

  // Where B is now zero, A has rank k.
  const front = a.columns(0, a.cols - l);
  const frontOfQ = q?.columns(0, front.cols);
  const unsortA = graded && front.cols > 0 ? sortRows(ws, a, front) : undefined;
  const { left: reflectors, rank: k } = revealRank(ws, front, tolerances.a, [frontOfQ]);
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
      ofA23?.(u.block(k, k));
      ofFront?.apply(ws, u);
      unsortA?.(u);
      ofWholeA?.(u);
    }
  };
  return { k, l, finish };
}
