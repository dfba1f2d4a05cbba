// Forward substitution with a small triangle, on four registers of right-hand sides at a time: eight real ones, or four
// complex. Past the last column the pointers repeat it.
import { divide } from './division';
import { COMPLEX, crossed, direct, loadApart, loadScalar, scratch, times } from './lanes';

export { setScratch } from './lanes';

/** The columns in a register. */
const LANES = 2 / WIDTH;

/** Register r of the row at p, in a group that ends with column `last`. */
function gather(p: usize, step: isize, last: i32, r: i32): v128 {
  const first = p + min(LANES * r, last) * step;
  return COMPLEX ? v128.load(first) : loadApart(first, p + min(2 * r + 1, last) * step);
}

/** Writes a solved register back, and to `packed` for the rows below. */
function scatter(p: usize, step: isize, last: i32, r: i32, x: v128, packed: usize): void {
  v128.store(packed + 16 * r, x);
  const first = p + min(LANES * r, last) * step;
  if (COMPLEX) return v128.store(first, x);
  v128.store64_lane(first, x, 0);
  v128.store64_lane(p + min(2 * r + 1, last) * step, x, 1);
}

/** B ← L⁻¹·B. */
export function substitute(
  order: i32,
  cols: i32,
  unit: bool,
  l: usize,
  lRow: isize,
  lCol: isize,
  imagSign: f64,
  b: usize,
  bRow: isize,
  bCol: isize,
): void {
  for (let last = cols - 1; last >= 0; last -= 4 * LANES, b += 4 * LANES * bCol) {
    for (let i = 0, row = b; i < order; i++, row += bRow) {
      let x0 = inline.always(gather(row, bCol, last, 0));
      let x1 = inline.always(gather(row, bCol, last, 1));
      let x2 = inline.always(gather(row, bCol, last, 2));
      let x3 = inline.always(gather(row, bCol, last, 3));
      let entry = l + i * lRow;
      let packed = scratch;
      for (let k = 0; k < i; k++, entry += lCol, packed += 64) {
        const z = loadScalar(entry, imagSign);
        const d = direct(z);
        const c = crossed(z);
        x0 = f64x2.sub(x0, times(d, c, v128.load(packed)));
        x1 = f64x2.sub(x1, times(d, c, v128.load(packed, 16)));
        x2 = f64x2.sub(x2, times(d, c, v128.load(packed, 32)));
        x3 = f64x2.sub(x3, times(d, c, v128.load(packed, 48)));
      }
      if (!unit) {
        const pivot = loadScalar(entry, imagSign);
        x0 = inline.always(divide(x0, pivot));
        x1 = inline.always(divide(x1, pivot));
        x2 = inline.always(divide(x2, pivot));
        x3 = inline.always(divide(x3, pivot));
      }
      inline.always(scatter(row, bCol, last, 0, x0, packed));
      inline.always(scatter(row, bCol, last, 1, x1, packed));
      inline.always(scatter(row, bCol, last, 2, x2, packed));
      inline.always(scatter(row, bCol, last, 3, x3, packed));
    }
  }
}
