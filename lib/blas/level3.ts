// Level 3 on top of the general product, after Kågström, Ling and Van Loan. The views are of the caller's arrays, in
// either precision. What is written has dense columns and is not empty.
import { fullSquareUpTo, substitutionUpTo } from '../core/crossovers.js';
import { LOWER, type Matrix, type Operand, STRICTLY_LOWER, STRICTLY_UPPER, UPPER } from '../core/matrix.js';
import { footprint } from '../core/workspace.js';
import { halves, middle, otherTriangle, type Triangle } from '../primitives/triangular/halves.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { type Arithmetic, compute, isFinite, rescale, setDiagonal, transfer } from './arithmetic.js';
import { type Coefficient, equals, type Field, imagOf, realOf } from './layout.js';

const partOf = (triangle: Triangle) => (triangle === 'lower' ? LOWER : UPPER);
const beyond = (triangle: Triangle) => (triangle === 'lower' ? STRICTLY_UPPER : STRICTLY_LOWER);

/** α·b as a real coefficient, which is all that the kernels take, times a view that they can read. */
function withRealFactor(on: Arithmetic, alpha: Coefficient, b: Operand): [number, Operand] {
  // A factor beyond single's range may still give a product within it.
  const size = Math.abs(realOf(alpha));
  if (imagOf(alpha) === 0 && (!on.narrow || (size > 1e-37 && size < 1e38))) return [realOf(alpha), on.reach(b)];
  const copy = on.copyOf(b);
  rescale([realOf(alpha), b.imagSign * imagOf(alpha)], copy.hasDenseColumns ? copy : copy.t);
  return [1, copy];
}

/** c ← α·a·b + β·c, for an `a` that the products can read. With `flipped`, that is done to the transpose of c. */
function addProduct(
  on: Arithmetic,
  alpha: Coefficient,
  a: Operand,
  b: Operand,
  beta: Coefficient,
  c: Matrix,
  flipped: boolean,
): void {
  const sum = equals(beta, 0) && !on.inPlace ? on.room(c.rows, c.cols) : on.reach(c);
  const isReal = imagOf(beta) === 0;
  if (!isReal) rescale(beta, sum);
  const [factor, right] = withRealFactor(on, alpha, b);
  on.gemm(factor, a, right, isReal ? realOf(beta) : 1, flipped ? sum.t : sum);
  if (sum !== c) transfer(sum, c);
}

/** c ← α·a·b + β·c. */
export function multiply(field: Field, alpha: Coefficient, a: Operand, b: Operand, beta: Coefficient, c: Matrix): void {
  if (equals(alpha, 0) || a.cols === 0) return rescale(beta, c);
  compute(field, [a, b, c], 0, (on) => addProduct(on, alpha, on.reach(a), b, beta, c, false));
}

/** A symmetric or Hermitian matrix, of which one triangle is stored. */
export interface Mirrored {
  readonly view: Matrix;
  readonly triangle: Triangle;
  readonly hermitian: boolean;
}

/** c ← α·a·b + β·c, or α·b·a + β·c. */
export function multiplyMirrored(
  field: Field,
  left: boolean,
  alpha: Coefficient,
  a: Mirrored,
  b: Operand,
  beta: Coefficient,
  c: Matrix,
): void {
  if (equals(alpha, 0)) return rescale(beta, c);
  compute(field, [a.view, b, c], 0, (on) => {
    const whole = on.copyOf(a.view, partOf(a.triangle));
    transfer(a.hermitian ? whole.h : whole.t, whole, beyond(a.triangle));
    if (a.hermitian) setDiagonal(whole, 1, 0);
    addProduct(on, alpha, left ? whole : whole.t, left ? b : b.t, beta, c, !left);
  });
}

/** Adds α·a·b to the lower triangle of c, and spoils entries near the diagonal in the upper one. */
function addToLower(on: Arithmetic, alpha: number, a: Operand, b: Operand, c: Matrix): void {
  if (c.rows <= 2 * fullSquareUpTo()) return on.gemm(alpha, a, b, 1, c);
  const cut = 2 * middle(c.rows >> 1);
  addToLower(on, alpha, a.block(0, 0, cut), b.columns(0, cut), c.block(0, 0, cut, cut));
  on.gemm(alpha, a.block(cut, 0), b.columns(0, cut), 1, c.block(cut, 0, c.rows - cut, cut));
  addToLower(on, alpha, a.block(cut, 0), b.columns(cut), c.block(cut, cut));
}

