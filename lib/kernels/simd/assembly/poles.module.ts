// The SIMD forms of the loops in ../../poles.ts. An odd entry comes last, in one lane.
import { addProduct, isSafeSquare, sumLanes } from './lanes';
import { scale, sumSquares } from './vectors';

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

function recordPart(bytes: usize, gaps: usize, mu: f64, divisors: usize, distances: usize, z: usize): void {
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

// prettier-ignore
export function recordRoot(
  count: i32, j: i32, gaps: usize, mu: f64, below: usize, above: usize, distances: usize, z: usize,
): void {
  const cut = 8 * (j + 1);
  recordPart(cut, gaps, mu, above, distances, z);
  recordPart(8 * count - cut, gaps + cut, mu, below + cut, distances + cut, z + cut);
}

/** −y·x + c: a step of Horner's rule for an alternating series. */
function less(c: f64, y: v128, x: v128): v128 {
  return f64x2.sub(f64x2.splat(c), f64x2.mul(y, x));
}

/** sin x for |x| ≤ π/2, by its series, to one unit in the last place. */
function sine(x: v128): v128 {
  const y = f64x2.mul(x, x);
  let sum = less(1.0 / 121645100408832000.0, y, f64x2.splat(1.0 / 51090942171709440000.0));
  sum = less(1.0 / 6227020800.0, y, less(1.0 / 1307674368000.0, y, less(1.0 / 355687428096000.0, y, sum)));
  sum = less(1.0 / 5040.0, y, less(1.0 / 362880.0, y, less(1.0 / 39916800.0, y, sum)));
  return f64x2.sub(x, f64x2.mul(f64x2.mul(x, y), less(1.0 / 6.0, y, less(1.0 / 120.0, y, sum))));
}

const SQUARES = 1;
const SQUARED_SINES = 2;

export function gapsFrom(count: i32, form: i32, points: usize, step: isize, i: i32, gaps: usize): void {
  const own = points + 8 * i;
  const origin = v128.load64_splat(own);
  const s = v128.load64_splat(form == SQUARED_SINES ? own + step : own);
  const c = v128.load64_splat(form == SQUARED_SINES ? own + 2 * step : own);
  // Past an odd count, the second lane reads a number that is not used.
  do {
    const point = v128.load(points);
    let gap = f64x2.sub(point, origin);
    if (form == SQUARES) gap = f64x2.mul(gap, f64x2.add(point, origin));
    if (form == SQUARED_SINES) {
      const sum = addProduct(f64x2.mul(v128.load(points + step), c), v128.load(points + 2 * step), s);
      gap = f64x2.mul(sum, inline.always(sine(gap)));
    }
    if (count == 1) v128.store64_lane(gaps, gap, 0);
    else v128.store(gaps, gap);
    points += 16;
    gaps += 16;
  } while ((count -= 2) > 0);
}

function distanceTo(pole: i32, distances: usize): f64 {
  return pole < 0 ? 1 : load<f64>(distances + 8 * pole);
}

function divideByDistances(count: i32, numerators: usize, poles: usize, distances: usize, out: usize): void {
  for (; count >= 2; count -= 2, numerators += 16, poles += 8, out += 16) {
    const pair = f64x2(distanceTo(load<i32>(poles), distances), distanceTo(load<i32>(poles, 4), distances));
    v128.store(out, f64x2.div(v128.load(numerators), pair));
  }
  if (count > 0) store<f64>(out, load<f64>(numerators) / distanceTo(load<i32>(poles), distances));
}

// prettier-ignore
export function cauchyColumns(
  rows: i32, cols: i32, numerators: usize, poles: usize, distances: usize, from: isize, out: usize, to: isize, scales: usize,
): void {
  for (; cols > 0; cols--, distances += from, out += to, scales += 8) {
    divideByDistances(rows, numerators, poles, distances, out);
    const sum = sumSquares(8 * rows, out);
    store<f64>(scales, isSafeSquare(sum) ? 1 / sqrt(sum) : 0);
    scale(8 * rows, load<f64>(scales), 0, out);
  }
}
