// The SIMD twin of portable/batched-svd.ts, which explains the arithmetic. Each lane has a matrix of its own, so a
// complex number takes two registers here. The stages are loops of their own: each is a long chain of divisions and
// roots, and the processor overlaps the chains of several pairs only if the loop is short.
import { addProduct, COMPLEX, ENTRY, loadApart, scratch } from './lanes';

export { setScratch } from './lanes';

const MATRIX = 4 * ENTRY;
/** Pairs that go through the stages together, and stay in the first cache. */
const GROUP = 32;

/** What the stages hand on for a pair of matrices. A name that ends in `i` is an imaginary part. */
@unmanaged
class Pair {
  top: v128;
  swapped: v128;
  c: v128;
  s: v128;
  d: v128;
  e: v128;
  f: v128;
  g: v128;
  h: v128;
  tanPhi: v128;
  tanPsi: v128;
  cosPhi: v128;
  cosPsi: v128;
  ci: v128;
  si: v128;
  di: v128;
  ei: v128;
}

function pairAt(k: i32): Pair {
  return changetype<Pair>(scratch + k * offsetof<Pair>());
}

function all(x: f64): v128 {
  return f64x2.splat(x);
}

function add(x: v128, y: v128): v128 {
  return f64x2.add(x, y);
}

function sub(x: v128, y: v128): v128 {
  return f64x2.sub(x, y);
}

function mul(x: v128, y: v128): v128 {
  return f64x2.mul(x, y);
}

function div(x: v128, y: v128): v128 {
  return f64x2.div(x, y);
}

function low(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 0, 2);
}

function high(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 1, 3);
}

/** 1 in the lanes where x is zero, and 0 in the others. */
function isZero(x: v128): v128 {
  return v128.and(f64x2.eq(x, all(0)), all(1));
}

function secant(tangent: v128): v128 {
  return f64x2.sqrt(addProduct(all(1), tangent, tangent));
}

function largestPart(x: v128, xi: v128): v128 {
  return COMPLEX ? f64x2.pmax(f64x2.abs(x), f64x2.abs(xi)) : f64x2.abs(x);
}

function square(x: v128, xi: v128): v128 {
  return COMPLEX ? addProduct(mul(x, x), xi, xi) : mul(x, x);
}

/** The parts of x·y, and of x̄·y. */
function timesRe(x: v128, xi: v128, y: v128, yi: v128): v128 {
  return COMPLEX ? sub(mul(x, y), mul(xi, yi)) : mul(x, y);
}

function timesIm(x: v128, xi: v128, y: v128, yi: v128): v128 {
  return add(mul(x, yi), mul(xi, y));
}

function innerRe(x: v128, xi: v128, y: v128, yi: v128): v128 {
  return COMPLEX ? add(mul(x, y), mul(xi, yi)) : mul(x, y);
}

function innerIm(x: v128, xi: v128, y: v128, yi: v128): v128 {
  return sub(mul(x, yi), mul(xi, y));
}

/** The inverse of a power of two. */
function inverse(power: v128): v128 {
  return i64x2.sub(all(2.0 ** 1023), power);
}

function unitFor(size: v128): v128 {
  return i64x2.sub(all(Infinity), f64x2.pmax(v128.and(size, all(Infinity)), all(2.0 ** -1021)));
}

/** Entry k of the two matrices at `address`. Double 0 is its real part, and double 1 the imaginary. */
function part(address: usize, k: i32, double: i32): v128 {
  const at = address + k * ENTRY + 8 * double;
  return loadApart(at, at + MATRIX);
}

/** Stores x and y side by side, for the first matrix at `address`, and for the second `step` further. */
function storeBoth(address: usize, step: usize, x: v128, y: v128): void {
  v128.store(address, low(x, y));
  v128.store(address + step, high(x, y));
}

/** Stores column j of the two matrices at `address`. */
function storeColumn(address: usize, j: i32, x: v128, xi: v128, y: v128, yi: v128): void {
  storeBoth(address + 2 * j * ENTRY, MATRIX, x, COMPLEX ? xi : y);
  if (COMPLEX) storeBoth(address + (2 * j + 1) * ENTRY, MATRIX, y, yi);
}

