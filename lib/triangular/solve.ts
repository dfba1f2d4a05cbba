import type { Matrix, Operand } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import { gemm } from '../kernels/index.js';
import { substitutionUpTo } from './crossovers.js';
import { type Diagonal, halves, type Triangle } from './halves.js';

/** Forward substitution for row i of b, once the rows above it are solved. */
function substituteRow(l: Operand, b: Matrix, i: number, diagonal: Diagonal): void {
  const { data: t, colStep: tStep, imagSign } = l;
  const { data: x, rowStep: xStep, width } = b;
  const pivot = l.at(i, i);
  for (let j = 0; j < b.cols; j++) {
    let re = b.get(i, j);
    let p = l.index(i, 0);
    let q = b.index(0, j);
    if (width === 1) {
      for (let k = 0; k < i; k++, p += tStep, q += xStep) re -= t[p] * x[q];
      x[q] = diagonal === 'unit' ? re : re / pivot.re;
      continue;
    }
    let im = b.imag(i, j);
    for (let k = 0; k < i; k++, p += tStep, q += xStep) {
      re -= t[p] * x[q] - imagSign * t[p + 1] * x[q + 1];
      im -= t[p] * x[q + 1] + imagSign * t[p + 1] * x[q];
    }
    if (diagonal === 'unit') b.set(i, j, re, im);
    else b.put(i, j, new Complex(re, im).over(pivot));
  }
}

/** b ← t⁻¹·b, for a square t. For b·t⁻¹, pass both transposes and name the other triangle. */
export function solveTriangular(triangle: Triangle, t: Operand, b: Matrix, diagonal: Diagonal = 'stored'): void {
  if (t.rows > substitutionUpTo()) {
    const { t1, t2, coupling, b1, b2 } = halves(triangle, t, b);
    solveTriangular(triangle, t1, b1, diagonal);
    gemm(-1, coupling, b1, 1, b2);
    solveTriangular(triangle, t2, b2, diagonal);
  } else if (triangle === 'upper') {
    solveTriangular('lower', t.flipRows.flipCols, b.flipRows, diagonal);
  } else {
    for (let i = 0; i < t.rows; i++) substituteRow(t, b, i, diagonal);
  }
}

/** The place, counted from 1, of the first zero on the diagonal; 0 if there is none. */
export function firstZeroPivot(t: Operand): number {
  for (let i = 0; i < Math.min(t.rows, t.cols); i++) if (t.abs(i, i) === 0) return i + 1;
  return 0;
}
