// The dense, packed and tridiagonal problems of the drivers. A driver pairs a problem with a way to solve it.
import type { Workspace } from '../../lib/core/workspace.js';
import { factorCholesky } from '../../lib/linear/cholesky.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { DEFINITE_PROBLEMS, type DefiniteProblem, reduceDefinite } from '../../lib/symmetric/standard-form.js';
import { alreadyReduced, type Reduced, reduceHermitian } from '../../lib/symmetric/eigen.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import { sharesOf, sizeOf, type Subset } from '../../lib/symmetric/subsets/bisection.js';
import { splitIntoBlocks } from '../../lib/symmetric/subsets/sturm.js';
import type { Floats } from '../call/arguments.js';
import type { Access, Argument, Call } from '../call/call.js';
import type { Name } from '../call/checks.js';
import { lowerHalf, storedBelow } from '../call/triangles.js';

export interface Problem {
  /** The entries that the reduction takes. */
  readonly scratch: number;
  /** Returns `info` if it fails. */
  reduce(ws: Workspace): Reduced | number;
  /** The size of a subset, if it can be told before the reduction. */
  count?(subset: Subset): number;
}

export const wantsVectors = <Args extends { jobz: string }>(call: Call<Args>): boolean =>
  call.option('jobz', 'NV') === 'V';

export function checkType<Args extends { itype: number }>(call: Call<Args>): DefiniteProblem {
  const { itype } = call.args;
  call.require('itype', itype === 1 || itype === 2 || itype === 3, '1, 2 or 3');
  return DEFINITE_PROBLEMS[itype - 1];
}

export function packedHermitian<Args extends { n: number }>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  access: Access,
): Argument {
  const a = call.packed(name, call.args.n, lower, access);
  call.realDiagonal(name);
  return a;
}

export const standardProblem = (n: number, lower: boolean, a: Argument): Problem => ({
  scratch: n * n,
  reduce: (ws) => reduceHermitian(ws, clone(ws, lowerHalf(a, lower))),
});

/** B gets its Cholesky factor. */
export const definiteProblem = (
  type: DefiniteProblem,
  n: number,
  lower: boolean,
  a: Argument,
  b: Argument,
): Problem => ({
  scratch: n * n,
  reduce(ws) {
    const badMinor = factorCholesky(ws, storedBelow(b, lower));
    if (badMinor > 0) return n + badMinor;
    return reduceDefinite(ws, type, fullHermitian(ws, lowerHalf(a, lower)), lowerHalf(b, lower));
  },
});

export function diagonals<Args extends { n: number; d: Floats; e: Floats }>(
  call: Call<Args>,
  access: Access,
): Record<'d' | 'e', Float64Array> {
  const { n } = call.args;
  const [d, e] = [call.reals('d', n, access), call.reals('e', n - 1, access)];
  return { d, e };
}

export const tridiagonalProblem = ({ d, e }: Record<'d' | 'e', Float64Array>): Required<Problem> => ({
  scratch: 0,
  reduce: () => alreadyReduced(d, e),
  count: (subset) => ('first' in subset ? subset.count : sizeOf(sharesOf(splitIntoBlocks(d, e), subset))),
});
