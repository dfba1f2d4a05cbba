// The SIMD twin of portable/hestenes.ts, which explains the arithmetic. Columns are padded to a multiple of 64 bytes.
import { addProduct, COMPLEX, crossed, direct, ENTRY, innerProduct, scratch, sumLanes, swapped, times } from './lanes';
import { dot, scale, sumSquares, transform } from './vectors';

export { setScratch } from './lanes';

/** A column's record, as portable/hestenes.ts lays it out. */
@unmanaged
class Column {
  size: f64;
  square: f64;
  cosine: f64;
  sine: f64;
}

function columnAt(records: usize, j: i32): Column {
  return changetype<Column>(records + 32 * j);
}

/** xᴴy. Most pairs of a late sweep need nothing else, so it has four partial sums, to hide the latency of each. */
function overlapOf(bytes: usize, x: usize, y: usize): v128 {
  if (COMPLEX) {
    dot(bytes, x, y);
    return v128.load(scratch);
  }
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (const end = x + bytes; x != end; x += 64, y += 64) {
    s0 = addProduct(s0, v128.load(x), v128.load(y));
    s1 = addProduct(s1, v128.load(x, 16), v128.load(y, 16));
    s2 = addProduct(s2, v128.load(x, 32), v128.load(y, 32));
    s3 = addProduct(s3, v128.load(x, 48), v128.load(y, 48));
  }
  return f64x2(sumLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3))), 0);
}

/** Shears one register's worth of x and y, and returns that of x. */
function shear(x: usize, y: usize, alpha: v128, alphaCrossed: v128, beta: v128, betaCrossed: v128): v128 {
  const p = v128.load(x);
  const q = v128.load(y);
  const result = f64x2.add(p, times(alpha, alphaCrossed, q));
  v128.store(y, f64x2.add(q, times(beta, betaCrossed, p)));
  v128.store(x, result);
  return result;
}

/** (x, y) ← (x + α·y, y + β·x), and the new xᴴz, in one pass. Exported so as to keep its registers to itself. */
export function shearAndDot(bytes: usize, x: usize, y: usize, z: usize, alpha: v128, beta: v128): v128 {
  const a0 = direct(alpha);
  const a1 = crossed(alpha);
  const b0 = direct(beta);
  const b1 = crossed(beta);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let cross = s0;
  const end = x + bytes;
  do {
    const x0 = inline.always(shear(x, y, a0, a1, b0, b1));
    s0 = addProduct(s0, x0, v128.load(z));
    const x1 = inline.always(shear(x + 16, y + 16, a0, a1, b0, b1));
    s1 = addProduct(s1, x1, v128.load(z, 16));
    const x2 = inline.always(shear(x + 32, y + 32, a0, a1, b0, b1));
    s0 = addProduct(s0, x2, v128.load(z, 32));
    const x3 = inline.always(shear(x + 48, y + 48, a0, a1, b0, b1));
    s1 = addProduct(s1, x3, v128.load(z, 48));
    if (COMPLEX) {
      cross = addProduct(addProduct(cross, swapped(x0), v128.load(z)), swapped(x1), v128.load(z, 16));
      cross = addProduct(addProduct(cross, swapped(x2), v128.load(z, 32)), swapped(x3), v128.load(z, 48));
    }
    x += 64;
    y += 64;
    z += 64;
  } while (x != end);
  return innerProduct(f64x2.add(s0, s1), cross);
}

function exchange(rows: i32, x: usize, y: usize): void {
  transform(rows, x, ENTRY, y, ENTRY, 0, 0, 1, 0, 1, 0, 0, 0);
}

/** Returns whether the column was measured anew. */
function settle(bytes: usize, x: usize, column: Column): bool {
  if (column.square > 1e-3 && column.square < 1e6) return false;
  const length = Math.sqrt(sumSquares(bytes, x));
  if (length > 0) scale(bytes, 1 / length, 0, x);
  column.size *= length;
  column.square = 1;
  return true;
}

export function rotateColumns(
  bytes: usize,
  a: usize,
  step: isize,
  vRows: i32,
  v: usize,
  vStep: isize,
  records: usize,
  firstI: i32,
  endI: i32,
  firstJ: i32,
  endJ: i32,
  tolerance: f64,
): void {
  for (let i = firstI; i < (firstI == firstJ ? endI - 1 : endI); i++) {
    const x = a + i * step;
    const p = columnAt(records, i);
    let j = firstI == firstJ ? i + 1 : firstJ;
    for (let g = overlapOf(bytes, x, a + j * step); j < endJ; j++) {
      const y = a + j * step;
      const q = columnAt(records, j);
      const next = j + 1 < endJ ? y + step : y;
      const overlap = sumLanes(f64x2.mul(g, g));
      const cosine = overlap / (p.square * q.square);
      if (cosine > p.cosine) p.cosine = cosine;
      if (cosine <= tolerance * tolerance) {
        g = overlapOf(bytes, x, next);
        continue;
      }
      let r = q.size == p.size ? 1 : q.size / p.size;
      if (r * r * q.square > p.square) {
        exchange(<i32>bytes / ENTRY, x, y);
        exchange(vRows, v + i * vStep, v + j * vStep);
        exchange(2 / WIDTH, changetype<usize>(p), changetype<usize>(q));
        g = f64x2.mul(g, f64x2(1, -1));
        r = q.size / p.size;
      }
      const half = (p.square - r * r * q.square) / 2;
      const k = 1 / (half + Math.sqrt(half * half + r * r * overlap));
      const re = k * f64x2.extract_lane(g, 0);
      const im = k * f64x2.extract_lane(g, 1);
      const tangent = r * r * k * k * overlap;
      const secant = Math.sqrt(1 + tangent);
      const versine = tangent / (secant * (1 + secant));
      if (tangent > p.sine * (1 + tangent)) p.sine = tangent / (1 + tangent);
      p.size -= p.size * versine;
      q.size -= q.size * versine;
      p.square = (1 + tangent) * (p.square + r * r * k * overlap);
      q.square = (1 + tangent) * (q.square - k * overlap);
      g = shearAndDot(bytes, x, y, next, f64x2(r * r * re, -r * r * im), f64x2(-re, -im));
      settle(bytes, y, q);
      if (settle(bytes, x, p)) g = overlapOf(bytes, x, next);
      if (vRows == 0) continue;
      const c = 1 - versine;
      const sRe = c * r * re;
      const sIm = c * r * im;
      transform(vRows, v + i * vStep, ENTRY, v + j * vStep, ENTRY, c, 0, sRe, -sIm, -sRe, -sIm, c, 0);
    }
  }
}
