// Sweeps, in de Rijk's order, on the small Hermitian pivots of a block method. It is the SIMD twin of
// `sweepElements` and `hariZimmermannStep` in lib/jacobi/hermitian, which explain it. Without B, the step is Jacobi's.
import { COMPLEX, ENTRY, isSafeSquare, loadScalar, product, storeScalar, sumLanes } from './lanes';
import { copy, transform } from './vectors';

/** The phase of a smaller number is too coarse for a rotation. */
const TINY = 1e-306;

let order = 0;
let columnStep: usize = 0;

function at(a: usize, i: i32, j: i32): usize {
  return a + i * ENTRY + j * columnStep;
}

function re(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

function im(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

function real(x: f64): v128 {
  return f64x2(x, 0);
}

function conj(z: v128): v128 {
  return COMPLEX ? f64x2.mul(z, f64x2(1, -1)) : z;
}

function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

function hypot(x: f64, y: f64): f64 {
  const sum = x * x + y * y;
  if (isSafeSquare(sum)) return sqrt(sum);
  const large = max(abs(x), abs(y));
  return large == 0 ? 0 : large * sqrt((x / large) * (x / large) + (y / large) * (y / large));
}

function modulus(z: v128): f64 {
  return COMPLEX ? hypot(re(z), im(z)) : abs(re(z));
}

function secant(x: f64): f64 {
  const root = sqrt((1 - x) * (1 + x));
  return 1 + (x * x) / (root * (1 + root));
}

function combine(m: usize, i: i32, j: i32, a: v128, b: v128, c: v128, d: v128): void {
  transform(order, at(m, 0, i), ENTRY, at(m, 0, j), ENTRY, re(a), im(a), re(b), im(b), re(c), im(c), re(d), im(d));
}

function setPivot(a: usize, i: i32, j: i32, first: f64, last: f64): void {
  storeScalar(at(a, i, i), real(first));
  storeScalar(at(a, j, j), real(last));
  storeScalar(at(a, i, j), real(0));
  storeScalar(at(a, j, i), real(0));
}

/** Makes row j agree with column j. */
function mirror(a: usize, j: i32): void {
  if (a) copy(order, 1, at(a, 0, j), ENTRY, 0, -1, at(a, j, 0), columnStep, 0);
}

function swapLines(p: usize, q: usize, step: usize): void {
  for (let k = 0; k < order; k++, p += step, q += step) {
    const held = loadScalar(p, 1);
    storeScalar(p, loadScalar(q, 1));
    storeScalar(q, held);
  }
}

function bringLargest(a: usize, b: usize, v: usize, i: i32): void {
  let best = i;
  for (let j = i + 1; j < order; j++) if (abs(load<f64>(at(a, j, j))) > abs(load<f64>(at(a, best, best)))) best = j;
  if (best == i) return;
  swapLines(at(v, 0, i), at(v, 0, best), ENTRY);
  for (let m = a; m; m = m == a ? b : 0) {
    swapLines(at(m, 0, i), at(m, 0, best), ENTRY);
    swapLines(at(m, i, 0), at(m, best, 0), columnStep);
  }
}

/** The step in which column i, with the smaller diagonal entry, is subtracted from column j. */
function step(a: usize, b: usize, v: usize, i: i32, j: i32, off: v128, cosine: v128, tolerance: f64): void {
  const first = load<f64>(at(a, i, i));
  const stretch = secant(modulus(cosine));
  const shear = scaled(cosine, stretch);
  const rest = f64x2.sub(scaled(off, stretch), scaled(shear, first));
  const last =
    stretch * (stretch * load<f64>(at(a, j, j)) - sumLanes(f64x2.mul(shear, off))) - sumLanes(f64x2.mul(shear, rest));
  const size = modulus(rest);
  const half = (first - last) / 2;
  const negligible = size <= max(TINY, tolerance * sqrt(abs(first)) * sqrt(abs(last)));
  const tangent = negligible ? 0 : size / (half + copysign(hypot(half, size), half));
  const root = sqrt(1 + tangent * tangent);
  const c = 1 - (tangent * tangent) / (root * (1 + root));
  const s = negligible ? real(0) : scaled(scaled(conj(rest), 1 / size), c * tangent);
  const z11 = f64x2.sub(real(c), product(s, shear));
  const z12 = f64x2.sub(scaled(shear, -c), conj(s));
  const z21 = scaled(s, stretch);
  const z22 = real(c * stretch);
  combine(v, i, j, z11, z21, z12, z22);
  combine(a, i, j, z11, z21, z12, z22);
  setPivot(a, i, j, first + tangent * size, last - tangent * size);
  if (!b) return;
  combine(b, i, j, z11, z21, z12, z22);
  setPivot(b, i, j, 1, 1);
}

/** Row i is left stale, and is not read. */
function annihilate(a: usize, b: usize, v: usize, i: i32, j: i32, tolerance: f64): f64 {
  const off = loadScalar(at(a, j, i), -1);
  const cosine = b ? loadScalar(at(b, j, i), -1) : real(0);
  const first = abs(load<f64>(at(a, i, i)));
  const last = abs(load<f64>(at(a, j, j)));
  const departure = max(modulus(off) == 0 ? 0 : min(1, modulus(off) / (sqrt(first) * sqrt(last))), modulus(cosine));
  if (departure <= tolerance) return departure;
  if (!(modulus(cosine) < 1)) return Infinity;
  if (first <= last) step(a, b, v, i, j, off, cosine, tolerance);
  else step(a, b, v, j, i, conj(off), conj(cosine), tolerance);
  mirror(a, j);
  mirror(b, j);
  return departure;
}

function sweepOnce(a: usize, b: usize, v: usize, tolerance: f64): f64 {
  let departure: f64 = 0;
  for (let i = 0; i < order - 1; i++) bringLargest(a, b, v, i);
  for (let i = 0; i < order - 1; i++) {
    bringLargest(a, b, v, i);
    for (let j = i + 1; j < order; j++) departure = max(departure, annihilate(a, b, v, i, j, tolerance));
    mirror(a, i);
    mirror(b, i);
  }
  return departure;
}

/**
 * The matrices are n×n, with columns `across` bytes apart; b may be 0. It makes up to `cap` sweeps, and stores the
 * largest departure at `result`.
 */
// prettier-ignore
export function sweep(
  n: i32, a: usize, b: usize, v: usize, across: usize, result: usize, tolerance: f64, cap: i32,
): void {
  order = n;
  columnStep = across;
  let departure: f64 = 0;
  for (let last: f64 = 1; cap > 0 && last > 4 * tolerance && last <= 1; cap--) {
    last = sweepOnce(a, b, v, tolerance);
    departure = max(departure, last);
  }
  store<f64>(result, departure);
}
