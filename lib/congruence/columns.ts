// One-sided sweeps: the congruences of Gram matrices that are never formed.
import type { Matrix } from '../core/matrix.js';
import { type Complex, isSafeSquare, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../dense/entries.js';
import { range, swap } from '../dense/permutations.js';
import { dot, norm, scale } from '../kernels/index.js';
import type { Pivot } from './steps.js';
import { largestFirst } from './sweeps.js';

/** Columns whose norms lie further apart need a rotation whose sine underflows. */
const WIDEST_RATIO = 2 ** 1000;

export const columnNorms = (a: Matrix): number[] => range(a.cols).map((j) => norm(a.col(j)));

/** Divides a vector by its norm, which may be too small to have an inverse. */
export function divideByNorm(x: Matrix, size: number): void {
  const factor = scaleToUnit(size);
  scale(factor, x);
  scale(1 / (factor * size), x);
}

/** A matrix whose columns are being made orthogonal, with their norms. */
export class Columns {
  readonly norms: number[];

  /** The columns of the `companions` are exchanged as those of f are. */
  constructor(
    private readonly ws: Workspace,
    readonly f: Matrix,
    private readonly companions: (Matrix | undefined)[],
  ) {
    this.norms = columnNorms(f);
  }

  measure(j: number): void {
    this.norms[j] = norm(this.f.col(j));
  }

  /** The inner product of two columns over their norms, and zero if either is. */
  cosine(i: number, j: number): Complex {
    const { ws, f, norms } = this;
    const product = norms[i] * norms[j];
    if (isSafeSquare(product)) return dot(f.col(i), f.col(j)).scaled(1 / product);
    return ws.frame(() => {
      const [x, y] = [clone(ws, f.col(i)), clone(ws, f.col(j))];
      divideByNorm(x, norms[i] || 1);
      divideByNorm(y, norms[j] || 1);
      return dot(x, y);
    });
  }

  /** A multiple of the Gram matrix of two columns with this cosine, if one is in range. */
  pivot(i: number, j: number, off: Complex): Pivot | undefined {
    const { norms } = this;
    if (off.abs === 0 && Math.min(norms[i], norms[j]) * WIDEST_RATIO <= Math.max(norms[i], norms[j])) {
      return norms[i] < norms[j] ? { first: 0, off, last: 1 } : { first: 1, off, last: 0 };
    }
    const ratio = norms[i] / norms[j];
    return Math.max(ratio, 1 / ratio) < WIDEST_RATIO ? { first: ratio, off, last: 1 / ratio } : undefined;
  }

  /** De Rijk's pivoting on the norms. */
  pivoting(signs?: ArrayLike<number>): (i: number) => void {
    const { f, norms, companions } = this;
    const exchange = (i: number, j: number) => {
      [norms[i], norms[j]] = [norms[j], norms[i]];
      for (const matrix of [f, ...companions]) if (matrix) swap(matrix.col(i), matrix.col(j));
    };
    return largestFirst(f.cols, (j) => norms[j], exchange, signs);
  }
}
