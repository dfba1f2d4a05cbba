import type { Matrix, Operand } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Diagonal, Triangle } from './halves.js';

/** b ← t⁻¹·b, for a triangle with `reach` diagonals beside the main one. Nothing outside them is read. */
export function solveBandTriangular(
  triangle: Triangle,
  t: Operand,
  reach: number,
  b: Matrix,
  diagonal: Diagonal = 'stored',
): void {
  if (triangle === 'upper') return solveBandTriangular('lower', t.flipRows.flipCols, reach, b.flipRows, diagonal);
  const byColumns = Math.abs(t.rowStep) < Math.abs(t.colStep);
  const substitute = b.width === 2 ? substituteComplex : byColumns ? substituteByColumns : substituteReal;
  for (let j = 0; j < b.cols; j++) substitute(t, reach, b.col(j), diagonal === 'unit');
}

/** It rounds as `substituteReal` does, but runs through a band that is stored by columns in order. */
function substituteByColumns(l: Operand, reach: number, b: Matrix, unit: boolean): void {
  const { data: t, rowStep: tStep } = l;
  const { data: x, rowStep: xStep, rows } = b;
  for (let k = 0; k < rows; k++) {
    let p = l.index(k, k);
    let q = b.index(k, 0);
    const unknown = unit ? x[q] : (x[q] /= t[p]);
    for (let count = Math.min(reach, rows - k - 1); count > 0; count--) x[(q += xStep)] -= t[(p += tStep)] * unknown;
  }
}

function substituteReal(l: Operand, reach: number, b: Matrix, unit: boolean): void {
  const { data: t, colStep: tStep } = l;
  const { data: x, rowStep: xStep } = b;
  for (let i = 0; i < b.rows; i++) {
    const first = Math.max(0, i - reach);
    let p = l.index(i, first);
    let q = b.index(first, 0);
    let sum = b.get(i);
    for (let k = first; k < i; k++, p += tStep, q += xStep) sum -= t[p] * x[q];
    x[q] = unit ? sum : sum / t[p];
  }
}

function substituteComplex(l: Operand, reach: number, b: Matrix, unit: boolean): void {
  const { data: t, colStep: tStep, imagSign } = l;
  const { data: x, rowStep: xStep } = b;
  for (let i = 0; i < b.rows; i++) {
    const first = Math.max(0, i - reach);
    let p = l.index(i, first);
    let q = b.index(first, 0);
    let re = b.get(i);
    let im = b.imag(i);
    for (let k = first; k < i; k++, p += tStep, q += xStep) {
      re -= t[p] * x[q] - imagSign * t[p + 1] * x[q + 1];
      im -= t[p] * x[q + 1] + imagSign * t[p + 1] * x[q];
    }
    if (unit) b.set(i, 0, re, im);
    else b.put(i, 0, new Complex(re, im).over(l.at(i, i)));
  }
}
