// Sweeps of congruences on Hermitian matrices: the methods of Jacobi, of Veselić, and of Hari and Zimmermann.
import type { Matrix } from '../../core/matrix.js';
import type { Complex } from '../../core/scalars.js';
import { swap } from '../../primitives/dense/permutations.js';
import { deRijk, type Visit } from '../orderings.js';
import { copy } from '../../kernels/index.js';
import {
  applyStep,
  hariZimmermannStep,
  hyperbolicStep,
  type Pivot,
  type Step,
  trigonometricStep,
  ZERO,
} from './steps.js';
import { type Departure, type Ordering, sweepPairs } from './convergence.js';

/** The problem A·x = λ·x; or λ·B·x, for a B with a unit diagonal; or λ·J·x. Both triangles are stored. */
export interface Pencil {
  readonly a: Matrix;
  readonly b?: Matrix;
  /** The diagonal of J. */
  readonly signs?: ArrayLike<number>;
  /** Takes the transformations, on its right. */
  readonly v?: Matrix;
}

const IDENTITY: Pivot = { first: 1, off: ZERO, last: 1 };

function transformBothSides(step: Step, a: Matrix, i: number, j: number, { first, off, last }: Pivot): void {
  applyStep(step, a, i, j);
  a.set(i, i, first);
  a.set(j, j, last);
  a.put(i, j, off);
  a.set(j, i, off.re, -off.im);
  copy(a.col(i).conj, a.row(i));
  copy(a.col(j).conj, a.row(j));
}

/** The step for a pivot, unless that shows the pencil not to be definite. */
function stepFor(pivot: Pivot, cosine: Complex | undefined, opposite: boolean, tolerance: number): Step | undefined {
  if (cosine) return cosine.abs < 1 ? hariZimmermannStep(pivot, cosine, tolerance) : undefined;
  if (!opposite) return trigonometricStep(pivot);
  return 2 * pivot.off.abs < Math.abs(pivot.first + pivot.last) ? hyperbolicStep(pivot) : undefined;
}

function annihilate({ a, b, signs, v }: Pencil, i: number, j: number, tolerance: number): Departure {
  const [first, size, last] = [a.get(i, i), a.abs(i, j), a.get(j, j)];
  const relative = size && Math.min(1, size / (Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(last))));
  const departure = Math.max(relative, b ? b.abs(i, j) : 0);
  if (departure <= tolerance) return departure;
  const step = stepFor({ first, off: a.at(i, j), last }, b?.at(i, j), signs?.[i] !== signs?.[j], tolerance);
  if (!step) return Infinity;
  transformBothSides(step, a, i, j, step);
  if (b) transformBothSides(step, b, i, j, IDENTITY);
  applyStep(step, v, i, j);
  return departure;
}

/** De Rijk's pivoting on the diagonal of A, or on another key. */
export function diagonalPivoting({ a, b, signs, v }: Pencil, key = (j: number) => a.abs(j, j)): (i: number) => void {
  const exchange: Visit = (i, j) => {
    for (const matrix of [a, a.t, b, b?.t, v]) if (matrix) swap(matrix.col(i), matrix.col(j));
  };
  return deRijk(a.cols, key, exchange, signs);
}

export function sweepElements(pencil: Pencil, ordering: Ordering, tolerance: number): Departure {
  return sweepPairs(pencil.a.cols, ordering, diagonalPivoting(pencil), (i, j) => annihilate(pencil, i, j, tolerance));
}
