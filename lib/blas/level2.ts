// Level 2, on the caller's matrix: a copy would cost as much as the work. Vectors are made dense and double first.
import type { Width } from '../core/matrix.js';
import { Spare } from '../core/spare.js';
import { type Coefficient, equals, type Field, type Floats, imagOf, type Layout, realOf } from './layout.js';
import { type MatrixLoops, type Pass, Vectors } from './layout.js';
import { complex } from './loops/complex.js';
import { real } from './loops/real.js';
import { vectors } from './loops/vectors.js';
import { type VectorLoops, vectorLoops } from './precisions.js';
import { complex as singleComplex } from './single/complex.js';
import { real as singleReal } from './single/real.js';

/** What is done to a matrix before it multiplies: nothing, a transposition, or a conjugate transposition. */
export type Op = 'N' | 'T' | 'C';

/** Rows that the columns of a group must share, for the group's loop to repay its start. */
const SHARED_ROWS = 6;

const forX = /* @__PURE__ */ new Spare();
const forY = /* @__PURE__ */ new Spare();

/** Runs a pass over what counts of the columns from `left` up to `right`, in the rows from `from` up to `to`. */
function sweep(
  pass: Pass,
  size: number,
  a: Layout,
  v: Vectors,
  left: number,
  right: number,
  from: number,
  to: number,
): void {
  let done = left;
  for (let j = left; j + size <= right && a.below + a.above >= SHARED_ROWS + size; j += size) {
    const first = a.first(j + size - 1, from);
    const end = a.end(j, to);
    if (end - first < SHARED_ROWS) continue;
    if (done < j) pass.ragged(a, v, done, j, from, to);
    done = j + size;
    if (a.first(j, from) < first) pass.ragged(a, v, j, done - 1, from, first);
    pass.group(a, v, j, first, end);
    if (a.end(done - 1, to) > end) pass.ragged(a, v, j + 1, done, end, to);
  }
  if (done < right) pass.ragged(a, v, done, right, from, to);
}

function clear(y: Float64Array, count: number): void {
  if (count > 128) y.fill(0, 0, count);
  else for (let i = 0; i < count; i++) y[i] = 0;
}

/** The operations for one type of entry. No matrix is empty, and no increment is zero. */
class Level2 {
  private readonly width: Width;
  private readonly single: boolean;
  private readonly loops: MatrixLoops;
  private readonly gather: VectorLoops['gather'];
  private readonly scatter: VectorLoops['scatter'];

  constructor(field: Field) {
    this.width = field.width;
    this.single = field.single;
    this.loops = field.width === 1 ? (field.single ? singleReal : real) : field.single ? singleComplex : complex;
    ({ gather: this.gather, scatter: this.scatter } = vectorLoops(field));
  }

  /** y ← α·op(A)·x + β·y. */
  multiply(
    op: Op,
    alpha: Coefficient,
    a: Layout,
    x: Floats,
    incx: number,
    beta: Coefficient,
    y: Floats,
    incy: number,
  ): void {
    const length = op === 'N' ? a.rows : a.cols;
    const sum = this.scaled(length, beta, y, incy);
    if (!equals(alpha, 0)) {
      const given = this.dense(forX, op === 'N' ? a.cols : a.rows, x, incx);
      const v = new Vectors(given, sum, realOf(alpha), imagOf(alpha), op === 'C' ? -1 : 1);
      this.run(op === 'N' ? this.loops.product : this.loops.transposed, a, v);
    }
    if (sum !== y) this.scatter(this.width, length, sum, y, incy);
  }

  /** y ← α·A·x + β·y, for the Hermitian A of which `a` is a triangle. */
  multiplyHermitian(
    lower: boolean,
    alpha: Coefficient,
    a: Layout,
    x: Floats,
    incx: number,
    beta: Coefficient,
    y: Floats,
    incy: number,
  ): void {
    const sum = this.scaled(a.rows, beta, y, incy);
    if (!equals(alpha, 0)) {
      const v = new Vectors(this.dense(forX, a.rows, x, incx), sum, realOf(alpha), imagOf(alpha), 1);
      this.loops.addDiagonal(a, v);
      this.run(this.loops.mirrored, a.strict(lower), v);
    }
    if (sum !== y) this.scatter(this.width, a.rows, sum, y, incy);
  }

