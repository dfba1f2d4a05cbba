// GE: a dense matrix, and its LU factors.
import { type Band, WHOLE } from '../../../lib/core/matrix.js';
import { factorLu, inverseByLu } from '../../../lib/linear/lu.js';
import { general } from '../../../lib/linear/patchwork.js';
import { range } from '../../../lib/primitives/dense/permutations.js';
import { firstZeroPivot } from '../../../lib/primitives/triangular/solve.js';
import type { Access, Argument, Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { givenExchanges, type Square } from '../checks.js';
import { accessFor, type Coefficients, type Factors, inputPart, type Role } from './kind.js';

export function partOf(a: Argument, part: Band): Coefficients {
  return { pieces: () => [{ view: a.view, part }], patchwork: () => general(a.view, part) };
}

export function generalMatrix<Args extends Square>(call: Call<Args>, name: Name<Args>, access: Access): Coefficients {
  return partOf(call.matrix(name, call.args.n, call.args.n, access), WHOLE);
}

export function luFactors<Args extends Square & { ipiv?: Int32Array }>(
  call: Call<Args>,
  name: Name<Args>,
  role: Role,
): Factors<Args> {
  const { n } = call.args;
  const lu = call.matrix(name, n, n, accessFor(role), inputPart(role, WHOLE));
  // `dgecon` gets no exchanges, since they change no norm.
  const ipiv = !call.has('ipiv')
    ? Int32Array.from(range(n), (i) => i + 1)
    : role === 'read'
      ? givenExchanges(call)
      : call.integers('ipiv', n);
  return {
    name,
    inPlace: false,
    factorScratch: 0,
    pieces: () => [{ view: lu.view, part: WHOLE }],
    factor: () => factorLu(lu.view, ipiv),
    firstZeroPivot: () => firstZeroPivot(lu.view),
    inverse: () => inverseByLu(lu.view, ipiv),
  };
}
