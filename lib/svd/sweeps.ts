// The sweeps of QR iteration on a bidiagonal matrix. Each is written for a chase from the top down; a chase from the
// bottom up is the same code, run backwards along the chain with the two sides exchanged.
import { SAFE_MIN } from '../core/scalars.js';
import { givens } from '../primitives/rotations/givens.js';
import type { RotationLog } from '../primitives/rotations/log.js';
import { svd2x2 } from '../primitives/rotations/svd2x2.js';

/** An unreduced block, from the diagonal entry `chain[first]` to `chain[last]`. Place p is in row and column p/2. */
export interface Block {
  readonly chain: Float64Array;
  readonly first: number;
  readonly last: number;
  readonly step: 1 | -1;
  readonly left: RotationLog;
  readonly right: RotationLog;
}

export function reversed({ chain, first, last, step, left, right }: Block): Block {
  return { chain, first: last, last: first, step: step === 1 ? -1 : 1, left: right, right: left };
}

/** Golub and Kahan's implicit QR step, for a block whose first entry is not zero. */
export function shiftedSweep({ chain, first, last, step, left, right }: Block, shift: number): void {
  let d = chain[first];
  let e = chain[first + step];
  // The direction of (d² − shift², d·e), with nothing squared.
  let kept = Math.abs(d) - shift;
  let bulge = e * (d / (Math.abs(d) + shift));
  for (let p = first; p !== last; p += 2 * step) {
    const next = chain[p + 2 * step];
    const columns = givens(kept, bulge);
    const rows = givens(columns.c * d + columns.s * e, columns.s * next);
    const above = columns.c * e - columns.s * d;
    const below = columns.c * next;
    if (p !== first) chain[p - step] = columns.r;
    chain[p] = rows.r;
    const beyond = p + 2 * step === last ? 0 : chain[p + 3 * step];
    kept = rows.c * above + rows.s * below;
    bulge = rows.s * beyond;
    d = rows.c * below - rows.s * above;
    e = rows.c * beyond;
    right.rotate(p >> 1, (p >> 1) + step, columns.c, columns.s);
    left.rotate(p >> 1, (p >> 1) + step, rows.c, rows.s);
  }
  chain[last - step] = kept;
  chain[last] = d;
}

/** x·(leg/r), also where that sine or cosine has underflowed and the product has not. */
function project(x: number, ratio: number, leg: number, r: number): number {
  return Math.abs(ratio) >= SAFE_MIN || leg === 0 ? x * ratio : (x * leg) / r;
}

/** Moves the off-diagonal to the other side of the diagonal, by rotations on one side. */
function transposingPass({ chain, first, last, step }: Block, log: RotationLog): void {
  let d = chain[first];
  for (let p = first; p !== last; p += 2 * step) {
    const e = chain[p + step];
    const next = chain[p + 2 * step];
    const { c, s, r } = givens(d, e);
    chain[p] = r;
    chain[p + step] = project(next, s, e, r);
    d = project(next, c, d, r);
    log.rotate(p >> 1, (p >> 1) + step, c, s);
  }
  chain[last] = d;
}

/** Demmel and Kahan's QR step with a zero shift. It subtracts nothing, so every entry keeps its relative accuracy. */
export function zeroShiftSweep(block: Block): void {
  transposingPass(block, block.right);
  transposingPass(block, block.left);
}

/** Diagonalizes a block of order 2. */
export function solvePair({ chain, first, last, step, left, right }: Block): void {
  const { min, max, cl, sl, cr, sr } = svd2x2(chain[first], chain[first + step], chain[last]);
  chain[first] = max;
  chain[first + step] = 0;
  chain[last] = min;
  right.rotate(first >> 1, last >> 1, cr, sr);
  left.rotate(first >> 1, last >> 1, cl, sl);
}
