// The routes to a Hermitian eigendecomposition. Each reads lower triangles.
import { congruenceBlock } from '../../lib/core/crossovers.js';
import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { BROKEN, type Ordering } from '../../lib/jacobi/hermitian/convergence.js';
import { hariZimmermannEigen, jacobiEigen, jJacobiEigen } from '../../lib/jacobi/hermitian/methods.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { sortedOrder } from '../../lib/primitives/dense/permutations.js';
import { DefinitePair } from '../../lib/symmetric/definite-pair.js';
import { type Reduced, reduceHermitian, solveReduced } from '../../lib/symmetric/eigen.js';
import { gradedDeterminant, keepsDeterminant } from '../../lib/symmetric/graded-determinant.js';
import { mirrorLower } from '../../lib/symmetric/hermitian.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import type { Subset } from '../../lib/symmetric/subsets/bisection.js';
import { solveSubset } from '../../lib/symmetric/subsets/reduced.js';
import { divideTridiagonal, tridiagonalDivideScratch } from '../../lib/symmetric/tridiagonal-divide.js';
import { pickColumns, pickValues } from '../base/assemble.js';
import { requireConverged } from '../base/errors.js';
import { compute } from '../base/run.js';
import type { Matrix } from '../matrix.js';

export const EIGH_METHODS = ['qr', 'divide-and-conquer', 'jacobi', 'block-jacobi'] as const;

export interface Problem {
  readonly a: Matrix;
  /** Known to be positive definite. */
  readonly b?: Matrix;
  readonly signs?: Int32Array;
  readonly method?: (typeof EIGH_METHODS)[number];
  readonly ordering?: Ordering;
  readonly vectors: boolean;
  readonly subset?: Subset;
}

export interface Solution {
  values: Float64Array;
  vectors?: Matrix;
  signs?: Float64Array;
}

interface Found {
  readonly values: Float64Array;
  readonly v?: View;
  /** Whether these are the subset's alone. */
  readonly chosen?: boolean;
}

function fromTridiagonal(ws: Workspace, reduced: Reduced, { method, subset, vectors }: Problem): Found {
  const n = reduced.d.length;
  if (subset && !method) {
    const { values, vectors: v, failed } = solveSubset(ws, 'mrrr', reduced, subset, vectors);
    requireConverged('eigh', 'the MRRR method', failed.length);
    return { values, v, chosen: true };
  }
  const [values, v] = [new Float64Array(n), vectors ? ws.uncleared(n, n) : undefined];
  const info = solveReduced(ws, method === 'qr' ? tridiagonalQr : divideTridiagonal, reduced, values, v);
  requireConverged('eigh', `the method '${method ?? 'divide-and-conquer'}'`, info);
  return { values, v };
}

/** Jacobi's method; with a B that of Hari and Zimmermann, and with signs Veselić's. */
function byJacobi(ws: Workspace, a: View, b: View | undefined, problem: Problem): Found {
  const { signs, method = 'jacobi', ordering = 'de-rijk' } = problem;
  const [values, v] = [new Float64Array(a.rows), problem.vectors ? ws.matrix(a.rows, a.rows) : undefined];
  const strategy = { ordering, blocked: method === 'block-jacobi' };
  const { info } = signs
    ? jJacobiEigen(ws, { a, signs, v }, ordering, values)
    : b
      ? hariZimmermannEigen(ws, { a, b, v }, strategy, values)
      : jacobiEigen(ws, a, strategy, values, v);
  if (info === BROKEN) {
    throw new RangeError(
      signs
        ? 'eigh: a and signs are not a definite pair: no μ makes a − μ·diag(signs) definite'
        : 'eigh: b is not positive definite to the precision of the Jacobi sweeps',
    );
  }
  requireConverged('eigh', `the method '${method}'`, info);
  return { values, v };
}

const RESCUE = { method: 'block-jacobi' } as const;

/** Unless a method is named, Jacobi's takes over where the reduction has lost the small values of a graded matrix. */
function ofMatrix(ws: Workspace, a: View, problem: Problem): Found {
  const determinant = problem.method ? undefined : gradedDeterminant(ws, a);
  const reduced = reduceHermitian(ws, determinant ? clone(ws, a) : a);
  if (!determinant || keepsDeterminant(reduced, determinant)) return fromTridiagonal(ws, reduced, problem);
  mirrorLower(a);
  return byJacobi(ws, a, undefined, { ...problem, ...RESCUE });
}

/** Hari and Zimmermann's method takes over likewise, and also where an ill-conditioned B has left a large residual. */
function ofPair(ws: Workspace, a: View, b: View, problem: Problem): Found {
  const pair = new DefinitePair(ws, a, b);
  const { subset: given, vectors } = problem;
  const subset = given && 'above' in given ? { above: pair.scaled(given.above), upTo: pair.scaled(given.upTo) } : given;
  // A subset of wrong values could be empty, and so pass any check.
  const asked = pair.isDelicate ? { vectors: true, subset: undefined } : { vectors, subset };
  const determinant = problem.method || pair.isDelicate ? undefined : gradedDeterminant(ws, a, pair.l);
  const reduced = pair.reduce();
  let found =
    determinant && !keepsDeterminant(reduced, determinant)
      ? undefined
      : fromTridiagonal(ws, reduced, { ...problem, ...asked });
  if (!found || (pair.isDelicate && !pair.solves(found.values, found.v!)))
    found = byJacobi(ws, a, b, { ...problem, ...RESCUE });
  pair.unscale(found.values, found.v);
  return found;
}

function pick(values: Float64Array, subset?: Subset): number[] {
  const order = sortedOrder(values, 'rising');
  if (!subset) return order;
  if ('first' in subset) return order.slice(subset.first, subset.first + subset.count);
  return order.filter((j) => values[j] > subset.above && values[j] <= subset.upTo);
}

export function solveHermitian(problem: Problem): Solution {
  const { signs, subset, method } = problem;
  const n = problem.a.rows;
  const rotates = signs || method?.endsWith('jacobi');
  const forVectors = problem.vectors || problem.b ? 2 * n * n + tridiagonalDivideScratch(n) : 0;
  const scratch = forVectors + (problem.b ? 4 : 1) * n * n + 8 * n * congruenceBlock();
  return compute(problem.b ? [problem.a, problem.b] : [problem.a], scratch, (ws, a, b?: View) => {
    if (rotates || b) for (const m of [a, b]) if (m) mirrorLower(m);
    const { values, v, chosen } = rotates
      ? byJacobi(ws, a, b, problem)
      : b
        ? ofPair(ws, a, b, problem)
        : ofMatrix(ws, a, problem);
    const order = pick(values, chosen ? undefined : subset);
    const solution: Solution = { values: pickValues(values, order) };
    if (problem.vectors) solution.vectors = pickColumns(v!, order);
    if (signs) solution.signs = pickValues(signs, order);
    return solution;
  });
}
