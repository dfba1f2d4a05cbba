import type { Matrix } from '../core/matrix.js';
import { Complex, isSafeSquare } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { setZero } from '../dense/entries.js';
import { makeReflector } from '../householder/reflector.js';
import { axpy, copy, gemm, rankOne, scale } from '../kernels/index.js';
import { PARTS, type StepBlock, twoSidedStep } from '../kernels/two-sided-step.js';

/** A reflector I − τ·v·vᴴ with its leading 1 written out, and the norm of the vector that it was made from. */
export interface Reflection {
  readonly v: Matrix;
  readonly tau: Complex;
  readonly size: number;
}

/** Overwrites x with its reflector. */
export function reflectionOf(x: Matrix): Reflection {
  const tau = makeReflector(x, 'nonnegative');
  const size = x.get(0);
  x.set(0, 0, 1);
  return { v: x, tau, size };
}

class Block implements StepBlock {
  z: Matrix;
  sums: Matrix;
  u: Matrix;
  tau = new Complex(0);
  weight = 0.5;

  constructor(
    ws: Workspace,
    public a: Matrix,
  ) {
    this.u = this.z = ws.vector(a.rows);
    this.sums = ws.matrix(a.rows, PARTS);
  }

  takeColumn(): Matrix {
    const column = this.a.col(0);
    this.a = this.a.columns(1);
    axpy(-1, this.z, column);
    return column;
  }

  aim({ v, tau }: Reflection, weight: number): void {
    this.u = v;
    this.tau = tau.conj;
    this.weight = weight;
  }

  /** Drops the first row, and sets z to τ·a·v. The tail of v is that of the row over −τ·size, which `sums` exploits. */
  owe({ v, tau, size }: Reflection): void {
    const a = (this.a = this.a.block(1, 0));
    const z = (this.z = this.z.col(0, 1));
    this.sums = this.sums.block(1, 0);
    const fused = isSafeSquare(size * size) && (tau.re !== 0 || tau.im !== 0);
    if (fused) copy(a.col(0), z);
    else gemm(1, a, v, 0, z);
    scale(tau, z);
    if (fused) axpy(-1 / size, this.sums.col(0), z);
  }
}

/**
 * What is left of two stacked blocks, with dense columns. A reflector on their right is owed, as the update − z·vᴴ,
 * until the next ones on their left pass over them, so that a step goes through memory once.
 */
export class Trailing {
  private readonly top: Block;
  private readonly bottom: Block;
  private v: Matrix;

  constructor(ws: Workspace, top: Matrix, bottom: Matrix) {
    this.top = new Block(ws, top);
    this.bottom = new Block(ws, bottom);
    this.v = ws.vector(top.cols);
  }

  /** Splits off the first column of each block, brought up to date. */
  takeColumns(): [Matrix, Matrix] {
    this.v = this.v.col(0, 1);
    return [this.top.takeColumn(), this.bottom.takeColumn()];
  }

  /**
   * Reflects the blocks on the left, and splits off their first rows. Returns, and owes, the reflector made from cos θ
   * times the bottom row less sin θ times the top one. It holds until the next step.
   */
  step(ofTop: Reflection, ofBottom: Reflection, theta: number): Reflection {
    const { top, bottom, v } = this;
    top.aim(ofTop, -Math.sin(theta));
    bottom.aim(ofBottom, Math.cos(theta));
    twoSidedStep(top, bottom, v);
    const reflection = reflectionOf(v);
    top.owe(reflection);
    bottom.owe(reflection);
    return reflection;
  }

  /** Pays what is owed, and returns the blocks. */
  settle(): [Matrix, Matrix] {
    for (const { a, z } of [this.top, this.bottom]) {
      rankOne(-1, z, this.v, a);
      setZero(z);
    }
    return [this.top.a, this.bottom.a];
  }
}
