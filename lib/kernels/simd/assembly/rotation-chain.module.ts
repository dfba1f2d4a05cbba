// A chain of rotations of neighbouring columns. The column that two rotations share stays in registers, four at a time.
import { COMPLEX, crossed, deposit, direct, ENTRY, fetch, loadScalar, times } from './lanes';

let first: usize = 0;
let last: usize = 0;
let recordStep: isize = 0;
let sign: f64 = 1;

/** Stores c·x + s·y in x's place, where y is in the next column, and returns c̄·y − s̄·x. */
function turn(x: v128, p: usize, across: isize, down: isize, dense: bool, c: v128, ci: v128, s: v128, si: v128): v128 {
  const y = inline.always(fetch(p + across, down, dense));
  const done = f64x2.add(times(c, ci, x), times(s, si, y));
  inline.always(deposit(p, down, dense, done));
  return f64x2.sub(times(c, f64x2.neg(ci), y), times(s, f64x2.neg(si), x));
}

/** Takes `registers` of rows, which is 1, 2 or 4, through the whole chain. */
function strip(registers: i32, p: usize, down: isize, across: isize, dense: bool): void {
  const gap: isize = dense ? 16 : COMPLEX ? down : 2 * down;
  let x0 = fetch(p, down, dense);
  let x1 = registers > 1 ? fetch(p + gap, down, dense) : x0;
  let x2 = registers > 2 ? fetch(p + 2 * gap, down, dense) : x0;
  let x3 = registers > 2 ? fetch(p + 3 * gap, down, dense) : x0;
  for (let record = first, end = last, step = recordStep; record != end; record += step, p += across) {
    const cosine = COMPLEX ? loadScalar(record, sign) : v128.load64_splat(record);
    const sine = COMPLEX ? loadScalar(record + ENTRY, sign) : v128.load64_splat(record, 8);
    const c = COMPLEX ? direct(cosine) : cosine;
    const s = COMPLEX ? direct(sine) : sine;
    const ci = crossed(cosine);
    const si = crossed(sine);
    x0 = inline.always(turn(x0, p, across, down, dense, c, ci, s, si));
    if (registers > 1) x1 = inline.always(turn(x1, p + gap, across, down, dense, c, ci, s, si));
    if (registers > 2) x2 = inline.always(turn(x2, p + 2 * gap, across, down, dense, c, ci, s, si));
    if (registers > 2) x3 = inline.always(turn(x3, p + 3 * gap, across, down, dense, c, ci, s, si));
  }
  deposit(p, down, dense, x0);
  if (registers > 1) deposit(p + gap, down, dense, x1);
  if (registers > 2) deposit(p + 2 * gap, down, dense, x2);
  if (registers > 2) deposit(p + 3 * gap, down, dense, x3);
}

export function rotateChain(
  count: i32,
  records: usize,
  step: isize,
  imagSign: f64,
  rows: i32,
  a: usize,
  down: isize,
  across: isize,
): void {
  first = records;
  last = records + count * step;
  recordStep = step;
  sign = imagSign;
  const held = COMPLEX ? 1 : 2;
  if (down == ENTRY) for (; rows >= 4 * held; rows -= 4 * held, a += 64) inline.always(strip(4, a, down, across, true));
  for (; rows >= 4 * held; rows -= 4 * held, a += 4 * held * down) inline.always(strip(4, a, down, across, false));
  for (; rows >= 2 * held; rows -= 2 * held, a += 2 * held * down) inline.always(strip(2, a, down, across, false));
  // A last real row fills both lanes.
  for (; rows > 0; rows -= held, a += held * down) inline.always(strip(1, a, rows == 1 ? 0 : down, across, false));
}