/** A pivoted QR factorization. It leaves the second column of R in d and e. */
function triangularize(a: usize, pair: Pair): void {
  const w = part(a, 0, 0);
  const x = part(a, 1, 0);
  const y = part(a, 2, 0);
  const z = part(a, 3, 0);
  const wi = COMPLEX ? part(a, 0, 1) : w;
  const xi = COMPLEX ? part(a, 1, 1) : x;
  const yi = COMPLEX ? part(a, 2, 1) : y;
  const zi = COMPLEX ? part(a, 3, 1) : z;
  const inFirst = f64x2.pmax(largestPart(w, wi), largestPart(x, xi));
  const unit = unitFor(f64x2.pmax(inFirst, f64x2.pmax(largestPart(y, yi), largestPart(z, zi))));
  const top = f64x2.pmin(mul(unit, all(2.0 ** 1020)), all(2.0 ** 1022));
  const first = add(square(mul(w, unit), mul(wi, unit)), square(mul(x, unit), mul(xi, unit)));
  const second = add(square(mul(y, unit), mul(yi, unit)), square(mul(z, unit), mul(zi, unit)));
  const swapped = f64x2.lt(first, second);
  const length = f64x2.sqrt(f64x2.pmax(first, second));
  const divisor = add(length, isZero(length));
  const c = div(addProduct(isZero(length), v128.bitselect(y, w, swapped), unit), divisor);
  const s = div(mul(v128.bitselect(z, x, swapped), unit), divisor);
  const ci = div(mul(v128.bitselect(yi, wi, swapped), unit), divisor);
  const si = div(mul(v128.bitselect(zi, xi, swapped), unit), divisor);
  const above = mul(v128.bitselect(w, y, swapped), top);
  const below = mul(v128.bitselect(x, z, swapped), top);
  const abovei = mul(v128.bitselect(wi, yi, swapped), top);
  const belowi = mul(v128.bitselect(xi, zi, swapped), top);
  pair.top = top;
  pair.swapped = swapped;
  pair.c = c;
  pair.s = s;
  pair.f = mul(length, mul(top, inverse(unit)));
  pair.d = add(innerRe(c, ci, above, abovei), innerRe(s, si, below, belowi));
  pair.e = sub(timesRe(c, ci, below, belowi), timesRe(s, si, above, abovei));
  if (!COMPLEX) return;
  pair.ci = ci;
  pair.si = si;
  pair.di = add(innerIm(c, ci, above, abovei), innerIm(s, si, below, belowi));
  pair.ei = sub(timesIm(c, ci, below, belowi), timesIm(s, si, above, abovei));
}

/** Replaces the number whose parts are at the two addresses by its phase, and returns its modulus. */
function takeModulus(re: usize, im: usize): v128 {
  const x = v128.load(re);
  if (!COMPLEX) {
    v128.store(re, v128.bitselect(all(-1), all(1), f64x2.lt(x, all(0))));
    return f64x2.abs(x);
  }
  const unit = unitFor(largestPart(x, v128.load(im)));
  const y = mul(x, unit);
  const yi = mul(v128.load(im), unit);
  const length = f64x2.sqrt(square(y, yi));
  v128.store(re, div(add(y, isZero(length)), add(length, isZero(length))));
  v128.store(im, div(yi, add(length, isZero(length))));
  return mul(length, inverse(unit));
}

function removePhases(pair: Pair): void {
  const at = changetype<usize>(pair);
  pair.g = takeModulus(at + offsetof<Pair>('d'), at + offsetof<Pair>('di'));
  pair.h = takeModulus(at + offsetof<Pair>('e'), at + offsetof<Pair>('ei'));
  const e = innerRe(pair.d, pair.di, pair.e, pair.ei);
  if (COMPLEX) pair.ei = innerIm(pair.d, pair.di, pair.e, pair.ei);
  pair.e = e;
}

function findAngles(pair: Pair): void {
  const f = add(pair.f, isZero(pair.f));
  const x = div(pair.g, f);
  const y = div(pair.h, f);
  const rise = mul(add(x, x), y);
  const run = f64x2.pmax(addProduct(all(1), sub(x, y), add(x, y)), all(2.0 ** -500));
  const tanPhi = div(rise, add(run, f64x2.sqrt(addProduct(mul(run, run), rise, rise))));
  pair.tanPhi = tanPhi;
  pair.tanPsi = addProduct(x, y, tanPhi);
}

