// Elimination seldom leaves an exact zero in a singular matrix: it leaves rounding error. These tests compare a pivot
// with its own error, not with the norm, so a matrix that is only badly scaled passes them.
import { Matrix, type Operand } from '../core/matrix.js';
import { EPSILON, hypot } from '../core/scalars.js';
import { range } from '../primitives/dense/permutations.js';
import { solveTriangular } from '../primitives/triangular/solve.js';

/** A pivot above this share of its column is not rounding error. */
const SUSPECT = 1e-6;
/** The multiple of its likely error up to which a pivot is lost. */
const MARGIN = 4;

interface Pivot {
  readonly k: number;
  /** Its size over that of the terms that were taken from it. */
  readonly ofTerms: number;
  /** Its size over that of U's column above it, which still tells where the terms are rounding errors themselves. */
  readonly ofColumn: number;
}

function weighPivot(lu: Operand, k: number): Pivot {
  let terms = Number.MIN_VALUE;
  let column = Number.MIN_VALUE;
  for (let j = 0; j < k; j++) {
    terms += lu.abs(k, j) * lu.abs(j, k);
    column += lu.abs(j, k);
  }
  return { k, ofTerms: lu.abs(k, k) / terms, ofColumn: lu.abs(k, k) / column };
}

/**
 * Takes an upper triangle t, and the x that ends in 1 and makes t·x zero in all rows but the last. Returns the norm of
 * the terms of each row of that product.
 */
function termsOfNullVector(t: Operand, diagonal: 'stored' | 'unit'): number[] {
  const k = t.rows - 1;
  const x = Matrix.of(new Float64Array(t.rows * t.width), t.rows, 1, t.width);
  for (let i = 0; i < k; i++) x.put(i, 0, t.at(i, k));
  solveTriangular('upper', t.block(0, 0, k, k), x.col(0, 0, k), diagonal);
  x.set(k, 0, 1);
  return range(t.rows).map((i) => {
    let size = (diagonal === 'unit' ? 1 : t.abs(i, i)) * x.abs(i);
    for (let j = i + 1; j <= k; j++) size = hypot(size, t.abs(i, j) * x.abs(j));
    return size;
  });
}

/**
 * To first order, an error E in L·U moves pivot k by yᵀ·E·x, where y and x are the null vectors that the leading block
 * would have without that pivot. Each product of an entry of L and one of U is taken to add an independent rounding.
 */
function isLost(lu: Operand, { k, ofTerms }: Pivot): boolean {
  if (ofTerms <= EPSILON) return true;
  const leading = lu.block(0, 0, k + 1, k + 1);
  const [left, right] = [termsOfNullVector(leading.t, 'unit'), termsOfNullVector(leading, 'stored')];
  const error = left.reduce((sum, size, i) => hypot(sum, EPSILON * size * right[i]), 0);
  return lu.abs(k, k) <= MARGIN * error && error < Infinity;
}

/** The place, from 1, of the first pivot in a square L·U that is zero to within rounding; 0 if there is none. */
export function firstLostPivot(lu: Operand): number {
  const suspects = range(lu.rows)
    .map((k) => weighPivot(lu, k))
    .filter(({ ofColumn }) => ofColumn <= SUSPECT);
  if (suspects.length === 0) return 0;
  const least = (share: keyof Pivot) => suspects.reduce((a, b) => (b[share] < a[share] ? b : a));
  const lost = (pivot: Pivot) => isLost(lu, pivot);
  // Each test costs O(n²), so the worst suspects decide whether the others are tried.
  return lost(least('ofTerms')) || lost(least('ofColumn')) ? suspects.find(lost)!.k + 1 : 0;
}
