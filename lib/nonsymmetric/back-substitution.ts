// Back-substitution with β·S − α·T, for a Schur form (S, T) and an eigenvalue α/β, at which that is singular. It runs
// n² times for all the vectors, so its complex numbers are written out in their parts.
import { crossover } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import { Complex, EPSILON, hypot, scaleToUnit } from '../core/scalars.js';
import { scale } from '../kernels/index.js';
import type { Eigenvector } from './eigenvector.js';
import type { Eigenvalue } from './spectrum.js';

// The matrix has entries near 1 at most, and the solution is scaled down whenever an entry passes `LARGEST`. Then no
// division by a pivot of at least `SMALLEST_PIVOT` can overflow.
const LARGEST = 2 ** 40;
const SMALLEST_PIVOT = 2 ** -930;

/** Unknowns that reach the rows above them in one product. */
const groupSize = crossover(16, 2);

/** The unknowns of a diagonal block, each as its real and its imaginary part. */
const found = /* @__PURE__ */ new Float64Array(4);

export class ShiftedForm {
  private readonly alpha: Complex;
  private readonly beta: number;
  /** A pivot below the rounding error in α·β is raised to that. So a defective eigenvalue gets vectors too. */
  private readonly floor: number;
  private readonly noise: number;
  private shrunk = 1;
  private largest = 0;

  /**
   * No entry of S or T may be much above 1. Without T, it is the identity. `spare` has room for a vector. `errors` are
   * the rounding errors of the eigenvalue's columns in S and T, if a repeated eigenvalue is to get independent vectors
   * wherever those allow.
   */
  constructor(
    private readonly s: Matrix,
    private readonly t: Matrix | undefined,
    private readonly spare: Matrix,
    { alpha, beta }: Eigenvalue,
    errors?: number[],
  ) {
    const factor = scaleToUnit(Math.max(alpha.abs, Math.abs(beta)));
    this.alpha = alpha.scaled(factor);
    this.beta = beta * factor;
    this.floor = Math.max(SMALLEST_PIVOT, EPSILON * this.alpha.abs * Math.abs(beta));
    this.noise = errors ? Math.abs(this.beta) * errors[0] + this.alpha.abs * (t ? errors[1] : 0) : 0;
  }

  /** Makes x, which is zero, the null vector that ends in the diagonal block at k. That block is the eigenvalue's. */
  nullVector(x: Eigenvector, k: number): void {
    found[0] = 1;
    found[1] = 0;
    if (x.im) this.findNullVectorOfBlock(k);
    this.settle(x, k, x.im ? 2 : 1, 0);
    this.solve(x, k);
  }

  /** Overwrites the leading `end` entries of x with the solution for that right side. Returns the factor by which all of x got scaled. */
  solve(x: Eigenvector, end: number): number {
    this.shrunk = 1;
    for (let top: number; end > 0; end = top) {
      top = end < 2 * groupSize() ? 0 : end - groupSize();
      if (this.endsPair(top)) top--;
      for (let k = end - 1; k >= top; k--) {
        const order = this.endsPair(k) ? 2 : 1;
        if (order === 2) this.solveBlock(x, --k);
        else this.divide(0, x.real(k), x.imag(k), this.real(k, k), this.imag(k, k));
        this.settle(x, k, order, top);
      }
      if (top === 0) break;
      x.addProduct(new Complex(-this.beta), this.s, top, end, this.spare);
      if (this.t) x.addProduct(this.alpha, this.t, top, end, this.spare);
    }
    return this.shrunk;
  }

  private endsPair(k: number): boolean {
    return k > 0 && this.s.get(k, k - 1) !== 0;
  }

  /** Finds unknown j, a right side over a pivot, by Smith's division. */
  private divide(j: number, re: number, im: number, pivotRe: number, pivotIm: number): void {
    const { noise, floor } = this;
    if (noise > 0 && hypot(pivotRe, pivotIm) <= noise && hypot(re, im) <= noise * this.largest) {
      // The unknown is free. Zero keeps the vector apart from the others of its eigenvalue.
      found[2 * j] = found[2 * j + 1] = 0;
    } else if (Math.abs(pivotRe) + Math.abs(pivotIm) < floor) {
      found[2 * j] = re / floor;
      found[2 * j + 1] = im / floor;
    } else {
      const isFlat = Math.abs(pivotIm) <= Math.abs(pivotRe);
      const c = isFlat ? 1 : pivotRe / pivotIm;
      const s = isFlat ? pivotIm / pivotRe : 1;
      const size = c * pivotRe + s * pivotIm;
      found[2 * j] = (c * re + s * im) / size;
      found[2 * j + 1] = (c * im - s * re) / size;
    }
  }

