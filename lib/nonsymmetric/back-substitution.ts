// Back-substitution with β·S − α·T, for a Schur form (S, T) and an eigenvalue α/β, at which that is singular.
import type { Matrix } from '../core/matrix.js';
import { Complex, EPSILON, scaleToUnit } from '../core/scalars.js';
import { scale } from '../kernels/index.js';
import type { Eigenvector } from './eigenvector.js';
import type { Eigenvalue } from './spectrum.js';
import { atLeast, type Division, solveTwoByTwo, type TwoByTwo } from './two-by-two.js';

// The matrix has entries near 1 at most, and the solution is scaled down whenever an entry passes `LARGEST`. Then no
// division by a pivot of at least `SMALLEST_PIVOT` can overflow.
const LARGEST = 2 ** 40;
const SMALLEST_PIVOT = 2 ** -930;

export class ShiftedForm {
  private readonly alpha: Complex;
  private readonly beta: number;
  /** A pivot below the rounding error in α·β is raised to that. So a defective eigenvalue gets vectors too. */
  private readonly floor: number;
  private readonly noise: number;
  private shrunk = 1;
  private largest = 0;

  /**
   * No entry of S or T may be much above 1. Without T, it is the identity. `errors` are the rounding errors of the
   * eigenvalue's columns in S and T, if a repeated eigenvalue is to get independent vectors wherever those allow.
   */
  constructor(
    private readonly s: Matrix,
    private readonly t: Matrix | undefined,
    { alpha, beta }: Eigenvalue,
    [sError = 0, tError = 0]: number[] = [],
  ) {
    const factor = scaleToUnit(Math.max(alpha.abs, Math.abs(beta)));
    this.alpha = alpha.scaled(factor);
    this.beta = beta * factor;
    this.floor = Math.max(SMALLEST_PIVOT, EPSILON * this.alpha.abs * Math.abs(beta));
    this.noise = Math.abs(this.beta) * sError + this.alpha.abs * tError;
  }

  /** Makes x, which is zero, the null vector that ends in the diagonal block at k. That block is the eigenvalue's. */
  nullVector(x: Eigenvector, k: number): void {
    this.settle(x, k, x.im ? this.nullVectorOfBlock(k) : [new Complex(1)]);
    this.solve(x, k);
  }

  /** Overwrites the leading `end` entries of x with the solution for that right side. Returns the factor by which all of x got scaled. */
  solve(x: Eigenvector, end: number): number {
    this.shrunk = 1;
    for (let k = end - 1; k >= 0; k--) {
      if (k === 0 || this.s.get(k, k - 1) === 0) this.settle(x, k, [this.divide(x.at(k), this.at(k, k))]);
      else this.settle(x, --k, solveTwoByTwo(this.block(k), x.at(k), x.at(k + 1), this.divide));
    }
    return this.shrunk;
  }

  /** Where both are noise the unknown is free. Zero keeps the vector apart from the others of its eigenvalue. */
  private readonly divide: Division = (side, pivot) =>
    this.noise > 0 && pivot.abs <= this.noise && side.abs <= this.noise * this.largest
      ? new Complex(0)
      : side.over(atLeast(this.floor, pivot));

  /** Stores the unknowns of the block at k, and takes their columns over to the right side above it. */
  private settle(x: Eigenvector, k: number, unknowns: Complex[]): void {
    const size = Math.max(unknowns[0].abs, unknowns.at(-1)!.abs);
    const factor = size > LARGEST ? scaleToUnit(size) : 1;
    if (factor !== 1) scale(factor, x.columns);
    this.shrunk *= factor;
    this.largest = Math.max(this.largest, size) * factor;
    for (let j = 0; j < unknowns.length; j++) {
      const unknown = unknowns[j].scaled(factor);
      x.put(k + j, unknown);
      x.addColumn(unknown.scaled(-this.beta), this.s, k + j, k);
      if (this.t) x.addColumn(unknown.times(this.alpha), this.t, k + j, k);
    }
  }

  /** The vector that the larger row of a singular block takes to zero. */
  private nullVectorOfBlock(k: number): Complex[] {
    const [a, b, c, d] = this.block(k);
    if (Math.max(a.abs, b.abs, c.abs, d.abs) < this.noise) return [new Complex(1), new Complex(0, 1)];
    const [f, g] = a.abs + b.abs >= c.abs + d.abs ? [a, b] : [c, d];
    const factor = scaleToUnit(f.abs + g.abs);
    return [atLeast(f.abs === 0 ? 1 : 0, g.scaled(factor)), f.scaled(-factor)];
  }

  private block(k: number): TwoByTwo {
    return [this.at(k, k), this.at(k, k + 1), this.at(k + 1, k), this.at(k + 1, k + 1)];
  }

  private at(i: number, j: number): Complex {
    const { s, t, alpha, beta } = this;
    const re = t ? t.get(i, j) : Number(i === j);
    const im = t ? t.imag(i, j) : 0;
    return new Complex(
      beta * s.get(i, j) - (alpha.re * re - alpha.im * im),
      beta * s.imag(i, j) - (alpha.re * im + alpha.im * re),
    );
  }
}
