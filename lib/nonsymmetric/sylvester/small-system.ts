// The linear system that one pair of diagonal blocks of a Sylvester equation amounts to. Its order is at most 8.
import { scaleToUnit } from '../../core/scalars.js';

/** The distance between rows. Each holds its coefficients, an entry of a spare vector, and one of the right side. */
export const STRIDE = 10;
const SPARE = 8;
export const RIGHT_SIDE = 9;

/**
 * How to add to the right side so that the solution grows, which reveals the smallest singular value: ±1 in each entry,
 * chosen by looking ahead (Kågström and Westin), or ± an approximate null vector (Kågström and Poromaa).
 */
export type Probe = 'signs' | 'null vector';

const re = /* @__PURE__ */ new Float64Array(8 * STRIDE);
const im = /* @__PURE__ */ new Float64Array(8 * STRIDE);
const exchangedColumns = /* @__PURE__ */ new Int32Array(8);

/** Gaussian elimination with complete pivoting. All instances share their storage. */
export class SmallSystem {
  readonly re = re;
  readonly im = im;
  /** Whether a pivot has had to be raised. */
  perturbed = false;
  private order = 0;

  /** No pivot is left below `floor`, or below `epsilon` times the first. No solution is let grow past `limit`. */
  constructor(
    private readonly isComplex: boolean,
    private readonly floor: number,
    private readonly epsilon: number,
    private readonly limit: number,
  ) {}

  /** Whether a real system of order 1 needs neither its pivot raised nor its right side scaled. */
  dividesSafely(side: number, pivot: number): boolean {
    return Math.abs(pivot) >= this.floor && Math.abs(side) <= (this.limit / 2) * Math.abs(pivot);
  }

