// Gaussian elimination with partial pivoting on a panel with dense columns. Four steps reach the later columns in one
// pass, and round as they would one by one. A pivot is held as the bytes from the top of a column to its row.
import { divide } from './division';
import { COMPLEX, crossed, direct, ENTRY, loadScalar, storeScalar, swapped, times } from './lanes';

function exchange(p: usize, q: usize): void {
  const old = loadScalar(p, 1);
  storeScalar(p, loadScalar(q, 1));
  storeScalar(q, old);
}

/** Exchanges row i with row `pivots[i]`, for i = 0, 1, …, count − 1. */
export function exchangeRows(cols: i32, a: usize, step: isize, count: i32, pivots: usize): void {
  for (; cols > 0; cols--, a += step) {
    for (let i = 0; i < count; i++) inline.always(exchange(a + ENTRY * i, a + load<u32>(pivots + 4 * i)));
  }
}

/** |re| + |im| in both lanes, or the sizes of two real entries. */
function sizes(x: v128): v128 {
  return COMPLEX ? f64x2.add(f64x2.abs(x), swapped(f64x2.abs(x))) : f64x2.abs(x);
}

/** The first of the largest entries from `first` up to `end`. */
function largestEntry(first: usize, end: usize): usize {
  let most = sizes(loadScalar(first, 1));
  for (let p = first + ((end - first) & 8); p < end; p += 16) most = f64x2.pmax(most, sizes(v128.load(p)));
  const largest = f64x2.extract_lane(f64x2.pmax(most, swapped(most)), 0);
  while (f64x2.extract_lane(sizes(loadScalar(first, 1)), 0) < largest) first += ENTRY;
  return first;
}

/** Here and below an odd entry goes first, so that each pair is loaded as it was stored. */
function divideAll(p: usize, end: usize, pivot: v128): void {
  if ((end - p) & 8) storeScalar(p, divide(v128.load64_zero(p), pivot));
  for (p += (end - p) & 8; p < end; p += 16) v128.store(p, inline.always(divide(v128.load(p), pivot)));
}

function less(y: v128, factor: v128, x: v128): v128 {
  return f64x2.sub(y, times(direct(factor), crossed(factor), x));
}

/** One step on a column: y and l point at the pivot's row, there and in the pivot's column. */
function stepOnce(y: usize, l: usize, bytes: usize): void {
  const u = loadScalar(y, 1);
  const odd = (bytes - ENTRY) & 8;
  if (odd) store<f64>(y, load<f64>(y, 8) - load<f64>(y) * load<f64>(l, 8), 8);
  for (let at = odd + ENTRY; at < bytes; at += 16) {
    v128.store(y + at, inline.always(less(v128.load(y + at), u, v128.load(l + at))));
  }
}

/** Four steps on a column, likewise. */
function stepFourTimes(y: usize, l0: usize, step: isize, bytes: usize): void {
  const l1 = l0 + step;
  const l2 = l1 + step;
  const l3 = l2 + step;
  const u0 = loadScalar(y, 1);
  const u1 = inline.always(less(loadScalar(y + ENTRY, 1), u0, loadScalar(l0 + ENTRY, 1)));
  let u2 = inline.always(less(loadScalar(y + 2 * ENTRY, 1), u0, loadScalar(l0 + 2 * ENTRY, 1)));
  let u3 = inline.always(less(loadScalar(y + 3 * ENTRY, 1), u0, loadScalar(l0 + 3 * ENTRY, 1)));
  u2 = inline.always(less(u2, u1, loadScalar(l1 + 2 * ENTRY, 1)));
  u3 = inline.always(less(u3, u1, loadScalar(l1 + 3 * ENTRY, 1)));
  u3 = inline.always(less(u3, u2, loadScalar(l2 + 3 * ENTRY, 1)));
  storeScalar(y + ENTRY, u1);
  storeScalar(y + 2 * ENTRY, u2);
  storeScalar(y + 3 * ENTRY, u3);
  const d0 = direct(u0);
  const d1 = direct(u1);
  const d2 = direct(u2);
  const d3 = direct(u3);
  const c0 = crossed(u0);
  const c1 = crossed(u1);
  const c2 = crossed(u2);
  const c3 = crossed(u3);
  let at: usize = 4 * ENTRY;
  if (!COMPLEX && bytes & 8) {
    let x = f64x2.sub(v128.load64_zero(y + at), f64x2.mul(d0, v128.load64_zero(l0 + at)));
    x = f64x2.sub(x, f64x2.mul(d1, v128.load64_zero(l1 + at)));
    x = f64x2.sub(x, f64x2.mul(d2, v128.load64_zero(l2 + at)));
    storeScalar(y + at, f64x2.sub(x, f64x2.mul(d3, v128.load64_zero(l3 + at))));
    at += 8;
  }
  for (; at < bytes; at += 16) {
    let x = f64x2.sub(v128.load(y + at), times(d0, c0, v128.load(l0 + at)));
    x = f64x2.sub(x, times(d1, c1, v128.load(l1 + at)));
    x = f64x2.sub(x, times(d2, c2, v128.load(l2 + at)));
    v128.store(y + at, f64x2.sub(x, times(d3, c3, v128.load(l3 + at))));
  }
}

/** Factors a panel that is at least as high as it is wide. */
export function eliminate(bytes: usize, cols: i32, a: usize, step: isize, pivots: usize): void {
  for (let k = 0; k < cols; k++) {
    const row: usize = ENTRY * k;
    const column = a + k * step;
    const pivotRow = largestEntry(column + row, column + bytes) - column;
    store<u32>(pivots + 4 * k, pivotRow);
    for (let j = 0, p = a; j < cols; j++, p += step) inline.always(exchange(p + row, p + pivotRow));
    // Division, unlike a rounded reciprocal, cannot overflow here, and lets equal rows cancel exactly.
    const pivot = loadScalar(column + row, 1);
    if (f64x2.extract_lane(sizes(pivot), 0) > 0) divideAll(column + row + ENTRY, column + bytes, pivot);
    for (let j = k + 1; j < min(cols, (k | 3) + 1); j++) stepOnce(a + j * step + row, column + row, bytes - row);
    if ((k & 3) != 3) continue;
    const top = row - 3 * ENTRY;
    for (let j = k + 1; j < cols; j++) {
      inline.always(stepFourTimes(a + j * step + top, column - 3 * step + top, step, bytes - top));
    }
  }
}
