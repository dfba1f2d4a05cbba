// Recorded rotations, applied to packed panels of eight rows. Successive rotations mostly share a column, and that
// column stays in registers from one to the next.
import { addProduct, scratch } from './lanes';

const RECORD = 24;

/** Copies a panel of `rows` doubles by `cols` to the scratch area, or back. */
function movePanel(pack: bool, rows: i32, cols: i32, a: usize, step: isize): void {
  for (let j = 0, panel = scratch; j < cols; j++, a += step, panel += 64) {
    const from = pack ? a : panel;
    const to = pack ? panel : a;
    if (rows >= 8) {
      for (let i = 0; i < 64; i += 16) v128.store(to + i, v128.load(from + i));
      continue;
    }
    for (let i = 0; i < 8; i++) {
      if (i < rows) store<f64>(to + 8 * i, load<f64>(from + 8 * i));
      else store<f64>(panel + 8 * i, 0);
    }
  }
}

function rotatePanel(record: usize, end: usize): void {
  const panel = scratch;
  while (record < end) {
    let held = load<i32>(record);
    let home = panel + 64 * held;
    let x0 = v128.load(home);
    let x1 = v128.load(home, 16);
    let x2 = v128.load(home, 32);
    let x3 = v128.load(home, 48);
    do {
      const j = load<i32>(record, 4);
      const c = v128.load64_splat(record, 8);
      const s = v128.load64_splat(record, 16);
      const other = panel + 64 * j;
      record += RECORD;
      // The held column becomes a·x + b·y, and e·x + f·y is stored. Which is which depends on the next rotation.
      let a = c;
      let b = s;
      let e = f64x2.neg(s);
      let f = c;
      let out = other;
      if (record < end && load<i32>(record) == j) {
        a = e;
        b = c;
        e = c;
        f = s;
        out = home;
        home = other;
        held = j;
      }
      let y = v128.load(other);
      v128.store(out, addProduct(f64x2.mul(e, x0), f, y));
      x0 = addProduct(f64x2.mul(b, y), a, x0);
      y = v128.load(other, 16);
      v128.store(out, addProduct(f64x2.mul(e, x1), f, y), 16);
      x1 = addProduct(f64x2.mul(b, y), a, x1);
      y = v128.load(other, 32);
      v128.store(out, addProduct(f64x2.mul(e, x2), f, y), 32);
      x2 = addProduct(f64x2.mul(b, y), a, x2);
      y = v128.load(other, 48);
      v128.store(out, addProduct(f64x2.mul(e, x3), f, y), 48);
      x3 = addProduct(f64x2.mul(b, y), a, x3);
    } while (record < end && load<i32>(record) == held);
    v128.store(home, x0);
    v128.store(home, x1, 16);
    v128.store(home, x2, 32);
    v128.store(home, x3, 48);
  }
}

/** Applies `count` records to a real matrix with dense columns. The panel must fit the scratch area. */
export function applyRotations(rows: i32, cols: i32, a: usize, step: isize, records: usize, count: i32): void {
  for (; rows > 0; rows -= 8, a += 64) {
    movePanel(true, rows, cols, a, step);
    rotatePanel(records, records + RECORD * count);
    movePanel(false, rows, cols, a, step);
  }
}
