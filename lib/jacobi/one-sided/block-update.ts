// Hari's fast scaled block transformations. The CSD splits the factor of a pair of blocks into one factor for each
// block, plane rotations, and again one factor for each block. The last are held back, and joined to the next step's
// first, which halves the work on the long columns.
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { decomposeCs } from '../../csd/complete.js';
import { spread } from '../../primitives/dense/columns.js';
import { clone } from '../../primitives/dense/entries.js';
import { multiplyRight } from '../../primitives/dense/products.js';
import { type Block, type BlockPair, multiplyPairs } from '../blocks.js';
import { rotate } from '../../primitives/rotations/givens.js';
import { ALIKE } from './preconditioner.js';

/** A unitary factor for the columns of a pair, and, if short columns must be spared, the lengths that it gives. */
export interface BlockRotation {
  readonly pair: BlockPair;
  readonly factor: Matrix;
  readonly values?: Float64Array;
}

/** Multiplies the same pairs of blocks of columns in several matrices. With the CSD, the blocks must not move. */
export class BlockUpdater {
  private readonly targets: Matrix[];
  private readonly store: Matrix;
  /** A block in here stands for its stored columns times the factor held back for it. */
  private readonly held = new Set<Block>();

  constructor(
    private readonly ws: Workspace,
    widest: number,
    private readonly byCsd: boolean,
    ...targets: (Matrix | undefined)[]
  ) {
    this.targets = targets.filter((target) => target !== undefined);
    this.store = ws.matrix(byCsd ? widest : 0, this.targets[0].cols);
  }

  /** Multiplies a small matrix, made from a pair's stored columns, by what is held back; by its conjugate if told. */
  correct(small: Matrix, pair: BlockPair, conjugate: boolean = false): void {
    pair.forEach((block, k) => {
      if (!this.held.has(block)) return;
      const factor = conjugate ? this.heldFor(block).conj : this.heldFor(block);
      multiplyRight(this.ws, small.columns(k * pair[0].count, block.count), factor);
    });
  }

  /** Applies the rotations of disjoint pairs. The CSD would spoil short columns beside long ones, so skips those. */
  apply(rotations: BlockRotation[]): void {
    const direct = rotations.filter(({ pair, factor, values }) => {
      pair.forEach((block, k) => {
        if (!this.held.delete(block)) return;
        multiplyRight(this.ws, factor.t.columns(k * pair[0].count, block.count), this.heldFor(block).t);
      });
      const alike = !values || spread(values) <= ALIKE;
      return !(this.byCsd && alike && this.ws.frame(() => this.applyByCsd(pair, factor)));
    });
    const [pairs, factors] = [direct.map(({ pair }) => pair), direct.map(({ factor }) => factor)];
    for (const target of this.targets) multiplyPairs(this.ws, target, pairs, factors);
  }

  /** Applies what is held back for these blocks. */
  flush(blocks: Iterable<Block> = this.held): void {
    for (const block of blocks) if (this.held.delete(block)) this.multiply(block, this.heldFor(block));
  }

  private heldFor({ from, count }: Block): Matrix {
    return this.store.block(0, from, count, count);
  }

  private multiply({ from, count }: Block, factor: Matrix): void {
    for (const target of this.targets) multiplyRight(this.ws, target.columns(from, count), factor);
  }

  /** Returns false, with nothing done, if the CSD did not converge. */
  private applyByCsd([p, q]: BlockPair, factor: Matrix): boolean {
    const { ws } = this;
    const w = clone(ws, factor);
    const [left, right] = [w.columns(0, p.count), w.columns(p.count)];
    const [x11, x12] = [left, right].map((half) => half.block(0, 0, p.count));
    const [x21, x22] = [left, right].map((half) => half.block(p.count, 0));
    const [u1, u2] = [p, q].map(({ count }) => ws.matrix(count, count));
    const theta = ws.reals(Math.min(p.count, q.count));
    const factors = { u1, u2, v1t: this.heldFor(p), v2t: this.heldFor(q) };
    if (decomposeCs(ws, { x11, x12, x21, x22 }, theta, factors) > 0) return false;
    this.multiply(p, u1);
    this.multiply(q, u2);
    theta.forEach((angle, k) => {
      const [i, j] = [p, q].map(({ from, count }) => from + count - theta.length + k);
      for (const target of this.targets) rotate(target.col(i), target.col(j), Math.cos(angle), Math.sin(angle));
    });
    this.held.add(p).add(q);
    return true;
  }
}
