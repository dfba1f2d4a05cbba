// A SIMD register holds two real entries or one complex entry. A module is compiled twice, with WIDTH 1 and 2, and
// the compiler drops the branches that do not apply. Addresses and steps are in bytes.
export const COMPLEX = WIDTH == 2;
export const ENTRY = 8 * WIDTH;

/** This thread's private area, for packed operands. */
export let scratch: usize = 0;

export function setScratch(address: usize): void {
  scratch = address;
}

export function swapped(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

export function timesI(z: v128): v128 {
  return v128.shuffle<f64>(f64x2.neg(z), z, 1, 2);
}

export function sumLanes(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** The two factors with which a scalar, held as (re, im), multiplies a register: see `times`. */
export function direct(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 0, 0);
}

export function crossed(z: v128): v128 {
  return v128.shuffle<f64>(f64x2.neg(z), z, 1, 3);
}

export function times(directPart: v128, crossedPart: v128, x: v128): v128 {
  const product = f64x2.mul(directPart, x);
  return COMPLEX ? f64x2.add(product, f64x2.mul(crossedPart, swapped(x))) : product;
}

/** The product of two scalars. */
export function product(z: v128, w: v128): v128 {
  return times(direct(z), crossed(z), w);
}

/** The entry at `address` as a scalar, with its imaginary part multiplied by `imagSign`. */
export function loadScalar(address: usize, imagSign: f64): v128 {
  return COMPLEX ? f64x2.mul(v128.load(address), f64x2(1, imagSign)) : v128.load64_zero(address);
}

export function loadApart(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

export function storeScalar(address: usize, z: v128): void {
  if (COMPLEX) v128.store(address, z);
  else v128.store64_lane(address, z, 0);
}

/** A register of rows that lie `down` bytes apart. `dense` says that they follow one another. */
export function fetch(p: usize, down: isize, dense: bool): v128 {
  return COMPLEX || dense ? v128.load(p) : loadApart(p, p + down);
}

export function deposit(p: usize, down: isize, dense: bool, x: v128): void {
  if (COMPLEX || dense) return v128.store(p, x);
  v128.store64_lane(p, x, 0);
  v128.store64_lane(p + down, x, 1);
}

/** As in core/scalars.ts. */
export function isSafeSquare(sum: f64): bool {
  return sum > 1e-280 && sum < 1e280;
}

/** The scalar xᴴy, from the lanewise sums of x·y and of swapped(x)·y. */
export function innerProduct(straight: v128, cross: v128): v128 {
  return f64x2(sumLanes(straight), COMPLEX ? f64x2.extract_lane(cross, 1) - f64x2.extract_lane(cross, 0) : 0);
}

export function addProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}