/** c ← α·a·a* + β·c, or with b, α·a·b* + (α·a·b*)* + β·c, where * is the transposition that leaves c as it is. */
export function updateMirrored(
  field: Field,
  alpha: Coefficient,
  a: Operand,
  b: Operand | undefined,
  beta: Coefficient,
  c: Mirrored,
): void {
  const { view, triangle, hermitian } = c;
  const part = partOf(triangle);
  const star = (x: Operand) => (hermitian ? x.h : x.t);
  if (equals(alpha, 0) || a.cols === 0) {
    rescale(beta, view, part);
    if (equals(beta, 1)) return;
  } else {
    compute(field, [a, a, view], 0, (on) => {
      const sum = on.room(view.rows, view.cols);
      rescale(0, sum);
      if (!equals(beta, 0)) transfer(view, sum, part);
      rescale(beta, sum, part);
      const [factor, scaled] = withRealFactor(on, alpha, a);
      const other = b || factor !== alpha ? on.reach(b ?? a) : scaled;
      const add = (x: Operand, y: Operand) =>
        triangle === 'lower' ? addToLower(on, factor, x, y, sum) : addToLower(on, factor, y.t, x.t, sum.t);
      add(scaled, star(other));
      if (b) add(other, star(scaled));
      transfer(sum, view, part);
    });
  }
  if (hermitian) setDiagonal(view, 1, 0);
}

/** A stored triangle, and the side from which it acts once `op` has been applied to it. */
export interface Triangular {
  readonly view: Matrix;
  readonly triangle: Triangle;
  readonly unit: boolean;
  readonly left: boolean;
  op(a: Operand): Operand;
}

/** The factor that acts from the left: on b, or on its transpose. `stored` stands for `t.view`. */
function fromLeft(t: Triangular, stored: Operand): [Triangle, Operand] {
  const factor = t.op(stored);
  return [(factor === stored) === t.left ? t.triangle : otherTriangle(t.triangle), t.left ? factor : factor.t];
}

/** b ← α·t·b, or α·b·t. */
export function multiplyByTriangle(field: Field, alpha: Coefficient, t: Triangular, b: Matrix): void {
  if (equals(alpha, 0)) return rescale(0, b);
  compute(field, [t.view, b, b], 0, (on) => {
    const square = on.copyOf(t.view, partOf(t.triangle));
    rescale(0, square, beyond(t.triangle));
    if (t.unit) [1, 0].forEach((value, which) => setDiagonal(square, which as 0 | 1, value));
    const [factor, given] = withRealFactor(on, alpha, b);
    const result = on.room(b.rows, b.cols);
    // The zeros of a square would spread a NaN or an infinity to rows that it does not belong in.
    const leaf = isFinite(given) ? 2 * fullSquareUpTo() : 1;
    const recurse = (triangle: Triangle, part: Operand, x: Matrix, y: Matrix): void => {
      if (part.rows <= leaf) return on.gemm(factor, part, x, 0, y);
      const { t1, t2, coupling, b1, b2 } = halves(triangle, part, x);
      const { b1: y1, b2: y2 } = halves(triangle, part, y);
      recurse(triangle, t1, b1, y1);
      recurse(triangle, t2, b2, y2);
      on.gemm(factor, coupling, b1, 1, y2);
    };
    recurse(...fromLeft(t, square), (t.left ? given : given.t) as Matrix, t.left ? result : result.t);
    transfer(result, b);
  });
}

/** As `solveTriangular`, with the products in single precision and the substitutions in double. */
function solveInSingle(on: Arithmetic, triangle: Triangle, t: Operand, b: Matrix, unit: boolean): void {
  if (t.rows > substitutionUpTo()) {
    const { t1, t2, coupling, b1, b2 } = halves(triangle, t, b);
    solveInSingle(on, triangle, t1, b1, unit);
    on.gemm(-1, coupling, b1, 1, b2);
    return solveInSingle(on, triangle, t2, b2, unit);
  }
  const { ws } = on;
  ws.frame(() => {
    const wideT = ws.uncleared(t.rows, t.rows);
    const along = b.hasDenseColumns ? b : b.t;
    const wideB = ws.uncleared(along.rows, along.cols);
    transfer(t, wideT, partOf(triangle));
    transfer(along, wideB);
    solveTriangular(triangle, wideT, along === b ? wideB : wideB.t, unit ? 'unit' : 'stored');
    transfer(wideB, along);
  });
}

/** b ← α·t⁻¹·b, or α·b·t⁻¹. */
export function solveWithTriangle(field: Field, alpha: Coefficient, t: Triangular, b: Matrix): void {
  if (equals(alpha, 0)) return rescale(0, b);
  const leaf = Math.min(substitutionUpTo(), t.view.rows);
  const widened = field.single ? footprint(leaf + 8, leaf + (t.left ? b.cols : b.rows) + 8, 1) : 0;
  compute(field, [t.view, b], widened, (on) => {
    const [triangle, factor] = fromLeft(t, on.inPlace ? t.view : on.copyOf(t.view, partOf(t.triangle)));
    const x = on.reach(b);
    rescale(alpha, x);
    if (on.narrow) solveInSingle(on, triangle, factor, t.left ? x : x.t, t.unit);
    else solveTriangular(triangle, factor, t.left ? x : x.t, t.unit ? 'unit' : 'stored');
    if (x !== b) transfer(x, b);
  });
}
