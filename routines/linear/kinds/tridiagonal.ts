// GT: a tridiagonal matrix, and its LU factors.
import { WHOLE } from '../../../lib/core/matrix.js';
import {
  factorTridiagonal,
  inverseByTridiagonalLu,
  type Tridiagonal,
  tridiagonal,
} from '../../../lib/linear/tridiagonal-lu.js';
import { firstZeroPivot } from '../../../lib/primitives/triangular/solve.js';
import { diagonalPatch } from '../../../lib/linear/patchwork.js';
import type { Floats } from '../../call/arguments.js';
import type { Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { givenExchanges, type Square } from '../checks.js';
import { accessFor, type Coefficients, type Factors, inputPart, type Piece, type Role } from './kind.js';

type Names<Args> = [below: Name<Args>, main: Name<Args>, above: Name<Args>];

/** Declares three diagonals. What it returns gives their views during the run. */
export function diagonals<Args extends Square>(call: Call<Args>, names: Names<Args>, role: Role): () => Tridiagonal {
  const [below, main, above] = names.map((name, k) =>
    call.vector(name, call.args.n - Math.abs(k - 1), accessFor(role), inputPart(role, WHOLE)),
  );
  return () => ({ below: below.view, main: main.view, above: above.view });
}

const piecesOf = ({ below, main, above }: Tridiagonal): Piece[] =>
  [below, main, above].map((view) => ({ view, part: WHOLE }));

export function tridiagonalMatrix<Args extends Square>(call: Call<Args>, names: Names<Args>): Coefficients {
  const a = diagonals(call, names, 'read');
  return { pieces: () => piecesOf(a()), patchwork: () => tridiagonal(a()) };
}

export function tridiagonalLuFactors<Args extends Square & { du2: Floats; ipiv: Int32Array }>(
  call: Call<Args>,
  names: Names<Args>,
  role: Role,
): Factors<Args> {
  const { n } = call.args;
  const three = diagonals(call, names, role);
  const second = call.vector('du2', n - 2, role === 'read' ? 'read' : 'write');
  const ipiv = role === 'read' ? givenExchanges(call, 1) : call.integers('ipiv', n);
  const lu = () => ({ ...three(), second: second.view });
  return {
    name: names[1],
    inPlace: true,
    factorScratch: 0,
    pieces: () => piecesOf(three()),
    factor: () => factorTridiagonal(lu(), ipiv),
    firstZeroPivot: () => firstZeroPivot(diagonalPatch(n, 0, three().main).view),
    inverse: () => inverseByTridiagonalLu(lu(), ipiv),
  };
}
