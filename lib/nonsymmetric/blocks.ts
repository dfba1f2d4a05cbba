// The diagonal blocks of a Schur form: their standard shape, and their eigenvalues.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Precision } from '../core/precision.js';
import { Complex, hypot, scaleToUnit, sign } from '../core/scalars.js';
import { maxAbs, oneNorm } from '../primitives/dense/entries.js';
import { scale } from '../kernels/index.js';
import { svd2x2 } from '../primitives/rotations/svd2x2.js';
import { type Pencil, type Rotation, rotationOf } from './pencil.js';
import { conjugate, type Eigenvalue } from './spectrum.js';
import { blockAt, roots } from './two-by-two.js';

/** The order of the diagonal block that starts at row k. */
export const blockOrder = (a: Operand, k: number): number =>
  a.width === 1 && k + 1 < a.rows && a.get(k + 1, k) !== 0 ? 2 : 1;

/** The first row of the diagonal block that holds row k. */
export const blockStart = (a: Operand, k: number): number => (k > 0 && blockOrder(a, k - 1) === 2 ? k - 1 : k);

/**
 * For a real 2×2 block with B's part diagonal: its eigenvalue above the real axis, if it has one.
 * Fortran's `dtgevc` finds a pencil's pair anew from the block, and near a double eigenvalue its vectors fit ours only
 * if both round alike. Hence Van Loan's formula, on blocks of norm 1.
 */
export function complexEigenvalue({ a, b }: Pencil, k: number): Eigenvalue | undefined {
  if (!b) {
    const { im } = roots(blockAt(a, k)).gap;
    return im === 0
      ? undefined
      : { alpha: new Complex(a.get(k, k) + (a.get(k + 1, k + 1) - a.get(k, k)) / 2, Math.abs(im)), beta: 1 };
  }
  const [aNorm, bNorm] = [a, b].map((m) => oneNorm(m.block(k, k, 2, 2)));
  const [a11, a12, a21, a22] = blockAt(a, k, 1 / aNorm).map(({ re }) => re);
  const [b1, , , b2] = blockAt(b, k, 1 / bNorm).map(({ re }) => re);
  // Shift by the smaller ratio on the diagonal, which leaves the quadratic λ² − 2pλ − q.
  const [ratio1, ratio2] = [a11 * (1 / b1), a22 * (1 / b2)];
  const [shift, aOther, bOther] = Math.abs(ratio1) <= Math.abs(ratio2) ? [ratio1, a22, b2] : [ratio2, a11, b1];
  const p = ((aOther - shift * bOther) * (1 / bOther)) / 2;
  const q = a21 * ((1 / b1) * (1 / b2)) * a12;
  if (!(p * p + q < 0 && q > -Infinity)) return undefined;
  const mean = Math.sqrt(Math.abs(b1 * b2));
  return { alpha: new Complex(shift + p, Math.sqrt(-(p * p + q))).scaled(mean * aNorm), beta: mean * bNorm };
}

/** Makes the 2×2 block of B diagonal, nonnegative and falling, by its SVD. */
function diagonalizeB(pencil: Pencil, b: Matrix, k: number): void {
  if (b.width === 2) {
    // Phases on both columns and on the first row make the block real.
    pencil.makeNonnegative(k + 1, k + 1, k + 2);
    const { phase } = b.at(k, k + 1);
    for (const m of pencil.matrices) scale(phase.conj, m.row(k, k, pencil.reach.end - k));
    if (pencil.q) scale(phase, pencil.q.col(k));
    pencil.makeNonnegative(k, k, k + 2);
  }
  const { max, min, cl, sl, cr, sr } = svd2x2(b.get(k, k), b.get(k, k + 1), b.get(k + 1, k + 1));
  pencil.rotateRows(k, { c: new Complex(cl), s: new Complex(sl) }, k);
  pencil.rotateColumns(k, { c: new Complex(cr), s: new Complex(sr) }, k + 2);
  b.set(k, k, max);
  b.set(k + 1, k + 1, min);
  for (const j of [k, k + 1]) pencil.makeNonnegative(j, j, k + 2);
  b.set(k, k + 1, 0);
  b.set(k + 1, k, 0);
}

/** Makes the diagonal of a real 2×2 block equal, by a similarity. */
function equalizeDiagonal(pencil: Pencil, k: number): void {
  const [a, b, c, d] = blockAt(pencil.a, k).map(({ re }) => re);
  // The tangent of twice the angle is (d − a)/(b + c).
  const cosine = hypot(b + c, d - a) + Math.abs(b + c);
  pencil.turn(k, rotationOf(new Complex(cosine), new Complex(sign(b + c) * (d - a))), k, k + 2);
  for (const j of [k, k + 1]) pencil.a.set(j, j, (a + d) / 2);
}

