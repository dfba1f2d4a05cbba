// A function of a Hermitian matrix is that function of its eigenvalues, which is faster than the Schur method and keeps
// the symmetry.
import type { Operand } from '../../lib/core/matrix.js';
import type { Complex } from '../../lib/core/scalars.js';
import { scale } from '../../lib/kernels/index.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { product } from '../base/product.js';
import { type Matrix, viewOf } from '../matrix.js';

/** Whether a is Hermitian to within the rounding of each entry, so that a small block is not judged by a large one. */
export function isHermitian(a: Operand, epsilon: number): boolean {
  for (let j = 0; j < a.cols; j++) {
    for (let i = j; i < a.rows; i++) {
      const gap = Math.abs(a.get(i, j) - a.get(j, i)) + Math.abs(a.imag(i, j) + a.imag(j, i));
      if (gap > 0 && gap > 4 * epsilon * a.abs(i, j) && !isNoise(a, i, j, gap / (4 * epsilon))) return false;
    }
  }
  return true;
}

/** The terms of a product such as V·D·Vᴴ are as large as its diagonal allows, even where their sum is small. */
const isNoise = (a: Operand, i: number, j: number, terms: number): boolean =>
  terms <= Math.sqrt(a.abs(i, i)) * Math.sqrt(a.abs(j, j));

/** x ← (x + xᴴ)/2. */
export function symmetrize(matrix: Matrix): Matrix {
  const x = viewOf(matrix);
  for (let j = 0; j < x.cols; j++) {
    for (let i = j; i < x.rows; i++) {
      const [re, im] = [x.get(i, j) / 2 + x.get(j, i) / 2, x.imag(i, j) / 2 - x.imag(j, i) / 2];
      x.set(j, i, re, -im);
      x.set(i, j, re, im);
    }
  }
  return matrix;
}

/** V·diag(images)·Vᴴ. */
export function fromEigenvectors(vectors: Matrix, images: Complex[]): Matrix {
  const isReal = images.every(({ im }) => im === 0);
  const v = viewOf(isReal ? vectors : toComplex(vectors));
  const scaled = viewOf(copyOf(v));
  images.forEach((image, j) => scale(image, scaled.col(j)));
  const result = product(scaled, v.h);
  return isReal ? symmetrize(result) : result;
}
