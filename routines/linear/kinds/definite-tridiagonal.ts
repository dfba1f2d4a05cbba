// PT: a Hermitian positive definite tridiagonal matrix, and its factors L·D·Lᴴ. Both are a real diagonal and one beside it.
import { Matrix, WHOLE } from '../../../lib/core/matrix.js';
import {
  factorTridiagonalLdl,
  inverseByTridiagonalLdl,
  tridiagonalReciprocalCondition,
} from '../../../lib/linear/tridiagonal-ldl.js';
import { tridiagonal } from '../../../lib/linear/tridiagonal-lu.js';
import type { Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import type { Square } from '../checks.js';
import { accessFor, type Coefficients, type Factors, inputPart, type Role } from './kind.js';

/** The complex routines that take `uplo` may hold the diagonal above the main one. All others hold the one below. */
export function holdsLower<Args extends { uplo?: string }>(call: Call<Args>): boolean {
  return !call.has('uplo') || call.option('uplo', 'UL') === 'L';
}

export function definiteTridiagonal<Args extends Square>(
  call: Call<Args>,
  [name, beside]: [main: Name<Args>, beside: Name<Args>],
  role: Role,
  lower: boolean = true,
): Coefficients & Factors<Args> {
  const { n } = call.args;
  const d = call.reals(name, n, role);
  const e = call.vector(beside, n - 1, accessFor(role), inputPart(role, WHOLE));
  const main = Matrix.of(d, n);
  const below = () => (lower ? e.view : e.view.conj);
  return {
    name,
    inPlace: true,
    factorScratch: 0,
    pieces: () => [main, e.view].map((view) => ({ view, part: WHOLE })),
    patchwork: () => tridiagonal({ below: below(), main, above: below().conj }),
    factor: () => factorTridiagonalLdl(d, e.view),
    firstZeroPivot: () => d.indexOf(0) + 1,
    inverse: () => inverseByTridiagonalLdl(d, below()),
    reciprocalCondition: (ws, norm) => tridiagonalReciprocalCondition(ws, d, below(), norm),
  };
}