  /** x ← op(A)·x. */
  multiplyTriangular(lower: boolean, op: Op, unit: boolean, a: Layout, x: Floats, incx: number): void {
    const given = this.copied(forX, a.rows, x, incx);
    const sum = this.scaled(a.rows, unit ? 1 : 0, x, incx);
    const v = new Vectors(given, sum, 1, 0, op === 'C' ? -1 : 1);
    this.run(op === 'N' ? this.loops.product : this.loops.transposed, unit ? a.strict(lower) : a, v);
    if (sum !== x) this.scatter(this.width, a.rows, sum, x, incx);
  }

  /** x ← op(A)⁻¹·x. */
  solveTriangular(lower: boolean, op: Op, unit: boolean, triangle: Layout, x: Floats, incx: number): void {
    const { loops } = this;
    const a = triangle.strict(lower);
    const n = a.rows;
    const y = this.dense(forY, n, x, incx);
    const v = new Vectors(y, y, -1, 0, op === 'C' ? -1 : 1);
    const byRows = op !== 'N';
    const forward = lower !== byRows;
    const block = a.below + a.above < 4 * SHARED_ROWS ? n : 4;
    for (let solved = 0; solved < n; solved += block) {
      const left = forward ? solved : Math.max(0, n - solved - block);
      const right = forward ? Math.min(n, solved + block) : n - solved;
      const from = lower ? right : 0;
      const to = lower ? n : left;
      if (byRows && from < to) sweep(loops.transposed, loops.size, a, v, left, right, from, to);
      loops.substitute(a, v, left, right, forward, byRows, unit);
      if (!byRows && from < to) sweep(loops.product, loops.size, a, v, left, right, from, to);
    }
    if (y !== x) this.scatter(this.width, n, y, x, incx);
  }

  /** A += α·x·yᵀ, or with a `sign` of −1, α·x·yᴴ. */
  update(sign: number, alpha: Coefficient, x: Floats, incx: number, y: Floats, incy: number, a: Layout): void {
    if (equals(alpha, 0)) return;
    const v = new Vectors(
      this.dense(forX, a.rows, x, incx),
      this.dense(forY, a.cols, y, incy),
      realOf(alpha),
      imagOf(alpha),
      sign,
    );
    this.run(this.loops.rankOne, a, v);
  }

  /** A triangle of a Hermitian A gains α·x·xᴴ, or with y, α·x·yᴴ + ᾱ·y·xᴴ. */
  updateHermitian(alpha: Coefficient, a: Layout, x: Floats, incx: number, y?: Floats, incy: number = 1): void {
    if (equals(alpha, 0)) return;
    const first = this.dense(forX, a.rows, x, incx);
    const second = y ? this.dense(forY, a.rows, y, incy) : first;
    this.run(
      y ? this.loops.rankTwo : this.loops.rankOne,
      a,
      new Vectors(first, second, realOf(alpha), imagOf(alpha), -1),
    );
    if (this.width === 2) for (let j = 0; j < a.cols; j++) a.data[2 * (a.top(j) + j) + 1] = 0;
  }

  private run(pass: Pass, a: Layout, v: Vectors): void {
    sweep(pass, this.loops.size, a, v, 0, a.cols, 0, a.rows);
  }

  private copied(spare: Spare, n: number, x: Floats, inc: number): Float64Array {
    const room = spare.doubles(this.width * n);
    this.gather(this.width, n, x, inc, room);
    return room;
  }

  private dense(spare: Spare, n: number, x: Floats, inc: number): Float64Array {
    return inc === 1 && !this.single ? (x as Float64Array) : this.copied(spare, n, x, inc);
  }

  /** β·y, dense. If β is zero, y is not read. */
  private scaled(n: number, beta: Coefficient, y: Floats, inc: number): Float64Array {
    const isZero = equals(beta, 0);
    const room = isZero && (inc !== 1 || this.single) ? forY.doubles(this.width * n) : this.dense(forY, n, y, inc);
    if (isZero) clear(room, this.width * n);
    else if (!equals(beta, 1)) vectors.scale(this.width, n, realOf(beta), imagOf(beta), room, 1);
    return room;
  }
}

const made: Level2[] = [];

export const level2 = (field: Field): Level2 => (made[field.width - (field.single ? -1 : 1)] ??= new Level2(field));
