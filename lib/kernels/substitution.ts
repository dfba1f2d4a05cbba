import type { Matrix, Operand } from '../core/matrix.js';
import { borrowed } from './borrowed.js';
import { substituteRow } from './portable/substitution.js';
import { across, at, down } from './simd/addresses.js';
import { complex, real } from './simd/binaries/substitution.js';
import { current, inHeap } from './simd/heap.js';

/** b ← l⁻¹·b, for a small lower triangle. With `unit`, its diagonal is taken to be ones. */
export function substitute(l: Operand, b: Matrix, unit: boolean): void {
  if (borrowed.blas?.solveTriangular(true, l, b, unit)) return;
  if (inHeap(l) && inHeap(b)) {
    // prettier-ignore
    current.heap!.instance(b.width === 1 ? real : complex).substitute(
      l.rows, b.cols, Number(unit),
      at(l), down(l), across(l), l.imagSign,
      at(b), down(b), across(b),
    );
    return;
  }
  for (let i = 0; i < l.rows; i++) substituteRow(l, b, i, unit);
}
