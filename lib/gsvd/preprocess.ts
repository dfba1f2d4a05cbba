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
import { permuteColumns, range } from '../primitives/dense/permutations.js';
import type { Reflectors } from '../primitives/householder/reflectors.js';
import { factorQr, factorRq } from '../qr/factor.js';
import { factorPivotedQr } from '../qr/pivoted.js';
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
  const z = factorRq(ws, kept, ws.vector(rank));
  for (const follower of followers) if (follower) z.applyRight(follower);
  setZero(kept, band(undefined, x.cols - rank - 1));
}

/** The ranks, and the last step of the reduction. */
export interface Reduced extends Ranks {
  /** Multiplies u and v on the left by U and V. Left until after the second stage, that saves a product with each. */
  finish(): void;
}

/**
 * Overwrites the pair, writes Q, and sets u and v to identities. It keeps a copy of A in scratch if there is a u, and
 * one of B if there is a v. For a while it takes another of A, B or Q.
 */
export function triangularizePair(ws: Workspace, { a, b, u, v, q }: Pair, tolerances: Tolerances): Reduced {
  for (const factor of [u, v, q]) if (factor) setIdentity(factor);
  const { left: ofB, rank: l } = revealRank(ws, b, tolerances.b, [a, q]);
  const ofV = v && ofB.copied(ws);
  pushRight(ws, b, l, [a, q]);

  // Where B is now zero, A has rank k.
  const front = a.columns(0, a.cols - l);
  const frontOfQ = q?.columns(0, front.cols);
  const { left: ofFront, rank: k } = revealRank(ws, front, tolerances.a, [frontOfQ]);
  ofFront.applyAdjoint(ws, a.columns(front.cols));

  const a23 = a.block(k, front.cols);
  const ofA23 = factorQr(ws, a23, ws.vector(Math.min(a23.rows, l)));
  const ofU = u && { first: ofFront.copied(ws), second: ofA23.copied(ws) };
  setZero(a23, STRICTLY_LOWER);
  pushRight(ws, front, k, [frontOfQ]);
  const finish = (): void => {
    if (v) ofV?.apply(ws, v);
    if (!u) return;
    ofU?.second.apply(ws, u.block(k, k));
    ofU?.first.apply(ws, u);
  };
  return { k, l, finish };
}
