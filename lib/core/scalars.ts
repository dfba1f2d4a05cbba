/** The spacing of doubles at 1. */
export const EPSILON = 2 ** -52;
/** The largest relative error of one rounding: LAPACK's `dlamch('E')`. */
export const ROUNDOFF = 2 ** -53;
/** The smallest normal number. */
export const SAFE_MIN = 2 ** -1022;
export const HALF_PI = Math.PI / 2;

/** Whether a sum of squares is free of overflow, and of any underflow that matters. */
export function isSafeSquare(sum: number): boolean {
  return sum > 1e-280 && sum < 1e280;
}

/** Passes over finite numbers, four at a time, and returns where a closer look must start. */
export function skipFinite(data: Float64Array | Float32Array, at: number, end: number): number {
  while (at + 4 <= end && (data[at] + data[at + 1] + (data[at + 2] + data[at + 3])) * 0 === 0) at += 4;
  return at;
}

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A normal power of two that brings `size` near 1, or as near as one can. It is 1 for a size of 0. */
export function scaleToUnit(size: number): number {
  if (!(size > 0)) return size === 0 ? 1 : NaN;
  // Reading and writing the exponent's bits is ten times as fast as a logarithm and a power.
  BITS.setFloat64(0, size * Math.SQRT2);
  BITS.setUint32(0, Math.min(2045, Math.max(1, 2046 - (BITS.getUint32(0) >>> 20))) << 20);
  BITS.setUint32(4, 0);
  return BITS.getFloat64(0);
}

/** √(x² + y²), as safe as `Math.hypot` and several times faster. */
export function hypot(x: number, y: number): number {
  const sum = x * x + y * y;
  return isSafeSquare(sum) ? Math.sqrt(sum) : y === 0 ? Math.abs(x) : Math.hypot(x, y);
}

/** cos θ for θ in [0, π/2], exactly 0 at the double nearest to π/2. */
export const cosine = (angle: number): number => Math.sin(HALF_PI - angle);

/** ±1, with sign(0) = +1. */
export function sign(x: number): number {
  return x < 0 ? -1 : 1;
}

/** An immutable complex number, for the scalar steps of algorithms that serve real and complex matrices alike. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number = 0,
  ) {}

  get conj(): Complex {
    return new Complex(this.re, -this.im);
  }

  get abs(): number {
    return this.im === 0 ? Math.abs(this.re) : hypot(this.re, this.im);
  }

  /** z / |z|, and 1 at zero. */
  get phase(): Complex {
    const size = this.abs;
    if (size === 0) return new Complex(1);
    // The modulus of a subnormal number is rounded too coarsely to divide by.
    if (size < SAFE_MIN) return this.scaled(1 / EPSILON).phase;
    return new Complex(this.re / size, this.im / size);
  }

  scaled(factor: number): Complex {
    return new Complex(this.re * factor, this.im * factor);
  }

  plus(z: Complex): Complex {
    return new Complex(this.re + z.re, this.im + z.im);
  }

  minus(z: Complex): Complex {
    return new Complex(this.re - z.re, this.im - z.im);
  }

  times(z: Complex): Complex {
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  /** Smith's division, which squares nothing. */
  over(z: Complex): Complex {
    if (Math.abs(z.im) > Math.abs(z.re)) return new Complex(this.im, -this.re).over(new Complex(z.im, -z.re));
    const ratio = z.im / z.re;
    const size = z.re + z.im * ratio;
    return new Complex((this.re + this.im * ratio) / size, (this.im - this.re * ratio) / size);
  }

  /** The square root in the right half-plane. */
  get sqrt(): Complex {
    const large = Math.sqrt(this.abs / 2 + Math.abs(this.re) / 2);
    const small = large === 0 ? 0 : this.im / (2 * large);
    return this.re >= 0 ? new Complex(large, small) : new Complex(Math.abs(small), sign(this.im) * large);
  }
}

/** What kernels take as a coefficient. With real matrices the imaginary part must be zero. */
export type Scalar = number | Complex;

export const realPart = (z: Scalar): number => (typeof z === 'number' ? z : z.re);
export const imagPart = (z: Scalar): number => (typeof z === 'number' ? 0 : z.im);
