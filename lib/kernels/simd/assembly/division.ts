import { COMPLEX, crossed, direct, times } from './lanes';

/** A register over a scalar, by Smith's division, which squares nothing. */
export function divide(x: v128, pivot: v128): v128 {
  if (!COMPLEX) return f64x2.div(x, direct(pivot));
  const re = f64x2.extract_lane(pivot, 0);
  const im = f64x2.extract_lane(pivot, 1);
  const flat = abs(im) <= abs(re);
  const ratio = flat ? im / re : re / im;
  const turn = flat ? f64x2(1, -ratio) : f64x2(ratio, -1);
  return f64x2.div(times(direct(turn), crossed(turn), x), f64x2.splat(flat ? re + im * ratio : im + re * ratio));
}
