// The SIMD forms of the loops in ../../poles.ts. An odd entry comes last, in one lane.
import { addProduct, sumLanes } from './lanes';

/** Goes from the far end toward the origin, two terms at a time. `step` is ±8 bytes. */
function sumSide(count: i32, step: isize, weights: usize, gaps: usize, mu: f64, out: usize): void {
  let sum = f64x2.splat(0);
  let slope = sum;
  if (count >= 2) {
    const shift = f64x2.splat(mu);
    const one = f64x2.splat(1);
    const back = min(step, 0);
    do {
      const inverse = f64x2.div(one, f64x2.sub(v128.load(gaps + back), shift));
      const term = f64x2.mul(v128.load(weights + back), inverse);
      sum = f64x2.add(sum, term);
      slope = addProduct(slope, term, inverse);
      weights += 2 * step;
      gaps += 2 * step;
    } while ((count -= 2) >= 2);
  }
  const inverse = count > 0 ? 1 / (load<f64>(gaps) - mu) : 0;
  const term = count > 0 ? load<f64>(weights) * inverse : 0;
  store<f64>(out, abs(sumLanes(sum) + term));
  store<f64>(out, sumLanes(slope) + term * inverse, 8);
}

export function sumPoles(count: i32, origin: i32, weights: usize, gaps: usize, mu: f64, sides: usize): void {
  const last = 8 * (count - 1);
  sumSide(origin, 8, weights, gaps, mu, sides);
  sumSide(count - 1 - origin, -8, weights + last, gaps + last, mu, sides + 16);
}

export function recordRoot(bytes: usize, gaps: usize, mu: f64, divisors: usize, distances: usize, z: usize): void {
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) {
    const distance = f64x2.sub(v128.load(gaps + i), f64x2.splat(mu));
    v128.store(distances + i, distance);
    v128.store(z + i, f64x2.mul(v128.load(z + i), f64x2.div(distance, v128.load(divisors + i))));
  }
  if (i == bytes) return;
  const distance = load<f64>(gaps + i) - mu;
  store<f64>(distances + i, distance);
  store<f64>(z + i, load<f64>(z + i) * (distance / load<f64>(divisors + i)));
}

function distanceTo(pole: i32, distances: usize): f64 {
  return pole < 0 ? 1 : load<f64>(distances + 8 * pole);
}

export function divideByDistances(count: i32, numerators: usize, poles: usize, distances: usize, out: usize): void {
  for (; count >= 2; count -= 2, numerators += 16, poles += 8, out += 16) {
    const pair = f64x2(distanceTo(load<i32>(poles), distances), distanceTo(load<i32>(poles, 4), distances));
    v128.store(out, f64x2.div(v128.load(numerators), pair));
  }
  if (count > 0) store<f64>(out, load<f64>(numerators) / distanceTo(load<i32>(poles), distances));
}