/** Makes a 2×2 block of a pencil triangular, given the rotation that takes a right eigenvector to the first axis. */
export function splitAlong(pencil: Pencil, b: Matrix, k: number, toEigenvector: Rotation): void {
  const { a } = pencil;
  pencil.rotateColumns(k, toEigenvector, k + 2);
  // The first columns of A and B are now parallel. The one with the greater share of its block is the more accurate.
  const share = (x: Matrix): number => maxAbs(x.block(k, k, 2, 1)) / maxAbs(x.block(k, k, 2, 2)) || 0;
  pencil.zeroByRows(share(a) > share(b) ? a : b, k + 1, k);
  for (const m of [a, b]) m.set(k + 1, k, 0);
  for (const j of [k, k + 1]) pencil.makeNonnegative(j, j, k + 2);
}

/** Makes the block triangular, unless it is real and its eigenvalues are not. Returns whether it did. */
function split(pencil: Pencil, k: number): boolean {
  const { a, b } = pencil;
  if (a.abs(k + 1, k) === 0) return true;
  if (a.width === 1 && complexEigenvalue(pencil, k)) return false;
  // A·B⁻¹ times the determinant of B, which needs no division.
  const [a11, a12, a21, a22] = blockAt(a, k);
  const [b1, , , b2] = b ? blockAt(b, k, scaleToUnit(2 * b.get(k, k))).map(({ re }) => re) : [1, 0, 0, 1];
  const { first, second, gap } = roots([a11.scaled(b2), a12.scaled(b1), a21.scaled(b2), a22.scaled(b1)]);
  // At a double eigenvalue, rounding can leave a real problem's gap complex.
  const toEigenvector = rotationOf(a.width === 1 ? new Complex(sign(gap.re) * gap.abs) : gap, a21.scaled(b1));
  if (b) {
    splitAlong(pencil, b, k, toEigenvector);
  } else {
    pencil.turn(k, toEigenvector, k, k + 2);
    a.put(k, k, first);
    a.put(k + 1, k + 1, second);
  }
  a.set(k + 1, k, 0);
  return true;
}

/**
 * Gives a 2×2 block that has split off its final shape. It stays whole only for a conjugate pair in a real problem:
 * then B's block is diagonal and positive, or without B, the diagonal of A's is equal.
 */
export function standardizeBlock(pencil: Pencil, k: number): void {
  if (pencil.b) diagonalizeB(pencil, pencil.b, k);
  if (split(pencil, k) || pencil.b) return;
  equalizeDiagonal(pencil, k);
  // Rounding may have made the pair real.
  split(pencil, k);
}

/** x with the 24 bits of a single, by Veltkamp's splitting, which unlike `Math.fround` does not depend on the scale. */
function shortened(x: number): number {
  const large = x * (2 ** 29 + 1);
  return large - (large - x);
}

/**
 * Gives the diagonal blocks of a Schur form, from row `from` on, their final shape. Near a double eigenvalue, rounding a
 * pencil's block to single precision moves its pair by √ε, so that is done here, before the pair is read off it.
 */
export function standardizeForm(pencil: Pencil, { single }: Precision, from: number = 0): void {
  const { a, b } = pencil;
  for (let k = from, order: number; k < a.rows; k += order) {
    order = blockOrder(a, k);
    pencil.focus({ start: k, end: k + order });
    if (order === 1) {
      pencil.makeNonnegative(k, k, k + 1);
      continue;
    }
    const hasShape = b
      ? b.get(k, k + 1) === 0 && b.get(k, k) > 0 && b.get(k + 1, k + 1) > 0
      : a.get(k, k) === a.get(k + 1, k + 1);
    if (!hasShape) standardizeBlock(pencil, k);
    for (const m of single && b ? [a, b] : []) {
      for (const i of [k, k + 1]) for (const j of [k, k + 1]) m.set(i, j, shortened(m.get(i, j)));
    }
    if (!complexEigenvalue(pencil, k)) standardizeBlock(pencil, k);
  }
}

/** The eigenvalues of a pencil that is in Schur form from row `converged` on. Above that, its diagonal. */
export function eigenvalues(pencil: Pencil, converged: number): Eigenvalue[] {
  const { a, b } = pencil;
  const values: Eigenvalue[] = [];
  for (let k = 0; k < a.rows; k = values.length) {
    const pair = k >= converged && k + 1 < a.rows && a.get(k + 1, k) !== 0 && complexEigenvalue(pencil, k);
    if (pair) values.push(pair, conjugate(pair));
    else values.push({ alpha: a.at(k, k), beta: b ? b.get(k, k) : 1 });
  }
  return values;
}
