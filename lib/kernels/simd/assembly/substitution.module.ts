// Forward substitution with a small triangle, on four registers of right-hand sides at a time: eight real ones, or four
// complex. Past the last column the pointers repeat it.
import { divide } from './division';
import {
  COMPLEX,
  crossed,
  direct,
  ENTRY,
  loadApart,
  loadScalar,
  product,
  scratch,
  storeScalar,
  sumLanes,
  times,
} from './lanes';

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

/** One right-hand side, which runs as L's columns do, one entry after another. */
function substituteOne(order: i32, unit: bool, l: usize, down: isize, across: isize, imagSign: f64, b: usize): void {
  for (let below = order - 1; below >= 0; below--, l += down + across, b += down) {
    let x = loadScalar(b, 1);
    if (!unit) storeScalar(b, (x = inline.always(divide(x, loadScalar(l, imagSign)))));
    if (!COMPLEX) x = direct(x);
    // An odd entry goes first, so that each pair is loaded as it was stored.
    let at = down;
    if (below % LANES) {
      store<f64>(b + at, load<f64>(b + at) - load<f64>(l + at) * f64x2.extract_lane(x, 0));
      at += down;
    }
    if (!COMPLEX) at += min(down, 0);
    for (let left = below; left >= LANES; left -= LANES, at += LANES * down) {
      const z = COMPLEX ? loadScalar(l + at, imagSign) : v128.load(l + at);
      v128.store(b + at, f64x2.sub(v128.load(b + at), COMPLEX ? product(z, x) : f64x2.mul(z, x)));
    }
  }
}

/** The same for any layout. */
// prettier-ignore
function substituteByRows(
  order: i32, unit: bool, l: usize, down: isize, across: isize, imagSign: f64, b: usize, step: isize,
): void {
  for (let i = 0; i < order; i++, l += down) {
    let x = loadScalar(b + i * step, 1);
    let p = l;
    let q = b;
    let k = 0;
    if (!COMPLEX && across == step && abs(step) == 8) {
      const back = min(step, 0);
      // The latest unknowns are still on their way to memory, and would hold up the load of a pair.
      for (; k + 4 <= i; k += 2, p += 2 * step, q += 2 * step) {
        x = f64x2.sub(x, f64x2.mul(v128.load(p + back), v128.load(q + back)));
      }
      x = f64x2(sumLanes(x), 0);
    }
    for (; k < i; k++, p += across, q += step) {
      const z = loadScalar(p, imagSign);
      x = f64x2.sub(x, COMPLEX ? product(z, v128.load(q)) : f64x2.mul(z, v128.load64_zero(q)));
    }
    storeScalar(q, unit ? x : inline.always(divide(x, loadScalar(p, imagSign))));
  }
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
  if (cols == 1 && lRow == bRow && abs(lRow) == ENTRY) return substituteOne(order, unit, l, lRow, lCol, imagSign, b);
  if (cols == 1) return substituteByRows(order, unit, l, lRow, lCol, imagSign, b, bRow);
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
