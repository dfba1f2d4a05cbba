// The diagonal blocks of a Schur form: their standard shape, and their eigenvalues.
import type { Matrix } from '../core/matrix.js';
import { Complex, hypot, scaleToUnit, sign } from '../core/scalars.js';
import { maxAbs } from '../dense/entries.js';
import { scale } from '../kernels/index.js';
import { svd2x2 } from '../rotations/svd2x2.js';
import { type Pencil, rotationOf } from './pencil.js';
import { blockAt, roots, type TwoByTwo } from './two-by-two.js';

/** λ = α/β, with β ≥ 0. In a real problem a complex λ comes just before its conjugate, and has Im α > 0. */
export interface Eigenvalue {
  readonly alpha: Complex;
  readonly beta: number;
}

/** For a diagonal block of B, with its entries b₁ and b₂ in units of `unit`: A·B⁻¹·b₁·b₂, which needs no division. */
function crossMultiplied({ a, b }: Pencil, k: number): { m: TwoByTwo; b1: number; b2: number; unit: number } {
  const factor = b ? scaleToUnit(2 * Math.max(b.get(k, k), b.get(k + 1, k + 1))) : 1;
  const [b1, b2] = b ? [factor * b.get(k, k), factor * b.get(k + 1, k + 1)] : [1, 1];
  const [a11, a12, a21, a22] = blockAt(a, k);
  return { m: [a11.scaled(b2), a12.scaled(b1), a21.scaled(b2), a22.scaled(b1)], b1, b2, unit: 1 / factor };
}

/** Makes the 2×2 block of B diagonal and nonnegative, by its SVD. */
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
  pencil.rotateRows(k, { c: cl, s: new Complex(sl) }, k);
  pencil.rotateColumns(k, { c: cr, s: new Complex(sr) }, k + 2);
  b.set(k, k, max);
  b.set(k, k + 1, 0);
  b.set(k + 1, k, 0);
  b.set(k + 1, k + 1, min);
  for (const j of [k, k + 1]) pencil.makeNonnegative(j, j, k + 2);
}

/** Makes the diagonal of a real 2×2 block equal, by a similarity. */
function equalizeDiagonal(pencil: Pencil, k: number): void {
  const [a, b, c, d] = blockAt(pencil.a, k).map(({ re }) => re);
  // The tangent of twice the angle is (d − a)/(b + c).
  const cosine = hypot(b + c, d - a) + Math.abs(b + c);
  pencil.turn(k, rotationOf(new Complex(cosine), new Complex(sign(b + c) * (d - a))), k, k + 2);
  for (const j of [k, k + 1]) pencil.a.set(j, j, (a + d) / 2);
}

/** Makes the block triangular, unless it is real and its eigenvalues are not. Returns whether it did. */
function split(pencil: Pencil, k: number): boolean {
  const { a, b } = pencil;
  if (a.abs(k + 1, k) === 0) return true;
  const { m, b1 } = crossMultiplied(pencil, k);
  const { first, second, gap } = roots(m);
  if (a.width === 1 && gap.im !== 0) return false;
  const toEigenvector = rotationOf(gap, a.at(k + 1, k).scaled(b1));
  if (b) {
    pencil.rotateColumns(k, toEigenvector, k + 2);
    // The first columns of A and B are now parallel. The one with the greater share of its block is the more accurate.
    const share = (x: Matrix): number => maxAbs(x.block(k, k, 2, 1)) / maxAbs(x.block(k, k, 2, 2));
    pencil.zeroByRows(share(a) > share(b) ? a : b, k + 1, k);
    b.set(k + 1, k, 0);
    for (const j of [k, k + 1]) pencil.makeNonnegative(j, j, k + 2);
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

function conjugatePair(pencil: Pencil, k: number): Eigenvalue[] {
  const { m, b1, b2, unit } = crossMultiplied(pencil, k);
  const mean = Math.sqrt(b1 * b2);
  const alpha = new Complex((m[0].re + m[3].re) / 2 / mean, Math.abs(roots(m).gap.im) / mean);
  return [alpha, alpha.conj].map((alpha) => ({ alpha, beta: mean * unit }));
}

/** The eigenvalues of a pencil that is in Schur form from row `converged` on. Above that, its diagonal. */
export function eigenvalues(pencil: Pencil, converged: number): Eigenvalue[] {
  const { a, b } = pencil;
  const values: Eigenvalue[] = [];
  for (let k = 0; k < a.rows; k = values.length) {
    if (k >= converged && k + 1 < a.rows && a.get(k + 1, k) !== 0) values.push(...conjugatePair(pencil, k));
    else values.push({ alpha: a.at(k, k), beta: b ? b.get(k, k) : 1 });
  }
  return values;
}
