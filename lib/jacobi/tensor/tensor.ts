import { Matrix, type Operand } from '../../core/matrix.js';
import { hypot } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { multiplyRight } from '../../primitives/dense/products.js';
import { swap } from '../../primitives/dense/permutations.js';
import { norm, scale } from '../../kernels/index.js';
import { rotate } from '../../primitives/rotations/givens.js';

/** A real n×n×…×n tensor, stored in a vector with its first index fastest, and an orthogonal factor for each mode. */
export class Tensor {
  /** The distance between neighbours along each mode. */
  readonly strides: number[];
  /** The distance between neighbours on the diagonal. */
  readonly diagonalStride: number;

  constructor(
    readonly entries: Matrix,
    readonly n: number,
    readonly factors: Matrix[],
  ) {
    this.strides = factors.map((_, mode) => n ** mode);
    this.diagonalStride = this.strides.reduce((sum, stride) => sum + stride);
  }

  get order(): number {
    return this.factors.length;
  }

  indices(at: number): number[] {
    return this.strides.map((stride) => Math.floor(at / stride) % this.n);
  }

  diagonal(p: number): number {
    return this.entries.get(p * this.diagonalStride);
  }

  /** The entry with index q in one mode and p in all others. */
  beside(p: number, mode: number, q: number): number {
    return this.entries.get(p * this.diagonalStride + (q - p) * this.strides[mode]);
  }

  /** The Frobenius norm of what lies off the diagonal. */
  get off(): number {
    const { entries, n, diagonalStride: gap } = this;
    let total = 0;
    for (let p = 1; p < n; p++) total = hypot(total, norm(entries.col(0, (p - 1) * gap + 1, gap - 1)));
    return total;
  }

  /** Calls `visit` with as few matrices as cover the tensor, whose columns count along the mode. */
  forEachSheet(mode: number, visit: (sheet: Matrix) => void): void {
    const { entries, n } = this;
    const inner = this.strides[mode];
    const outer = entries.rows / (inner * n);
    const [count, step, rows, rowStep] = inner < outer ? [inner, 1, outer, inner * n] : [outer, inner * n, inner, 1];
    for (let k = 0; k < count; k++)
      visit(new Matrix(entries.data, entries.offset + k * step, rows, n, rowStep, inner, 1));
  }

  /** Slices (p, q) ← (c·p + s·q, c·q − s·p), and the same for the columns of the mode's factor. */
  rotate(mode: number, p: number, q: number, c: number, s: number): void {
    this.change(mode, (sheet) => rotate(sheet.col(p), sheet.col(q), c, s));
  }

  negate(mode: number, p: number): void {
    this.change(mode, (sheet) => scale(-1, sheet.col(p)));
  }

  exchange(mode: number, p: number, q: number): void {
    this.change(mode, (sheet) => swap(sheet.col(p), sheet.col(q)));
  }

  /** Changes the basis of a mode to the columns of u. */
  multiply(ws: Workspace, mode: number, u: Operand): void {
    this.change(mode, (sheet) => multiplyRight(ws, sheet, u));
  }

  private change(mode: number, operation: (columns: Matrix) => void): void {
    this.forEachSheet(mode, operation);
    operation(this.factors[mode]);
  }
}
