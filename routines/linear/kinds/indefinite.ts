// SY, SP, HE and HP: a symmetric or Hermitian matrix, and Bunch and Kaufman's factors.
import type { Workspace } from '../../../lib/core/workspace.js';
import {
  factorIndefinite,
  firstSingularPivot,
  indefiniteScratch,
  type Symmetry,
} from '../../../lib/linear/bunch-kaufman.js';
import {
  indefiniteInverseScratch,
  inverseByLdl,
  invertIndefinite,
  unpackIndefinite,
} from '../../../lib/linear/indefinite.js';
import { Interchanges } from '../../../lib/linear/interchanges.js';
import { symmetricFrom } from '../../../lib/linear/patchwork.js';
import type { Triangle } from '../../../lib/primitives/triangular/halves.js';
import type { Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { storedBelow } from '../../call/triangles.js';
import type { Square } from '../checks.js';
import { hermitianMatrix } from './definite.js';
import { half } from './half.js';
import type { Coefficients, Factors, Role } from './kind.js';

interface Pivoted extends Square {
  ipiv: Int32Array;
}

const symmetryOf = ({ routine }: { routine: string }): Symmetry => (routine[1] === 'h' ? 'hermitian' : 'symmetric');

function givenInterchanges<Args extends Pivoted>(call: Call<Args>, triangle: Triangle): Int32Array {
  const ipiv = call.integers('ipiv', call.args.n);
  const k = new Interchanges(ipiv, triangle).firstImpossible();
  if (k > 0)
    call.refuse('ipiv', `has ${ipiv[k - 1]} in entry ${k}, which no factorization of the ${triangle} triangle gives`);
  return ipiv;
}

export function indefiniteMatrix<Args extends Square>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
): Coefficients {
  if (symmetryOf(call) === 'hermitian') return hermitianMatrix(call, name, lower, 'read');
  const { a, part } = half(call, name, lower, 'read');
  return { pieces: () => [{ view: a.view, part }], patchwork: () => symmetricFrom(storedBelow(a, lower)) };
}

export function indefiniteFactors<Args extends Pivoted>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  role: Role,
): Factors<Args> {
  const { n } = call.args;
  const [symmetry, triangle] = [symmetryOf(call), lower ? 'lower' : 'upper'] as const;
  const { a, part } = half(call, name, lower, role);
  if (role === 'update' && symmetry === 'hermitian') call.realDiagonal(name);
  const ipiv = role === 'read' ? givenInterchanges(call, triangle) : call.integers('ipiv', n);
  return {
    name,
    inPlace: false,
    factorScratch: indefiniteScratch(n, triangle),
    inverseScratch: (columns) => n * (n + 2 + columns),
    pieces: () => [{ view: a.view, part }],
    factor: (ws) => factorIndefinite(ws, a.view, triangle, symmetry, ipiv),
    firstZeroPivot: () => firstSingularPivot(a.view, triangle, ipiv),
    inverse: (ws) => inverseByLdl(ws, unpackIndefinite(ws, a.view, triangle, symmetry, ipiv)),
  };
}

/** Overwrites the factors in `name` with that triangle of the inverse. */
export function invertIndefiniteFactors<Args extends Pivoted>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
): number {
  const triangle = lower ? 'lower' : 'upper';
  const { a } = half(call, name, lower, 'update');
  const ipiv = givenInterchanges(call, triangle);
  const unpack = (ws: Workspace) => unpackIndefinite(ws, a.view, triangle, symmetryOf(call), ipiv);
  return call.run(indefiniteInverseScratch(call.args.n), (ws) => {
    return firstSingularPivot(a.view, triangle, ipiv) || invertIndefinite(ws, unpack(ws), triangle, a.view);
  });
}