  clear(order: number): void {
    this.order = order;
    for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) re[i * STRIDE + j] = im[i * STRIDE + j] = 0;
  }

  /** Overwrites the right side with the solution times a factor of at most 1, which it returns. */
  solve(probe?: Probe): number {
    const { order } = this;
    this.factor();
    if (probe === 'null vector') this.nullVector();
    for (let k = 0; k < order; k++) {
      if (probe === 'signs' && k < order - 1) re[k * STRIDE + RIGHT_SIDE] += this.lookAhead(k);
      this.eliminate(k, RIGHT_SIDE);
    }
    if (probe === 'signs') for (let i = 0; i < order; i++) this.set(i * STRIDE + SPARE, Number(i === order - 1), 0);
    const factor = probe ? this.finishBothWays() : this.backSubstitute(RIGHT_SIDE, this.safeFactor(RIGHT_SIDE));
    for (let k = order - 2; k >= 0; k--)
      this.exchange(k * STRIDE + RIGHT_SIDE, exchangedColumns[k] * STRIDE + RIGHT_SIDE);
    return factor;
  }

  private factor(): void {
    const { order } = this;
    let { floor } = this;
    for (let k = 0; k < order; k++) {
      let row = k;
      let column = k;
      let largest = 0;
      for (let i = k; i < order; i++) {
        for (let j = k; j < order; j++) {
          const size = this.size(i * STRIDE + j);
          if (size <= largest) continue;
          largest = size;
          row = i;
          column = j;
        }
      }
      if (row !== k) {
        for (let j = 0; j < order; j++) this.exchange(k * STRIDE + j, row * STRIDE + j);
        this.exchange(k * STRIDE + RIGHT_SIDE, row * STRIDE + RIGHT_SIDE);
      }
      if (column !== k) for (let i = 0; i < order; i++) this.exchange(i * STRIDE + k, i * STRIDE + column);
      exchangedColumns[k] = column;
      if (k === 0) floor = Math.max(floor, this.epsilon * largest);
      if (largest < floor) {
        this.set(k * STRIDE + k, floor, 0);
        this.perturbed = true;
      }
      for (let i = k + 1; i < order; i++) this.divide(i * STRIDE + k, k * STRIDE + k);
      for (let j = k + 1; j < order; j++) this.eliminate(k, j);
    }
  }

  /** Takes entry k of column j out of those below it. */
  private eliminate(k: number, j: number): void {
    for (let i = k + 1; i < this.order; i++) this.subtractProduct(i * STRIDE + j, i * STRIDE + k, k * STRIDE + j);
  }

  private safeFactor(j: number): number {
    let factor = 1;
    for (let i = 0; i < this.order; i++) {
      // With complete pivoting, each step of the back-substitution at most doubles the solution.
      const room = (this.limit / (1 << this.order)) * this.size(i * STRIDE + i);
      const size = this.size(i * STRIDE + j);
      if (size * factor > room) factor = scaleToUnit(size / room) / 2;
    }
    return factor;
  }

  private backSubstitute(j: number, factor: number): number {
    for (let i = this.order - 1; i >= 0; i--) {
      const at = i * STRIDE + j;
      if (factor !== 1) this.set(at, re[at] * factor, im[at] * factor);
      for (let k = i + 1; k < this.order; k++) this.subtractProduct(at, i * STRIDE + k, k * STRIDE + j);
      this.divide(at, i * STRIDE + i);
    }
    return factor;
  }

  /** The sign to add to entry k of the right side that makes it and those below it the longer, once it is eliminated. */
  private lookAhead(k: number): number {
    let gain = 0;
    let weight = 1;
    for (let i = k + 1; i < this.order; i++) {
      const [l, y] = [i * STRIDE + k, i * STRIDE + RIGHT_SIDE];
      weight += re[l] * re[l] + im[l] * im[l];
      gain -= re[l] * re[y] + im[l] * im[y];
    }
    gain += weight * re[k * STRIDE + RIGHT_SIDE];
    // Ties take both signs, lest the right side be constant.
    return Math.sign(gain) || (k === 0 ? -1 : 1);
  }

  /** Puts L⁻¹·e in the spare column, for the unit vector e along L⁻ᴴ·eₙ, which the system's adjoint nearly annuls. */
  private nullVector(): void {
    const { order } = this;
    let squares = 0;
    // The recurrence runs on the conjugate.
    for (let k = order - 1; k >= 0; k--) {
      const at = k * STRIDE + SPARE;
      this.set(at, Number(k === order - 1), 0);
      for (let i = k + 1; i < order; i++) this.subtractProduct(at, i * STRIDE + k, i * STRIDE + SPARE);
      squares += re[at] * re[at] + im[at] * im[at];
    }
    const length = Math.sqrt(squares);
    for (let at = SPARE; at < order * STRIDE; at += STRIDE) this.set(at, re[at] / length, -im[at] / length);
    for (let k = 0; k < order; k++) this.eliminate(k, SPARE);
  }

  /** Finishes with the right side plus and minus the spare column, and keeps the larger solution. */
  private finishBothWays(): number {
    const end = this.order * STRIDE;
    for (let x = SPARE, y = RIGHT_SIDE; y < end; x += STRIDE, y += STRIDE) {
      const [sumRe, sumIm] = [re[y] + re[x], im[y] + im[x]];
      this.set(y, re[y] - re[x], im[y] - im[x]);
      this.set(x, sumRe, sumIm);
    }
    const factor = Math.min(this.safeFactor(SPARE), this.safeFactor(RIGHT_SIDE));
    this.backSubstitute(SPARE, factor);
    this.backSubstitute(RIGHT_SIDE, factor);
    let lead = 0;
    for (let row = 0; row < end; row += STRIDE) lead += this.size(row + SPARE) - this.size(row + RIGHT_SIDE);
    if (lead > 0) for (let row = 0; row < end; row += STRIDE) this.exchange(row + SPARE, row + RIGHT_SIDE);
    return factor;
  }

  private size(at: number): number {
    return this.isComplex ? Math.abs(re[at]) + Math.abs(im[at]) : Math.abs(re[at]);
  }

  private set(at: number, real: number, imaginary: number): void {
    re[at] = real;
    im[at] = imaginary;
  }

  private exchange(p: number, q: number): void {
    const real = re[p];
    const imaginary = im[p];
    this.set(p, re[q], im[q]);
    this.set(q, real, imaginary);
  }

  private subtractProduct(at: number, x: number, y: number): void {
    if (!this.isComplex) re[at] -= re[x] * re[y];
    else this.set(at, re[at] - (re[x] * re[y] - im[x] * im[y]), im[at] - (re[x] * im[y] + im[x] * re[y]));
  }

  private divide(at: number, by: number): void {
    if (!this.isComplex) return void (re[at] /= re[by]);
    const size = this.size(by);
    const x = re[by] / size;
    const y = im[by] / size;
    const divisor = (x * x + y * y) * size;
    this.set(at, (re[at] * x + im[at] * y) / divisor, (im[at] * x - re[at] * y) / divisor);
  }
}
