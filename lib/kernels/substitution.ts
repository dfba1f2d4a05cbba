import type { Matrix, Operand } from '../core/matrix.js';
import { substituteRow } from './portable/substitution.js';
import { complex, real } from './simd/binaries/substitution.js';
import { current, inHeap } from './simd/heap.js';

/** b ← l⁻¹·b, for a small lower triangle. With `unit`, its diagonal is taken to be ones. */
export function substitute(l: Operand, b: Matrix, unit: boolean): void {
  if (inHeap(l) && inHeap(b)) {
    // prettier-ignore
    current.heap!.instance(b.width === 1 ? real : complex).substitute(
      l.rows, b.cols, Number(unit),
      8 * l.offset, 8 * l.rowStep, 8 * l.colStep, l.imagSign,
      8 * b.offset, 8 * b.rowStep, 8 * b.colStep,
    );
    return;
  }
  for (let i = 0; i < l.rows; i++) substituteRow(l, b, i, unit);
}
