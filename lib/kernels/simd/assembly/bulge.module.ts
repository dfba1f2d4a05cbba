// The SIMD forms of the kernels in ../../bulge.ts. A record holds c and s of a step's lower rotation, then of its upper.
import { COMPLEX, deposit, ENTRY, fetch, isSafeSquare, loadScalar, product, storeScalar, sumLanes } from './lanes';
import { rotateChain } from './rotation-chain.module';

const RECORD = 4 * ENTRY;

function conjugate(z: v128): v128 {
  return COMPLEX ? f64x2.mul(z, f64x2(1, -1)) : z;
}

/** A cosine or sine as `multiply` takes it. */
function coefficient(address: usize, imagSign: f64): v128 {
  return COMPLEX ? loadScalar(address, imagSign) : v128.load64_splat(address);
}

function multiply(z: v128, x: v128): v128 {
  return COMPLEX ? product(z, x) : f64x2.mul(z, x);
}

/** c·x + s·y. */
function first(c: v128, s: v128, x: v128, y: v128): v128 {
  return f64x2.add(inline.always(multiply(c, x)), inline.always(multiply(s, y)));
}

/** c̄·y − s̄·x. */
function second(c: v128, s: v128, x: v128, y: v128): v128 {
  return f64x2.sub(inline.always(multiply(conjugate(c), y)), inline.always(multiply(conjugate(s), x)));
}

/** One step on `count` rows of two or three columns. A last real row fills both lanes. */
function turn(record: usize, imagSign: f64, hasThird: bool, count: i32, p: usize, down: isize, across: isize): void {
  const c1 = coefficient(record, imagSign);
  const s1 = coefficient(record + ENTRY, imagSign);
  const c2 = coefficient(record + 2 * ENTRY, imagSign);
  const s2 = coefficient(record + 3 * ENTRY, imagSign);
  do {
    const gap = count > 1 ? down : 0;
    const x = inline.always(fetch(p, gap, false));
    let y = inline.always(fetch(p + across, gap, false));
    if (hasThird) {
      const z = inline.always(fetch(p + 2 * across, gap, false));
      inline.always(deposit(p + 2 * across, gap, false, inline.always(second(c1, s1, y, z))));
      y = inline.always(first(c1, s1, y, z));
    }
    inline.always(deposit(p, gap, false, inline.always(first(c2, s2, x, y))));
    inline.always(deposit(p + across, gap, false, inline.always(second(c2, s2, x, y))));
    p += (2 / WIDTH) * down;
  } while ((count -= 2 / WIDTH) > 0);
}

function squared(z: v128): f64 {
  return COMPLEX ? sumLanes(f64x2.mul(z, z)) : f64x2.extract_lane(z, 0) * f64x2.extract_lane(z, 0);
}

/** Records the rotation that takes (f, g) to (r, 0), and returns r. */
function zeroing(record: usize, f: v128, g: v128): v128 {
  if (!v128.any_true(f64x2.ne(g, f64x2.splat(0)))) {
    storeScalar(record, f64x2(1, 0));
    storeScalar(record + ENTRY, f64x2.splat(0));
    return f;
  }
  let sum = squared(f) + squared(g);
  let size: f64 = 1;
  if (!isSafeSquare(sum)) {
    size = reinterpret<f64>((<u64>(sum > 1 ? 1023 + 600 : 1023 - 600)) << 52);
    f = f64x2.div(f, f64x2.splat(size));
    g = f64x2.div(g, f64x2.splat(size));
    sum = squared(f) + squared(g);
  }
  const r = sqrt(sum);
  if (COMPLEX) {
    v128.store(record, f64x2.div(f, f64x2(r, -r)));
    v128.store(record, f64x2.div(g, f64x2(r, -r)), 16);
  } else {
    v128.store(record, f64x2.div(v128.shuffle<f64>(f, g, 0, 2), f64x2.splat(r)));
  }
  return f64x2(r * size, 0);
}

/** The rotations of columns that make B triangular again, where p is its entry (k, k). */
function recordRestoring(record: usize, hasThird: bool, p: usize, down: isize, across: isize): void {
  const next = p + down + across;
  let corner = loadScalar(next, 1);
  if (hasThird) {
    inline.always(zeroing(record, loadScalar(next + down + across, 1), f64x2.neg(loadScalar(next + down, 1))));
    corner = first(coefficient(record, -1), coefficient(record + ENTRY, -1), corner, loadScalar(next + across, 1));
  }
  inline.always(zeroing(record + 2 * ENTRY, corner, f64x2.neg(loadScalar(p + down, 1))));
}

