// Rotations of neighbouring rows or columns, as the QR and QZ algorithms make them. A rotation [c s; −s̄ c̄] is recorded
// as c, with s below it.
import type { Matrix, Operand } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import { isSafeSquare, scaleToUnit } from '../core/scalars.js';
import { across, at, down } from './simd/addresses.js';
import { complex, real } from './simd/binaries/rotation-chain.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

/** Records at (i, k) the rotation that takes entries (f, sign·g) of m, given by their places in its data, to (r, 0). */
export function recordZeroing(
  rotations: Matrix,
  i: number,
  k: number,
  m: Matrix,
  f: number,
  g: number,
  sign: number,
): void {
  const { data } = m;
  const isComplex = m.width === 2;
  let x = data[f];
  let y = sign * data[g];
  let xi = isComplex ? data[f + 1] : 0;
  let yi = isComplex ? sign * data[g + 1] : 0;
  if (y === 0 && yi === 0) {
    x = 1;
    xi = 0;
  } else if (!isSafeSquare(x * x + xi * xi + (y * y + yi * yi))) {
    const factor = scaleToUnit(Math.max(Math.abs(x), Math.abs(xi), Math.abs(y), Math.abs(yi)));
    x *= factor;
    xi *= factor;
    y *= factor;
    yi *= factor;
  }
  const r = Math.sqrt(x * x + xi * xi + (y * y + yi * yi));
  rotations.set(i, k, x / r, -xi / r);
  rotations.set(i + 1, k, y / r, -yi / r);
}

/**
 * Applies the rotation at (i, k) to `count` pairs of entries, `gap` apart, of which the first is at p and the next
 * `step` further.
 */
export function rotateEntries(
  rotations: Operand,
  i: number,
  k: number,
  data: Float64Array,
  p: number,
  gap: number,
  step: number,
  count: number,
): void {
  const { data: values, imagSign } = rotations;
  const record = rotations.index(i, k);
  const c = values[record];
  if (rotations.width === 1) {
    for (const s = values[record + 1]; count > 0; count--, p += step) {
      const x = data[p];
      const y = data[p + gap];
      data[p] = c * x + s * y;
      data[p + gap] = c * y - s * x;
    }
    return;
  }
  const ci = imagSign * values[record + 1];
  const s = values[record + 2];
  const si = imagSign * values[record + 3];
  for (; count > 0; count--, p += step) {
    const x = data[p];
    const xi = data[p + 1];
    const y = data[p + gap];
    const yi = data[p + gap + 1];
    data[p] = c * x - ci * xi + (s * y - si * yi);
    data[p + 1] = c * xi + ci * x + (s * yi + si * y);
    data[p + gap] = c * y + ci * yi - (s * x + si * xi);
    data[p + gap + 1] = c * yi - ci * y - (s * xi - si * x);
  }
}

/** For k from `from` up to `to`, applies rotation k to columns k and k + 1 of a, in the rows from `top` up to `bottom`. */
export function rotateChain(
  rotations: Operand,
  from: number,
  to: number,
  a: Matrix,
  top: number,
  bottom: number,
): void {
  const rows = bottom - top;
  if (rows <= 0 || to <= from) return;
  tally(4 * rows * (to - from));
  if (inHeap(a) && inHeap(rotations)) {
    const records = at(rotations) + from * across(rotations);
    const kernel = deferrableOf(a.width === 1 ? real : complex);
    kernel.rotateChain(
      to - from,
      records,
      across(rotations),
      rotations.imagSign,
      rows,
      8 * a.index(a.rowStep < 0 ? bottom - 1 : top, from),
      Math.abs(down(a)),
      across(a),
    );
    return;
  }
  for (let k = from; k < to; k++) rotateEntries(rotations, 0, k, a.data, a.index(top, k), a.colStep, a.rowStep, rows);
}
