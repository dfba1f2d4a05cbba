// Reflectors and logs of rotations, for the kernels that factor a small matrix whole. Its entries are at most near 1.
import { reflect } from './columns';
import { COMPLEX, ENTRY, loadScalar, storeScalar } from './lanes';
import { applyRotations } from './rotations';
import { scale, sumSquares, transform } from './vectors';

export const ROUNDOFF: f64 = 1.1102230246251565e-16;
/** A sum of squares below this may have lost digits, and stands for a vector that counts as zero. */
const NOTHING: f64 = 1e-280;

export function setIdentity(n: i32, a: usize, step: isize): void {
  for (let j = 0; j < n; j++, a += step) {
    memory.fill(a, 0, n * ENTRY);
    store<f64>(a + j * ENTRY, 1);
  }
}

export function swapColumns(rows: i32, x: usize, y: usize): void {
  transform(rows, x, ENTRY, y, ENTRY, 0, 0, 1, 0, 1, 0, 0, 0);
}

/** Turns x into the v, which starts with 1, for which (I − τ̄·v·vᴴ)·x = β·e₁. Stores τ, and returns the real β. */
export function makeReflector(n: i32, x: usize, tau: usize): f64 {
  const re = load<f64>(x);
  const im = COMPLEX ? load<f64>(x, 8) : 0;
  const rest = im * im + sumSquares((n - 1) * ENTRY, x + ENTRY);
  storeScalar(x, f64x2(1, 0));
  storeScalar(tau, f64x2.splat(0));
  if (rest < NOTHING) return re;
  const beta = -copysign(sqrt(re * re + rest), re);
  const square = (re - beta) * (re - beta) + im * im;
  scale((n - 1) * ENTRY, (re - beta) / square, -im / square, x + ENTRY);
  storeScalar(tau, f64x2((beta - re) / beta, -im / beta));
  return beta;
}

/** Multiplies the identity q, of order n, by `count` reflectors. Reflector k starts on the diagonal of `vectors`. */
export function accumulate(n: i32, count: i32, vectors: usize, from: isize, taus: usize, q: usize, step: isize): void {
  for (let k = count - 1; k >= 0; k--) {
    const tau = loadScalar(taus + k * ENTRY, 1);
    const re = f64x2.extract_lane(tau, 0);
    const im = f64x2.extract_lane(tau, 1);
    reflect((n - k) * ENTRY, n - k, q + k * (step + ENTRY), step, re, im, vectors + k * (from + ENTRY));
  }
}

/** Rotations of the columns of a square factor, which follow this header in memory until they are applied. */
@unmanaged
export class Log {
  order: i32;
  factor: usize;
  step: isize;
  count: i32;

  /** A log takes 2 + 48·order doubles. */
  static open(at: usize, order: i32, factor: usize, step: isize): Log {
    const log = changetype<Log>(at);
    log.order = order;
    log.factor = factor;
    log.step = step;
    log.count = 0;
    return log;
  }

  get end(): usize {
    return changetype<usize>(this) + 16 + 24 * 16 * this.order;
  }

  /** Columns (i, j) ← (c·i + s·j, c·j − s·i). */
  rotate(i: i32, j: i32, c: f64, s: f64): void {
    const record = changetype<usize>(this) + 16 + 24 * this.count;
    store<i32>(record, i);
    store<i32>(record, j, 4);
    store<f64>(record, c, 8);
    store<f64>(record, s, 16);
    if (++this.count == 16 * this.order) this.flush();
  }

  flush(): void {
    if (this.count == 0) return;
    applyRotations(this.order * WIDTH, this.order, this.factor, this.step, changetype<usize>(this) + 16, this.count);
    this.count = 0;
  }
}

/** The rotation that the last call of `givens` found. */
export let cosine: f64 = 1;
export let sine: f64 = 0;

/** Finds the rotation that takes (f, g) to (r, 0), and returns r ≥ 0. */
export function givens(f: f64, g: f64): f64 {
  let unit: f64 = 1;
  let sum = f * f + g * g;
  if (!(sum > NOTHING && sum < 1 / NOTHING)) {
    unit = max(abs(f), abs(g));
    f = unit == 0 ? 1 : f / unit;
    g = unit == 0 ? 0 : g / unit;
    sum = f * f + g * g;
  }
  const r = sqrt(sum);
  cosine = f / r;
  sine = g / r;
  return r * unit;
}

export function get(list: usize, i: i32): f64 {
  return load<f64>(list + 8 * i);
}

export function put(list: usize, i: i32, value: f64): void {
  store<f64>(list + 8 * i, value);
}

/** Brings the largest of the values from place i on to that place, and returns where it was. */
export function bringLargest(n: i32, values: usize, i: i32): i32 {
  let best = i;
  for (let j = i + 1; j < n; j++) if (get(values, j) > get(values, best)) best = j;
  const largest = get(values, best);
  put(values, best, get(values, i));
  put(values, i, largest);
  return best;
}

/** Sorts the diagonal of a real a by falling size, and with it the columns of u, which has m rows, and those of v. */
export function sortDiagonal(m: i32, n: i32, a: usize, u: usize, step: isize, v: usize, vStep: isize): void {
  const next = step + 8;
  for (let i = 0; i < n - 1; i++) {
    let best = i;
    for (let j = i + 1; j < n; j++) if (abs(load<f64>(a + j * next)) > abs(load<f64>(a + best * next))) best = j;
    if (best == i) continue;
    swapColumns(1, a + i * next, a + best * next);
    swapColumns(m, u + i * step, u + best * step);
    swapColumns(n, v + i * vStep, v + best * vStep);
  }
}
