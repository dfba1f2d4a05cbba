// A·x = λ·B·x through the Cholesky factor of B, in the order of rows that loses least.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, norm, scale } from '../kernels/index.js';
import { factorCholesky } from '../linear/cholesky.js';
import { factorPivotedCholesky } from '../linear/pivoted-cholesky.js';
import { columnLengths, scaleColumns } from '../primitives/dense/columns.js';
import { clone, oneNorm } from '../primitives/dense/entries.js';
import { divideByPowers, exponentOf, fitRange, timesPower } from '../primitives/dense/exponents.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../primitives/dense/permutations.js';
import { probe } from '../primitives/dense/probe.js';
import { product } from '../primitives/dense/products.js';
import { reduceDefinite } from './standard-form.js';
import type { Reduced } from './eigen.js';

/** The ratio of B's pivots from which the reduction may cost digits. */
const ILL_CONDITIONED = 100;
/** The backward error, in roundoffs for each row, that an eigenpair may have. */
const TOLERANCE = 64;

/** The full Hermitian A and the positive definite B are scaled in place, so that B's diagonal is near 1. */
export class DefinitePair {
  /** Whether the results need `solves` to vouch for them. */
  readonly isDelicate: boolean;
  /** The Cholesky factor of the scaled B, with its rows in some order. */
  readonly l: Matrix;
  private readonly exponents: number[];
  private readonly exponent: number;
  private readonly order: ArrayLike<number>;

  constructor(
    private readonly ws: Workspace,
    readonly a: Matrix,
    readonly b: Matrix,
  ) {
    const n = a.rows;
    const exponents = (this.exponents = range(n).map((j) => exponentOf(Math.sqrt(b.get(j, j)))));
    const both = (i: number, j: number) => exponents[i] + exponents[j];
    divideByPowers(b, both);
    this.exponent = fitRange(a, 800, both);
    // Davies, Higham and Tisseur: pivoting grades the standard form, which mostly saves its small values.
    const order = new Int32Array(n);
    const l = clone(ws, b);
    const rank = factorPivotedCholesky(ws, l, order, 0);
    this.isDelicate = n > 0 && (rank < n || l.get(0, 0) ** 2 > ILL_CONDITIONED * l.get(n - 1, n - 1) ** 2);
    // L⁻¹ adds each row to those below it, so a graded A needs its small rows first.
    this.order =
      this.isDelicate && rank === n
        ? order
        : sortedOrder(
            range(n).map((j) => a.abs(j, j)),
            'rising',
          );
    this.l = this.order === order ? l : this.inOrder(b);
    if (this.l !== l) factorCholesky(ws, this.l);
  }

  /** The standard form of the scaled pair. */
  reduce(): Reduced {
    const reduced = reduceDefinite(this.ws, 'Ax = λBx', this.inOrder(this.a), this.l);
    const restore = (z: Matrix, vectors: Matrix) => {
      reduced.restore(z, vectors);
      permuteColumns(this.ws, vectors.t, inversePermutation(this.order));
    };
    return { ...reduced, restore };
  }

  /** Whether a mixture of these eigenpairs of the scaled pair has a residual of rounding errors. */
  solves(values: Float64Array, vectors: Operand): boolean {
    const { ws, a, b } = this;
    return ws.frame(() => {
      const [aNorm, bNorm] = [oneNorm(a), oneNorm(b)];
      const weights = probe(ws, values.length);
      const sizes = columnLengths(vectors).map((length, j) => length * (aNorm + Math.abs(values[j]) * bNorm));
      scaleColumns(
        weights.t,
        sizes.map((size) => 1 / (size || 1)),
      );
      const residual = product(ws, a, product(ws, vectors, weights));
      scaleColumns(weights.t, values);
      axpy(-1, product(ws, b, product(ws, vectors, weights)), residual);
      return norm(residual) <= TOLERANCE * a.rows * ws.precision.roundoff;
    });
  }

  /** The eigenvalue of the scaled pair that belongs to one of the given pair. */
  scaled(value: number): number {
    return Number.isFinite(value) ? timesPower(value, -this.exponent) : value;
  }

  /** Turns eigenpairs of the scaled pair into those of the given one. */
  unscale(values: Float64Array, vectors?: Matrix): void {
    values.set(values.map((value) => timesPower(value, this.exponent)));
    if (vectors) this.exponents.forEach((exponent, i) => scale(2 ** -exponent, vectors.row(i)));
  }

  private inOrder(m: Operand): Matrix {
    const sorted = clone(this.ws, m);
    for (const side of [sorted, sorted.t]) permuteColumns(this.ws, side, this.order);
    return sorted;
  }
}
