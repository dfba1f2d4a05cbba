import type { Matrix, Operand } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';

/** Forward substitution for row i of b, once the rows above it are solved. */
export function substituteRow(l: Operand, b: Matrix, i: number, unit: boolean): void {
  const { data: t, colStep: tStep, imagSign } = l;
  const { data: x, rowStep: xStep, width } = b;
  const pivot = l.at(i, i);
  for (let j = 0; j < b.cols; j++) {
    let re = b.get(i, j);
    let p = l.index(i, 0);
    let q = b.index(0, j);
    if (width === 1) {
      for (let k = 0; k < i; k++, p += tStep, q += xStep) re -= t[p] * x[q];
      x[q] = unit ? re : re / pivot.re;
      continue;
    }
    let im = b.imag(i, j);
    for (let k = 0; k < i; k++, p += tStep, q += xStep) {
      re -= t[p] * x[q] - imagSign * t[p + 1] * x[q + 1];
      im -= t[p] * x[q + 1] + imagSign * t[p + 1] * x[q];
    }
    if (unit) b.set(i, j, re, im);
    else b.put(i, j, new Complex(re, im).over(pivot));
  }
}