function storeValues(pair: Pair, values: usize, exponents: usize): void {
  const secPhi = secant(pair.tanPhi);
  const secPsi = secant(pair.tanPsi);
  const cosPhi = div(all(1), secPhi);
  const cosPsi = div(all(1), secPsi);
  const larger = mul(pair.f, mul(cosPhi, secPsi));
  const smaller = f64x2.pmin(larger, mul(pair.h, mul(cosPsi, secPhi)));
  const top = pair.top;
  const back = inverse(top);
  const isExact = v128.and(
    f64x2.eq(mul(mul(larger, back), top), larger),
    f64x2.eq(mul(mul(smaller, back), top), smaller),
  );
  const factor = v128.bitselect(back, all(1), isExact);
  const exponent = v128.andnot(i64x2.sub(i64x2.splat(1023), i64x2.shr_u(top, 52)), isExact);
  storeBoth(values, 16, mul(larger, factor), mul(smaller, factor));
  v128.store64_lane(exponents, v128.shuffle<i32>(exponent, exponent, 0, 2, 0, 2), 0);
  pair.cosPhi = cosPhi;
  pair.cosPsi = cosPsi;
}

/** Stores cosine·(c, s) + sine·e·(−s̄, c̄) as column j of U. */
function storeLeft(pair: Pair, u: usize, j: i32, cosine: v128, sine: v128): void {
  // prettier-ignore
  storeColumn(
    u, j,
    sub(mul(pair.c, cosine), mul(innerRe(pair.s, pair.si, pair.e, pair.ei), sine)),
    sub(mul(pair.ci, cosine), mul(innerIm(pair.s, pair.si, pair.e, pair.ei), sine)),
    add(mul(pair.s, cosine), mul(innerRe(pair.c, pair.ci, pair.e, pair.ei), sine)),
    add(mul(pair.si, cosine), mul(innerIm(pair.c, pair.ci, pair.e, pair.ei), sine)),
  );
}

/** Stores as column j of Vᴴ its pivot column (cos ψ, −sin ψ), or in the lanes of `other` d·(sin ψ, cos ψ). */
function storeRight(pair: Pair, vt: usize, j: i32, other: v128): void {
  const cosine = pair.cosPsi;
  const sine = mul(cosine, pair.tanPsi);
  // prettier-ignore
  storeColumn(
    vt, j,
    v128.bitselect(mul(pair.d, sine), cosine, other), v128.and(mul(pair.di, sine), other),
    v128.bitselect(mul(pair.d, cosine), f64x2.neg(sine), other), v128.and(mul(pair.di, cosine), other),
  );
}

function storeVectors(pair: Pair, u: usize, vt: usize): void {
  const sinPhi = mul(pair.cosPhi, pair.tanPhi);
  storeLeft(pair, u, 0, pair.cosPhi, sinPhi);
  storeLeft(pair, u, 1, f64x2.neg(sinPhi), pair.cosPhi);
  storeRight(pair, vt, 0, pair.swapped);
  storeRight(pair, vt, 1, v128.not(pair.swapped));
}

/** Decomposes `count` matrices, and one more if that is odd. If u is zero it finds no vectors. */
export function decompose(count: i32, a: usize, values: usize, exponents: usize, u: usize, vt: usize): void {
  const pairs = (count + 1) >> 1;
  for (let first = 0; first < pairs; first += GROUP) {
    const end = min(pairs, first + GROUP);
    for (let k = first; k < end; k++) triangularize(a + 2 * MATRIX * k, pairAt(k - first));
    for (let k = first; k < end; k++) removePhases(pairAt(k - first));
    for (let k = first; k < end; k++) findAngles(pairAt(k - first));
    for (let k = first; k < end; k++) storeValues(pairAt(k - first), values + 32 * k, exponents + 8 * k);
    if (u == 0) continue;
    for (let k = first; k < end; k++) storeVectors(pairAt(k - first), u + 2 * MATRIX * k, vt + 2 * MATRIX * k);
  }
}
