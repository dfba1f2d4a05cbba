// The SIMD forms of the kernels in ../../sizes.ts. An odd last entry comes in one lane.
import { sumLanes } from './lanes';

function pair(p: usize, isWhole: bool): v128 {
  return isWhole ? v128.load(p) : v128.load64_zero(p);
}

/** For entries of `entry` bytes. Column j counts from row j − `highest` to row j − `lowest`. */
export function largestPart(entry: i32, rows: i32, cols: i32, a: usize, step: isize, lowest: i32, highest: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let unordered = even;
  for (let j = 0; j < cols; j++, a += step) {
    let p = a + entry * min(rows, max(0, j - highest));
    const end = a + entry * max(0, min(rows, j - lowest + 1));
    for (; p + 32 <= end; p += 32) {
      const x = f64x2.abs(v128.load(p));
      const y = f64x2.abs(v128.load(p, 16));
      even = f64x2.pmax(even, x);
      odd = f64x2.pmax(odd, y);
      const sum = f64x2.add(x, y);
      unordered = v128.or(unordered, f64x2.ne(sum, sum));
    }
    for (; p < end; p += 16) {
      const x = f64x2.abs(pair(p, p + 16 <= end));
      odd = f64x2.pmax(odd, x);
      unordered = v128.or(unordered, f64x2.ne(x, x));
    }
  }
  even = f64x2.pmax(even, odd);
  return v128.any_true(unordered) ? NaN : max(f64x2.extract_lane(even, 0), f64x2.extract_lane(even, 1));
}

/** For a real matrix. The sums of the rows start as zeros. */
export function sumLines(bytes: usize, cols: i32, a: usize, step: isize, ofRows: usize, ofColumns: usize): void {
  for (; cols > 0; cols--, a += step, ofColumns += 8) {
    let sum = f64x2.splat(0);
    let i: usize = 0;
    for (; i + 16 <= bytes; i += 16) {
      const size = f64x2.abs(v128.load(a + i));
      sum = f64x2.add(sum, size);
      v128.store(ofRows + i, f64x2.add(v128.load(ofRows + i), size));
    }
    const last = i < bytes ? abs(load<f64>(a + i)) : 0;
    if (i < bytes) store<f64>(ofRows + i, load<f64>(ofRows + i) + last);
    store<f64>(ofColumns, sumLanes(sum) + last);
  }
}

export function subtractWithSizes(
  bytes: usize,
  cols: i32,
  a: usize,
  step: isize,
  x: usize,
  r: usize,
  sizes: usize,
): void {
  for (; cols > 0; cols--, a += step, x += 8) {
    const factor = v128.load64_splat(x);
    let i: usize = 0;
    for (; i + 16 <= bytes; i += 16) {
      const term = f64x2.mul(v128.load(a + i), factor);
      v128.store(r + i, f64x2.sub(v128.load(r + i), term));
      v128.store(sizes + i, f64x2.add(v128.load(sizes + i), f64x2.abs(term)));
    }
    if (i == bytes) continue;
    const term = load<f64>(a + i) * load<f64>(x);
    store<f64>(r + i, load<f64>(r + i) - term);
    store<f64>(sizes + i, load<f64>(sizes + i) + abs(term));
  }
}
