// The factorizations that a guarded solve chooses from. Each overwrites its matrix, and keeps nothing in scratch.
import { Matrix, type Operand, UPPER } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { maxAbs } from '../../primitives/dense/entries.js';
import { Reflectors } from '../../primitives/householder/reflectors.js';
import { otherTriangle, type Triangle } from '../../primitives/triangular/halves.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';
import { factorQr } from '../../qr/factor.js';
import { factorCholesky, inverseByCholesky } from '../cholesky.js';
import type { LinearMap } from '../linear-map.js';
import { factorLu, inverseByLu } from '../lu.js';

/** How to use the factors, wherever they have been copied to. */
export interface Method {
  inverse(ws: Workspace, factors: Operand): LinearMap;
}

/** A factorization whose determinant is `phase` times the product of the factors' diagonal. */
export interface Elimination extends Method {
  readonly phase: Complex;
  /** The exchanges of rows, if it is an LU factorization. */
  readonly pivots?: Int32Array;
}

/** LU with partial pivoting, or `undefined` if an entry grows beyond `limit`. */
export function byLu(a: Matrix, pivots: Int32Array, limit: number): Elimination | undefined {
  factorLu(a, pivots);
  if (!(maxAbs(a, UPPER) <= limit)) return undefined;
  let sign = 1;
  for (let i = 0; i < a.rows; i++) if (pivots[i] !== i + 1) sign = -sign;
  return { pivots, phase: new Complex(sign), inverse: (_, lu) => inverseByLu(lu, pivots) };
}

/** Twice the work of LU, and stable for every matrix. */
export function byQr(ws: Workspace, a: Matrix): Elimination {
  const tau = Matrix.of(new Float64Array(a.rows * a.width), a.rows, 1, a.width);
  factorQr(ws, a, tau);
  // A reflector I − τ·v·vᴴ has the determinant −τ/τ̄, unless it is the identity.
  let phase = new Complex(1);
  for (let i = 0; i < a.rows; i++) if (tau.abs(i) > 0) phase = phase.times(tau.at(i).over(tau.at(i).conj)).scaled(-1);
  const inverse: Method['inverse'] = (ws, qr) => (x, adjoint) => {
    const q = new Reflectors(qr, tau);
    if (!adjoint) q.applyAdjoint(ws, x);
    solveTriangular(adjoint ? 'lower' : 'upper', adjoint ? qr.h : qr, x);
    if (adjoint) q.apply(ws, x);
  };
  return { phase, inverse };
}

/** The method, or the place from 1 of the first pivot that is not positive. */
export const byCholesky = (ws: Workspace, a: Matrix): Method | number =>
  factorCholesky(ws, a) || { inverse: (_, l) => inverseByCholesky(l) };

export const bySubstitution = (triangle: Triangle): Method => ({
  inverse: (_, t) => (x, adjoint) =>
    solveTriangular(adjoint ? otherTriangle(triangle) : triangle, adjoint ? t.h : t, x),
});
