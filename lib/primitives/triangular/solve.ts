import { substitutionUpTo } from '../../core/crossovers.js';
import type { Matrix, Operand } from '../../core/matrix.js';
import { gemm } from '../../kernels/index.js';
import { substitute } from '../../kernels/substitution.js';
import { type Diagonal, halves, type Triangle } from './halves.js';

/** b ← t⁻¹·b, for a square t. For b·t⁻¹, pass both transposes and name the other triangle. */
export function solveTriangular(triangle: Triangle, t: Operand, b: Matrix, diagonal: Diagonal = 'stored'): void {
  if (t.rows > (b.cols === 1 ? 2 : 1) * substitutionUpTo()) {
    const { t1, t2, coupling, b1, b2 } = halves(triangle, t, b);
    solveTriangular(triangle, t1, b1, diagonal);
    gemm(-1, coupling, b1, 1, b2);
    solveTriangular(triangle, t2, b2, diagonal);
  } else if (triangle === 'upper') {
    solveTriangular('lower', t.flipRows.flipCols, b.flipRows, diagonal);
  } else {
    substitute(t, b, diagonal === 'unit');
  }
}

/** The place, counted from 1, of the first zero on the diagonal; 0 if there is none. */
export function firstZeroPivot(t: Operand): number {
  for (let i = 0; i < Math.min(t.rows, t.cols); i++) if (t.abs(i, i) === 0) return i + 1;
  return 0;
}
