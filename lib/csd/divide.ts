// Sutton's divide-and-conquer CSD of a pair of upper bidiagonal blocks with orthonormal columns.
import type { Matrix } from '../core/matrix.js';
import { cosine, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { setZero } from '../primitives/dense/entries.js';
import { MergingFactor } from '../primitives/divide/merge.js';
import { givens, rotate, type Rotation } from '../primitives/rotations/givens.js';
import { mergeArrows } from './arrow.js';
import { BidiagonalBlocks } from './bands.js';
import type { InnerFactors } from './types.js';

/** The top or the bottom block, as its entries along the zigzag, and its left factor. */
class Half {
  private rotations: Rotation[] = [];

  constructor(
    readonly entries: Float64Array,
    readonly u: Matrix,
  ) {}

  /** The columns before m are a problem of their own. */
  before(m: number): Half {
    return new Half(this.entries, this.u.block(0, 0, m, m));
  }

  /** Those after m are lower bidiagonal. Rotations of rows make them upper bidiagonal, and empty their last row. */
  after(m: number): Half {
    const order = this.u.cols - m - 1;
    const t = this.entries.subarray(2 * m + 2);
    for (let j = 0, carried = this.entries[2 * m + 1]; j < order; j++) {
      const rotation = givens(carried, t[2 * j]);
      this.rotations.push(rotation);
      t[2 * j] = rotation.r;
      if (j === order - 1) break;
      carried = rotation.c * t[2 * j + 1];
      t[2 * j + 1] *= rotation.s;
    }
    return new Half(t, this.u.block(m, m + 1, order, order));
  }

  /** Once both parts are solved, takes the rotations into u. Column m of u belongs to the emptied row. */
  join(m: number): MergingFactor {
    const lower = this.u.block(m, m);
    lower.set(lower.rows - 1, 0, 1);
    for (let j = this.rotations.length - 1; j >= 0; j--) {
      rotate(lower.row(j), lower.row(j + 1), this.rotations[j].c, -this.rotations[j].s);
    }
    return new MergingFactor(this.u, m);
  }

  /** Entry j of uᵀ times column m of the block, for m ≥ 1. */
  shaft(m: number, j: number): number {
    return this.entries[2 * m - 1] * this.u.get(m - 1, j) + this.entries[2 * m] * this.u.get(m, j);
  }
}

/** Writes the angles, unsorted, and the factors, which start as zero. Returns whether it succeeded. */
function solve(ws: Workspace, top: Half, bottom: Half, theta: Float64Array): boolean {
  const n = theta.length;
  if (n === 0) return true;
  const m = n >> 1;
  if (n === 1) {
    theta[0] = Math.atan2(Math.abs(bottom.entries[0]), Math.abs(top.entries[0]));
    top.u.set(0, 0, sign(top.entries[0]));
    bottom.u.set(0, 0, sign(bottom.entries[0]));
    return true;
  }
  if (!solve(ws, top.before(m), bottom.before(m), theta.subarray(0, m))) return false;
  if (!solve(ws, top.after(m), bottom.after(m), theta.subarray(m + 1))) return false;
  const factors = { u1: top.join(m), u2: bottom.join(m) };
  return ws.frame(() => {
    // Taking only this component of column m makes it exactly orthogonal to the others.
    const r = ws.reals(n);
    for (let j = 0; j < n; j++) r[j] = cosine(theta[j]) * bottom.shaft(m, j) - Math.sin(theta[j]) * top.shaft(m, j);
    return mergeArrows(ws, { psi: theta, r, shaft: m, rStart: bottom.shaft(m, m), rEnd: -top.shaft(m, m) }, factors);
  });
}

/** Adds Bᵀ·u·diag(weights) to v, for a block by its zigzag: upper bidiagonal if `lower` is 0, and lower if it is 1. */
function addRightFactor(entries: Float64Array, lower: 0 | 1, u: Matrix, weights: Float64Array, v: Matrix): void {
  for (let j = 0; j < u.cols; j++) addBidiagonalProduct(weights[j], entries, lower, u.col(j), v.col(j));
}

function addBidiagonalProduct(weight: number, entries: Float64Array, lower: 0 | 1, x: Matrix, y: Matrix): void {
  const { data: from, offset: p, rows: n } = x;
  const { data: to, offset: q } = y;
  const side = 2 * lower - 1;
  const alone = lower * (n - 1);
  to[q + alone] += weight * entries[2 * alone + lower] * from[p + alone];
  for (let i = 1 - lower, k = 2 - lower; i < n - lower; i++, k += 2) {
    to[q + i] += weight * (entries[k] * from[p + i] + entries[k + side] * from[p + i + side]);
  }
}

/**
 * V1 = B11ᵀ·U1·C + B21ᵀ·U2·S and V2 = B22ᵀ·U2·C − B12ᵀ·U1·S. Since B is orthogonal, they are as orthogonal as U1 and U2,
 * and they cost no matrix product.
 */
function formRightFactors(
  b: BidiagonalBlocks,
  theta: Float64Array,
  u1: Matrix,
  u2: Matrix,
  { v1, v2 }: InnerFactors,
): void {
  // The recursion has rotated the left blocks.
  b.form(0, theta.length - 1);
  const c = theta.map(cosine);
  const s = theta.map(Math.sin);
  if (v1) {
    addRightFactor(b.b11, 0, u1, c, v1);
    addRightFactor(b.b21, 0, u2, s, v1);
  }
  if (v2) {
    addRightFactor(b.b22, 1, u2, c, v2);
    addRightFactor(
      b.b12,
      1,
      u1,
      s.map((sine) => -sine),
      v2,
    );
  }
}

/**
 * Overwrites θ with the angles of the CSD, unsorted, and φ with zeros, and writes the factors. Returns 1, and leaves
 * the angles alone, if a secular equation fails. Takes scratch for three factors, and for u1 and u2 if they are missing.
 */
export function divideCsd(ws: Workspace, theta: Float64Array, phi: Float64Array, factors: InnerFactors): number {
  const n = theta.length;
  return ws.frame(() => {
    const { u1 = ws.matrix(n, n, 1), u2 = ws.matrix(n, n, 1), v1, v2 } = factors;
    for (const factor of [u1, u2, v1, v2]) if (factor) setZero(factor);
    const blocks = new BidiagonalBlocks(ws, theta, phi);
    blocks.form(0, n - 1);
    const angles = ws.reals(n);
    if (!solve(ws, new Half(blocks.b11, u1), new Half(blocks.b21, u2), angles)) return 1;
    formRightFactors(blocks, angles, u1, u2, factors);
    theta.set(angles);
    phi.fill(0);
    return 0;
  });
}
