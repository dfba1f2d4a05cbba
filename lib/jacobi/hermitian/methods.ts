// A·x = λ·x, A·x = λ·B·x and A·x = λ·J·x, by two-sided Jacobi methods. A and B hold both triangles, and are spent.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { setIdentity } from '../../primitives/dense/entries.js';
import { divideByPowers, exponentOf, fitRange, timesPower } from '../../primitives/dense/exponents.js';
import { range } from '../../primitives/dense/permutations.js';
import { sortBy } from '../orderings.js';
import type { Outcome } from '../sweeps.js';
import { scale } from '../../kernels/index.js';
import { isDefinite } from '../../linear/definite.js';
import { BROKEN, type Ordering, REFUSED, sweepUntil } from './convergence.js';
import { sweepHermitianBlocks } from './block-sweep.js';
import { diagonalPivoting, type Pencil, sweepElements } from './element-sweep.js';

export interface Strategy {
  readonly ordering: Ordering;
  readonly blocked: boolean;
}

/** Diagonalizes A, and writes its diagonal times J·2^exponent to `values`, rising within each sign of J. */
function diagonalize(
  ws: Workspace,
  pencil: Pencil,
  strategy: Strategy,
  exponent: number,
  values: Float64Array,
): Outcome {
  const { a, signs } = pencil;
  const { ordering, blocked } = strategy;
  sortBy(a.cols, diagonalPivoting(pencil));
  const outcome = sweepUntil(EPSILON / 2, () =>
    blocked ? sweepHermitianBlocks(ws, pencil, ordering, EPSILON / 2) : sweepElements(pencil, ordering, EPSILON / 2),
  );
  const value = (j: number) => (signs?.[j] ?? 1) * a.get(j, j);
  sortBy(
    a.cols,
    diagonalPivoting(pencil, (j) => -value(j)),
  );
  for (let j = 0; j < a.cols; j++) values[j] = timesPower(value(j), exponent);
  return outcome;
}

/** Jacobi's method. The vectors are orthonormal. */
export function jacobiEigen(ws: Workspace, a: Matrix, strategy: Strategy, values: Float64Array, v?: Matrix): Outcome {
  if (v) setIdentity(v);
  return diagonalize(ws, { a, v }, strategy, fitRange(a, 1000), values);
}

/** Hari and Zimmermann's method, for a positive definite B. The vectors satisfy Vᴴ·B·V = I. */
export function hariZimmermannEigen(
  ws: Workspace,
  { a, b, v }: Pencil & { b: Matrix },
  strategy: Strategy,
  values: Float64Array,
): Outcome {
  const indices = range(a.cols);
  if (!indices.every((j) => b.get(j, j) > 0)) return REFUSED;
  // B gets its unit diagonal in two parts: powers of two, which may be huge, and then factors near 1.
  const exponents = indices.map((j) => exponentOf(Math.sqrt(b.get(j, j))));
  const both = (i: number, j: number) => exponents[i] + exponents[j];
  divideByPowers(b, both);
  const exponent = fitRange(a, 930, both);
  const factors = indices.map((j) => 1 / Math.sqrt(b.get(j, j)));
  for (const side of [a, a.t, b, b.t]) factors.forEach((factor, j) => scale(factor, side.col(j)));
  for (const j of indices) b.set(j, j, 1);
  if (!isDefinite(ws, b)) return REFUSED;
  if (v) setIdentity(v);
  const outcome = diagonalize(ws, { a, b, v }, strategy, exponent, values);
  if (v) factors.forEach((factor, i) => scale(timesPower(factor, -exponents[i]), v.row(i)));
  return outcome;
}

/** Veselić's method, for a pair in which some A − μ·J is definite. The vectors satisfy Vᴴ·J·V = J. */
export function jJacobiEigen(
  ws: Workspace,
  pencil: Pencil & { signs: Int32Array },
  ordering: Ordering,
  values: Float64Array,
): Outcome {
  const { a, signs, v } = pencil;
  if (v) setIdentity(v);
  const outcome = diagonalize(ws, pencil, { ordering, blocked: false }, fitRange(a, 960), values);
  // A diagonal pair is definite if some μ parts the eigenvalues of one sign from those of the other.
  const [plus, minus] = [1, -1].map((sign) =>
    range(a.cols).flatMap((j) => (signs[j] === sign ? sign * a.get(j, j) : [])),
  );
  const overlap = plus[0] <= minus[minus.length - 1] && minus[0] <= plus[plus.length - 1];
  return outcome.info === 0 && overlap ? { ...outcome, info: BROKEN } : outcome;
}
