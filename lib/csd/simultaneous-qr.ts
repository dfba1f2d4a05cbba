// Sutton's simultaneous QR iteration: one implicit SVD step on all four bidiagonal blocks at once. As in the
// bidiagonalization, each rotation comes from a combination of two blocks. After a sweep the blocks are rebuilt from
// their new angles, so that the matrix stays orthogonal.
import type { Matrix } from '../core/matrix.js';
import { EPSILON, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { setIdentity } from '../primitives/dense/entries.js';
import { scale } from '../kernels/index.js';
import { RotationLog } from '../primitives/rotations/log.js';
import { svd2x2 } from '../primitives/rotations/svd2x2.js';
import { BidiagonalBlocks } from './bands.js';
import type { InnerFactors } from './types.js';

/** A sine or cosine below this is zero. */
const NEGLIGIBLE = 4 * EPSILON;
const BLIND_BELOW = NEGLIGIBLE ** 4;
/** Rotations allowed, over the order squared. */
const EFFORT = 6;

/** One block during a sweep. */
class Chase {
  bulge = 0.5;
  /** The singular value of this block that the sweep aims at. */
  shift = 0.5;

  constructor(readonly entries: Float64Array) {}

  /** Rotates places k and k + 1, which pushes a new bulge out of the next. */
  advance(k: number, c: number, s: number): void {
    const t = this.entries;
    const old = t[k];
    t[k] = c * old + s * t[k + 1];
    t[k + 1] = c * t[k + 1] - s * old;
    this.bulge = s * t[k + 2];
    t[k + 2] *= c;
  }
}

/** One of the four factors, with the two blocks that it acts on. */
class Side {
  private readonly log: RotationLog;
  /** Signs that the columns have yet to take. */
  private readonly signs: Float64Array;
  private c = 0.5;
  private s = 0.5;

  constructor(
    ws: Workspace,
    order: number,
    private readonly factor: Matrix | undefined,
    private readonly a: Chase,
    private readonly b: Chase,
  ) {
    if (factor) setIdentity(factor);
    this.log = new RotationLog(ws, factor);
    this.signs = ws.reals(order).fill(1);
  }

  /** Finds the rotation that clears the bulges before place k, from a sum of the blocks. Returns the norm of that sum. */
  aim(k: number, ofA: number, ofB: number): number {
    const { a, b } = this;
    const x = ofA * a.entries[k - 1] + ofB * b.entries[k - 1];
    const y = ofA * a.bulge + ofB * b.bulge;
    const size = Math.sqrt(x * x + y * y);
    if (size <= NEGLIGIBLE) return this.start(k);
    this.c = x / size;
    this.s = y / size;
    return size;
  }

  /** Where there is no bulge to chase, starts one, in the block with the smaller and so more accurate shift. */
  start(k: number): 0 {
    const { entries, shift } = this.a.shift <= this.b.shift ? this.a : this.b;
    const d = entries[k];
    const x = shift === 0 ? d : (Math.abs(d) - shift) * (Math.abs(d) + shift);
    const y = shift === 0 ? entries[k + 1] : d * entries[k + 1];
    const size = Math.sqrt(x * x + y * y);
    // With nothing to go by, an exchange moves the split toward the end.
    const blind = size < BLIND_BELOW;
    this.c = blind ? 0 : x / size;
    this.s = blind ? 1 : y / size;
    return 0;
  }

  /** Applies the rotation at place k, which is columns i and i + 1 of the factor. At `last` only a sign remains. */
  turn(k: number, i: number, last: number): void {
    const c = i === last ? sign(this.c) : this.c;
    const s = i === last ? 0 : this.s;
    this.a.advance(k, c, s);
    this.b.advance(k, c, s);
    if (i === last) this.signs[i] *= c;
    else this.log.rotate(i, i + 1, c, s * this.signs[i] * this.signs[i + 1]);
  }

  finish(): void {
    this.log.flush();
    for (let j = 0; j < this.signs.length; j++) if (this.factor && this.signs[j] < 0) scale(-1, this.factor.col(j));
  }
}

class Iteration {
  private readonly b11: Chase;
  private readonly b12: Chase;
  private readonly b21: Chase;
  private readonly b22: Chase;
  readonly sides: Side[];

  constructor(
    ws: Workspace,
    private readonly blocks: BidiagonalBlocks,
    order: number,
    { u1, u2, v1, v2 }: InnerFactors,
  ) {
    const b11 = (this.b11 = new Chase(blocks.b11));
    const b12 = (this.b12 = new Chase(blocks.b12));
    const b21 = (this.b21 = new Chase(blocks.b21));
    const b22 = (this.b22 = new Chase(blocks.b22));
    this.sides = [
      new Side(ws, order, u1, b11, b12),
      new Side(ws, order, u2, b21, b22),
      new Side(ws, order, v1, b11, b21),
      new Side(ws, order, v2, b12, b22),
    ];
  }

  /** One step on the unreduced part from `first` to `last`. */
  sweep(first: number, last: number): void {
    const { cos, sin } = this.blocks;
    const [u1, u2, v1, v2] = this.sides;
    this.blocks.form(first, last);
    this.chooseShifts(first, last);
    v1.start(2 * first);
    v1.turn(2 * first, first, last);
    for (let i = first, k = 2 * first + 1; i <= last; i++, k += 2) {
      this.setAngle(k, u1.aim(k, cos[k - 1], -sin[k - 1]), u2.aim(k, cos[k - 1], -sin[k - 1]));
      u1.turn(k, i, last);
      u2.turn(k, i, last);
      const right = v2.aim(k + 1, -sin[k], cos[k]);
      if (i < last) {
        this.setAngle(k + 1, right, v1.aim(k + 1, -sin[k], cos[k]));
        v1.turn(k + 1, i + 1, last);
      }
      v2.turn(k + 1, i, last);
    }
  }

  setAngle(k: number, x: number, y: number): void {
    const size = Math.sqrt(x * x + y * y);
    this.blocks.cos[k] = x / size;
    this.blocks.sin[k] = y / size;
  }

  /** A block with a zero on its diagonal takes a zero shift. Otherwise the shift is Wilkinson's, from the last 2×2. */
  private chooseShifts(first: number, last: number): void {
    const { cos, sin, b11, b21 } = this.blocks;
    const k = 2 * last;
    let c = Math.abs(svd2x2(b11[k - 2], b11[k - 1], b11[k]).min);
    let s = Math.abs(svd2x2(b21[k - 2], b21[k - 1], b21[k]).min);
    for (let at = 2 * first + 1; at <= k + 1; at += 2) {
      if (cos[at] <= NEGLIGIBLE) c = 0;
      if (sin[at] <= NEGLIGIBLE) s = 0;
    }
    if (c <= s) s = Math.sqrt(1 - c * c);
    else c = Math.sqrt(1 - s * s);
    this.b11.shift = this.b22.shift = c;
    this.b12.shift = this.b21.shift = s;
  }
}

/**
 * Drives φ to zero, and leaves the angles of the CSD in θ, unsorted. Writes the factors. Returns how many φ are not
 * zero after the allowed effort.
 */
export function iterateCsd(ws: Workspace, theta: Float64Array, phi: Float64Array, factors: InnerFactors): number {
  const n = theta.length;
  return ws.frame(() => {
    const blocks = new BidiagonalBlocks(ws, theta, phi);
    const { cos, sin } = blocks;
    const iteration = new Iteration(ws, blocks, n, factors);
    for (let k = 2; k < 2 * n; k += 2) if (sin[k] <= NEGLIGIBLE) iteration.setAngle(k, 1, 0);
    for (let last = n - 1, effort = EFFORT * n * n; last > 0 && effort > 0;) {
      let first = last;
      while (sin[2 * first] !== 0) first--;
      if (first === last) last--;
      else iteration.sweep(first, last);
      effort -= last < first ? 0 : last - first;
    }
    for (const side of iteration.sides) side.finish();
    let unconverged = 0;
    for (let i = 0; i < n; i++) {
      theta[i] = Math.atan2(sin[2 * i + 1], cos[2 * i + 1]);
      if (i > 0 && (phi[i - 1] = Math.atan2(sin[2 * i], cos[2 * i])) !== 0) unconverged++;
    }
    return unconverged;
  });
}
