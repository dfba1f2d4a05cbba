// TR, TP and TB: a triangular matrix, which is its own factor.
import type { Matrix, Operand } from '../../../lib/core/matrix.js';
import { general, withUnitDiagonal } from '../../../lib/linear/patchwork.js';
import { type Diagonal, otherTriangle, type Triangle } from '../../../lib/primitives/triangular/halves.js';
import { invertTriangular } from '../../../lib/primitives/triangular/invert.js';
import { solveBandTriangular } from '../../../lib/primitives/triangular/solve-band.js';
import { firstZeroPivot, solveTriangular } from '../../../lib/primitives/triangular/solve.js';
import type { Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { half, type Halved } from './half.js';
import type { Coefficients, Invertible } from './kind.js';

export function diagonalOf<Args extends { diag: string }>(call: Call<Args>): Diagonal {
  return call.option('diag', 'NU') === 'U' ? 'unit' : 'stored';
}

export function triangularMatrix<Args extends Halved>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  diagonal: Diagonal,
): Coefficients & Invertible<Args> {
  const { kd } = call.args;
  const [triangle, unit] = [lower ? 'lower' : 'upper', diagonal === 'unit'] as const;
  const { a, part } = half(call, name, lower, 'read', unit ? 1 : 0);
  const solve = (triangle: Triangle, t: Operand, x: Matrix) =>
    kd === undefined ? solveTriangular(triangle, t, x, diagonal) : solveBandTriangular(triangle, t, kd, x, diagonal);
  return {
    name,
    inPlace: kd !== undefined,
    pieces: () => [{ view: a.view, part }],
    patchwork: () => (unit ? withUnitDiagonal : general)(a.view, part),
    firstZeroPivot: () => (unit ? 0 : firstZeroPivot(a.view)),
    inverse: () => (x, adjoint) => (adjoint ? solve(otherTriangle(triangle), a.view.h, x) : solve(triangle, a.view, x)),
  };
}

/** Overwrites the triangle in `name` with its inverse. */
export function invertTriangle<Args extends Halved>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  diagonal: Diagonal,
): number {
  const unit = diagonal === 'unit';
  const { a } = half(call, name, lower, 'update', unit ? 1 : 0);
  return call.run(0, (ws) => {
    return (unit ? 0 : firstZeroPivot(a.view)) || invertTriangular(ws, lower ? 'lower' : 'upper', a.view, diagonal);
  });
}
