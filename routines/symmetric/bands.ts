// The checks and the problems of the routines for band matrices.
import type { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { identity, setIdentity } from '../../lib/primitives/dense/entries.js';
import { reduceDefiniteBand } from '../../lib/symmetric/band/definite-band.js';
import { factorSplitCholesky } from '../../lib/symmetric/band/split-cholesky.js';
import { reduceBand } from '../../lib/symmetric/band/tridiagonalize-band.js';
import { bandScratch, WorkingBand } from '../../lib/symmetric/band/working-band.js';
import type { Floats } from '../call/arguments.js';
import type { Access, Argument, Call } from '../call/call.js';
import type { Name } from '../call/checks.js';
import { isLower, lowerHalf, storedBelow } from '../call/triangles.js';
import type { Problem } from './problems.js';

interface Banded {
  uplo: string;
  n: number;
  ab: Floats;
  ldab: number;
}
type OneBand = Banded & { kd: number };
type BandPair = Banded & { ka: number; kb: number; bb: Floats; ldbb: number };

/** Checks `uplo`, `n`, `kd` and `ldab`, and returns whether the triangle is the lower one. */
export function checkBand<Args extends OneBand>(call: Call<Args>): boolean {
  const lower = isLower(call);
  call.sizes('n', 'kd');
  call.atLeast('ldab', call.args.kd + 1, 'kd + 1');
  return lower;
}

/** The same for a pair. */
export function checkBandPair<Args extends BandPair>(call: Call<Args>): boolean {
  const { ka, kb } = call.args;
  const lower = isLower(call);
  call.sizes('n', 'ka');
  call.between('kb', 0, ka, 'ka');
  call.atLeast('ldab', ka + 1, 'ka + 1');
  call.atLeast('ldbb', kb + 1, 'kb + 1');
  return lower;
}

export function hermitianBand<Args extends Banded>(
  call: Call<Args>,
  name: Name<Args>,
  reach: number,
  lower: boolean,
  access: Access,
): Argument {
  const { n } = call.args;
  const a = call.band(name, n, n, lower ? reach : 0, lower ? 0 : reach, access);
  call.realDiagonal(name);
  return a;
}

/** Whether a reduction forms its Q: not at all, in scratch, or in an argument. */
type Basis = boolean | Argument;

function startBasis(ws: Workspace, n: number, q: Basis): Matrix | undefined {
  if (typeof q === 'boolean') return q ? identity(ws, n) : undefined;
  setIdentity(q.view);
  return q.view;
}

const scratchOf = (n: number, bands: number, q: Basis): number => bands + 2 * n + (q === true ? 2 * n * n : 0);

export function bandProblem<Args extends OneBand>(call: Call<Args>, lower: boolean, q: Basis): Problem {
  const { n, kd } = call.args;
  const a = hermitianBand(call, 'ab', kd, lower, 'read');
  return {
    scratch: scratchOf(n, bandScratch(n, kd), q),
    reduce: (ws) => reduceBand(ws, lowerHalf(a, lower), kd, startBasis(ws, n, q)),
  };
}

/** B gets its split Cholesky factor. */
export function bandPairProblem<Args extends BandPair>(call: Call<Args>, lower: boolean, q: Basis): Problem {
  const { n, ka, kb } = call.args;
  const a = hermitianBand(call, 'ab', ka, lower, 'read');
  const b = hermitianBand(call, 'bb', kb, lower, 'update');
  return {
    scratch: scratchOf(n, 2 * bandScratch(n, ka), q),
    reduce(ws) {
      const badRow = factorSplitCholesky(storedBelow(b, lower), kb);
      if (badRow > 0) return n + badRow;
      const copy = new WorkingBand(ws, lowerHalf(a, lower), ka);
      return reduceDefiniteBand(ws, copy, lowerHalf(b, lower), kb, startBasis(ws, n, q));
    },
  };
}
