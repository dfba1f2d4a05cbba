// One-sided sweeps: the congruences of Gram matrices that are never formed.
import type { Matrix } from '../../core/matrix.js';
import { type Complex, isSafeSquare } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { columnLengths, divide } from '../../primitives/dense/columns.js';
import { clone } from '../../primitives/dense/entries.js';
import { swap } from '../../primitives/dense/permutations.js';
import { deRijk } from '../orderings.js';
import { axpy, dot, norm } from '../../kernels/index.js';
import { applyStep, type Pivot, type Step } from '../hermitian/steps.js';

const WIDEST_RATIO = 2 ** 900;

/** A matrix whose columns are being made orthogonal, with their norms. */
export class Columns {
  readonly norms: Float64Array;

  /** The columns of the `companions` are exchanged and transformed as those of f are. */
  constructor(
    private readonly ws: Workspace,
    readonly f: Matrix,
    private readonly companions: (Matrix | undefined)[],
  ) {
    this.norms = columnLengths(f);
  }

  measure(j: number): void {
    this.norms[j] = norm(this.f.col(j));
  }

  apply(step: Step, i: number, j: number): void {
    for (const matrix of [this.f, ...this.companions]) applyStep(step, matrix, i, j);
    this.measure(i);
    this.measure(j);
  }

  /** The inner product of two columns over their norms, and zero if either is. */
  cosine(i: number, j: number): Complex {
    const { ws, f, norms } = this;
    const product = norms[i] * norms[j];
    if (isSafeSquare(product)) return dot(f.col(i), f.col(j)).scaled(1 / product);
    return ws.frame(() => {
      const [x, y] = [clone(ws, f.col(i)), clone(ws, f.col(j))];
      divide(x, norms[i] || 1);
      divide(y, norms[j] || 1);
      return dot(x, y);
    });
  }

  /** Whether the rotation of two columns would have a sine that underflows. */
  areFarApart(i: number, j: number): boolean {
    const { norms } = this;
    return Math.min(norms[i], norms[j]) * WIDEST_RATIO <= Math.max(norms[i], norms[j]);
  }

  /** What a rotation does to columns that are far apart: it takes from the smaller one its part along the larger. */
  project(i: number, j: number, cosine: Complex): void {
    const { ws, f, norms } = this;
    if (norms[i] < norms[j]) return this.project(j, i, cosine.conj);
    if (norms[j] === 0) return;
    ws.frame(() => {
      const direction = clone(ws, f.col(i));
      divide(direction, norms[i]);
      axpy(cosine.scaled(-norms[j]), direction, f.col(j));
    });
    this.measure(j);
  }

  /** A multiple of the Gram matrix of two columns with this cosine, which are not far apart. */
  pivot(i: number, j: number, off: Complex): Pivot {
    const ratio = this.norms[i] / this.norms[j];
    return { first: ratio, off, last: 1 / ratio };
  }

  /** De Rijk's pivoting on the norms. */
  pivoting(signs?: ArrayLike<number>): (i: number) => void {
    const { f, norms, companions } = this;
    const exchange = (i: number, j: number) => {
      [norms[i], norms[j]] = [norms[j], norms[i]];
      for (const matrix of [f, ...companions]) if (matrix) swap(matrix.col(i), matrix.col(j));
    };
    return deRijk(f.cols, (j) => norms[j], exchange, signs);
  }
}
