import type { Matrix } from '../../core/matrix.js';
import { Complex, isSafeSquare } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { setZero } from '../dense/entries.js';
import { axpy, copy, gemm, norm, rankOne, scale } from '../../kernels/index.js';
import { PARTS, type StepBlock, twoSidedStep } from '../../kernels/two-sided-step.js';
import { type Beta, makeReflector } from './reflector.js';

/** A reflector I − τ·v·vᴴ with its leading 1 written out, and the β that is left of the vector that it was made from. */
export interface Reflection {
  readonly v: Matrix;
  readonly tau: Complex;
  readonly beta: number;
}

/** Overwrites x with its reflector. */
export function reflectionOf(x: Matrix, sign: Beta): Reflection {
  const tau = makeReflector(x, sign);
  const beta = x.get(0);
  x.set(0, 0, 1);
  return { v: x, tau, beta };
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

  /** Drops the first row, and sets z to τ·a·v. The tail of v is that of the row over −τ·β, so the step's sum serves. */
  owe({ v, tau, beta }: Reflection): void {
    const a = (this.a = this.a.block(1, 0));
    const z = (this.z = this.z.col(0, 1));
    this.sums = this.sums.block(1, 0);
    const sum = this.sums.col(0);
    // The sum has the size of a's entries squared, and so may have left the range of doubles.
    const serves = (tau.re !== 0 || tau.im !== 0) && isSafeSquare(beta * beta) && norm(sum) < Infinity;
    if (serves) copy(a.col(0), z);
    else gemm(1, a, v, 0, z);
    scale(tau, z);
    if (serves) axpy(-1 / beta, sum, z);
  }
}

/**
 * What a bidiagonalization has left of one block, or of two stacked ones, with dense columns. A reflector on their
 * right is owed, as the update − z·vᴴ, until the next ones on their left pass over them. So a step goes through memory
 * once, as Van Zee, van de Geijn, Quintana-Ortí and Elizondo showed.
 */
export class Trailing {
  private readonly blocks: Block[];
  private v: Matrix;

  constructor(
    ws: Workspace,
    blocks: readonly Matrix[],
    private readonly sign: Beta,
  ) {
    this.blocks = blocks.map((a) => new Block(ws, a));
    this.v = ws.vector(blocks[0].cols);
  }

  /** Splits off the first column of each block, brought up to date. */
  takeColumns(): Matrix[] {
    this.v = this.v.col(0, 1);
    return this.blocks.map((block) => block.takeColumn());
  }

  /**
   * Reflects each block on the left, and splits off its first row. Returns, and owes, the reflector that is made from
   * the weighted sum of those rows. It holds until the next step.
   */
  step(onLeft: readonly Reflection[], weights: readonly number[]): Reflection {
    const { blocks, v } = this;
    for (let k = 0; k < blocks.length; k++) blocks[k].aim(onLeft[k], weights[k]);
    twoSidedStep(blocks, v);
    const reflection = reflectionOf(v, this.sign);
    for (const block of blocks) block.owe(reflection);
    return reflection;
  }

  /** Pays what is owed, and returns the blocks. */
  settle(): Matrix[] {
    return this.blocks.map(({ a, z }) => {
      rankOne(-1, z, this.v, a);
      setZero(z);
      return a;
    });
  }
}
