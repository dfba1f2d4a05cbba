// The SIMD form of the chase in ../../../symmetric/band/working-band.ts, for real bands. It rounds as that does.
import { isSafeSquare, swapped } from './lanes';

/** (x, y) ← (c·x + s·y, c·y − s·x) on the two lanes, where `sines` is (s, −s). */
function turned(pair: v128, cosines: v128, sines: v128): v128 {
  return f64x2.add(f64x2.mul(cosines, pair), f64x2.mul(sines, swapped(pair)));
}

/** `pivot` is the address of the entry above the bulge. */
export function chaseInBand(i: i32, reach: i32, rows: i32, pivot: usize, step: usize): i32 {
  for (; i + reach < rows; i += reach, pivot += reach * (step + 8)) {
    const f = load<f64>(pivot);
    const g = load<f64>(pivot, 8);
    const sum = f * f + g * g;
    if (g == 0 || !isSafeSquare(sum)) break;
    const r = sqrt(sum);
    const rotation = f64x2.div(f64x2(f, g), f64x2.splat(r));
    const c = f64x2.extract_lane(rotation, 0);
    const s = f64x2.extract_lane(rotation, 1);
    const cosines = f64x2.splat(c);
    const sines = f64x2(s, -s);
    const corner = pivot + reach * step;
    for (let at = corner + 16, end = at + 8 * min(reach, rows - 1 - i - reach); at < end; at += 8) {
      const x = load<f64>(at);
      const y = load<f64>(at + step);
      store<f64>(at, c * x + s * y);
      store<f64>(at + step, c * y - s * x);
    }
    for (let at = pivot + step; at < corner; at += step) v128.store(at, turned(v128.load(at), cosines, sines));
    v128.store(pivot, f64x2(r, 0));
    const left = turned(v128.load(corner), cosines, sines);
    const right = turned(f64x2(load<f64>(corner, 8), load<f64>(corner + step, 8)), cosines, sines);
    v128.store(corner, f64x2.add(f64x2.mul(cosines, left), f64x2.mul(f64x2.splat(s), right)));
    store<f64>(corner + step, c * f64x2.extract_lane(right, 1) - s * f64x2.extract_lane(left, 1), 8);
  }
  return i;
}