  /** Finds the unknowns of the 2×2 block at k, by complete pivoting. */
  private solveBlock(x: Eigenvector, k: number): void {
    let best = 0;
    for (let at = 0, largest = 0; at < 4; at++) {
      const size = this.size(k + (at >> 1), k + (at & 1));
      if (!(size > largest)) continue;
      best = at;
      largest = size;
    }
    const i = k + (best >> 1);
    const j = k + (best & 1);
    const i2 = 2 * k + 1 - i;
    const j2 = 2 * k + 1 - j;
    const pivotRe = this.real(i, j);
    const pivotIm = this.imag(i, j);
    const besideRe = this.real(i, j2);
    const besideIm = this.imag(i, j2);
    const sideRe = x.real(i);
    const sideIm = x.imag(i);
    this.divide(0, this.real(i2, j), this.imag(i2, j), pivotRe, pivotIm);
    let re = found[0];
    let im = found[1];
    this.divide(
      j2 - k,
      x.real(i2) - (re * sideRe - im * sideIm),
      x.imag(i2) - (re * sideIm + im * sideRe),
      this.real(i2, j2) - (re * besideRe - im * besideIm),
      this.imag(i2, j2) - (re * besideIm + im * besideRe),
    );
    re = found[2 * (j2 - k)];
    im = found[2 * (j2 - k) + 1];
    this.divide(
      j - k,
      sideRe - (re * besideRe - im * besideIm),
      sideIm - (re * besideIm + im * besideRe),
      pivotRe,
      pivotIm,
    );
  }

  /** Stores the unknowns of the block at k, and takes their columns over to the right side in the rows from `top` on. */
  private settle(x: Eigenvector, k: number, order: number, top: number): void {
    const { alpha, beta, s, t } = this;
    const size = Math.max(hypot(found[0], found[1]), order === 2 ? hypot(found[2], found[3]) : 0);
    const factor = size > LARGEST ? scaleToUnit(size) : 1;
    if (factor !== 1) scale(factor, x.columns);
    this.shrunk *= factor;
    this.largest = Math.max(this.largest, size) * factor;
    for (let j = 0; j < order; j++) {
      const re = factor * found[2 * j];
      const im = factor * found[2 * j + 1];
      x.set(k + j, re, im);
      x.addColumn(-beta * re, -beta * im, s, k + j, top, k);
      if (t) x.addColumn(alpha.re * re - alpha.im * im, alpha.re * im + alpha.im * re, t, k + j, top, k);
    }
  }

  /** Finds the vector that the larger row of a singular block takes to zero. */
  private findNullVectorOfBlock(k: number): void {
    const upper = this.size(k, k) + this.size(k, k + 1);
    const lower = this.size(k + 1, k) + this.size(k + 1, k + 1);
    const i = upper >= lower ? k : k + 1;
    const factor = scaleToUnit(Math.max(upper, lower));
    const isNoise = Math.max(upper, lower) < 2 * this.noise;
    found[0] = isNoise || this.size(i, k) === 0 ? 1 : factor * this.real(i, k + 1);
    found[1] = isNoise || this.size(i, k) === 0 ? 0 : factor * this.imag(i, k + 1);
    found[2] = isNoise ? 0 : -factor * this.real(i, k);
    found[3] = isNoise ? 1 : -factor * this.imag(i, k);
  }

  private real(i: number, j: number): number {
    const { s, t, alpha, beta } = this;
    return beta * s.get(i, j) - (t ? alpha.re * t.get(i, j) - alpha.im * t.imag(i, j) : i === j ? alpha.re : 0);
  }

  private imag(i: number, j: number): number {
    const { s, t, alpha, beta } = this;
    return beta * s.imag(i, j) - (t ? alpha.re * t.imag(i, j) + alpha.im * t.get(i, j) : i === j ? alpha.im : 0);
  }

  private size(i: number, j: number): number {
    return Math.abs(this.real(i, j)) + Math.abs(this.imag(i, j));
  }
}