// prettier-ignore
export function chaseInWindow(
  start: i32, end: i32, top: i32, next: i32, lead: usize,
  a: usize, aDown: isize, aAcross: isize, ofRows: usize,
  b: usize, bDown: isize, bAcross: isize, ofColumns: usize,
): void {
  const right = min(end, next + 2);
  const zero = f64x2.splat(0);
  for (let k = top; k < next; k++) {
    const hasThird = k + 2 < end;
    const rowTurn = ofRows + k * RECORD;
    const columnTurn = ofColumns + k * RECORD;
    const corner = a + k * (aDown + aAcross);
    const bulge = k > start ? corner - aAcross : lead;
    const down: isize = k > start ? aDown : ENTRY;
    let y = loadScalar(bulge + down, 1);
    if (hasThird) y = inline.always(zeroing(rowTurn, y, loadScalar(bulge + 2 * down, 1)));
    storeScalar(bulge, inline.always(zeroing(rowTurn + 2 * ENTRY, loadScalar(bulge, 1), y)));
    storeScalar(bulge + down, zero);
    if (hasThird) storeScalar(bulge + 2 * down, zero);
    inline.always(turn(rowTurn, 1, hasThird, right - k, corner, aAcross, aDown));
    if (b) {
      const p = b + k * (bDown + bAcross);
      turn(rowTurn, 1, hasThird, right - k, p, bAcross, bDown);
      recordRestoring(columnTurn, hasThird, p, bDown, bAcross);
      turn(columnTurn, -1, hasThird, min(end, k + 3) - top, p - (k - top) * bDown, bDown, bAcross);
      storeScalar(p + bDown, zero);
      if (hasThird) storeScalar(p + 2 * bDown, zero);
      if (hasThird) storeScalar(p + 2 * bDown + bAcross, zero);
    }
    inline.always(turn(columnTurn, -1, hasThird, min(end, k + 4) - top, corner - (k - top) * aDown, aDown, aAcross));
  }
}

/** Takes one or two registers of real rows through the steps. The two columns that steps share stay in registers. */
function strip(both: bool, record: usize, last: usize, p: usize, down: isize, across: isize, dense: bool): void {
  const gap: isize = dense ? 16 : 2 * down;
  let x0 = inline.always(fetch(p, down, dense));
  let y0 = inline.always(fetch(p + across, down, dense));
  let x1 = both ? inline.always(fetch(p + gap, down, dense)) : x0;
  let y1 = both ? inline.always(fetch(p + gap + across, down, dense)) : y0;
  do {
    let c = coefficient(record, 1);
    let s = coefficient(record + ENTRY, 1);
    const z0 = inline.always(fetch(p + 2 * across, down, dense));
    const z1 = both ? inline.always(fetch(p + 2 * across + gap, down, dense)) : z0;
    const w0 = inline.always(first(c, s, y0, z0));
    y0 = inline.always(second(c, s, y0, z0));
    const w1 = inline.always(first(c, s, y1, z1));
    y1 = inline.always(second(c, s, y1, z1));
    c = coefficient(record + 2 * ENTRY, 1);
    s = coefficient(record + 3 * ENTRY, 1);
    inline.always(deposit(p, down, dense, inline.always(first(c, s, x0, w0))));
    x0 = inline.always(second(c, s, x0, w0));
    if (both) inline.always(deposit(p + gap, down, dense, inline.always(first(c, s, x1, w1))));
    x1 = inline.always(second(c, s, x1, w1));
    p += across;
  } while ((record += RECORD) != last);
  inline.always(deposit(p, down, dense, x0));
  inline.always(deposit(p + across, down, dense, y0));
  if (both) inline.always(deposit(p + gap, down, dense, x1));
  if (both) inline.always(deposit(p + gap + across, down, dense, y1));
}

/** `count` steps with both rotations, then if `endsShort` one with the upper alone. */
export function replaySteps(
  count: i32,
  endsShort: bool,
  records: usize,
  imagSign: f64,
  rows: i32,
  a: usize,
  down: isize,
  across: isize,
): void {
  if (COMPLEX) {
    rotateChain(count, records, RECORD, imagSign, rows, a + across, down, across);
    return rotateChain(count + i32(endsShort), records + 2 * ENTRY, RECORD, imagSign, rows, a, down, across);
  }
  const last = records + count * RECORD;
  let left = count ? rows : 0;
  let p = a;
  if (down == ENTRY) {
    for (; left >= 4; left -= 4, p += 32) {
      inline.always(strip(true, records, last, p, down, across, true));
    }
  }
  for (; left >= 4; left -= 4, p += 4 * down) {
    inline.always(strip(true, records, last, p, down, across, false));
  }
  for (; left > 0; left -= 2, p += 2 * down) {
    inline.always(strip(false, records, last, p, left == 1 ? 0 : down, across, false));
  }
  if (endsShort) turn(last, 1, false, rows, a + count * across, down, across);
}
