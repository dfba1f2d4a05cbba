// Balancing keeps the error small beside the balanced matrix. Scaled back, a vector may still have a large residual
// with the matrix as given (Watkins). Such vectors are found here, and mended by inverse iteration.
import type { Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { frobeniusNorm } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { gemm } from '../kernels/index.js';
import { Eigenvector, forEachVector } from './eigenvector.js';
import { conjugate, type Eigenvalue, type Side } from './spectrum.js';
import { shifter } from './schur-eigenvectors.js';
import { reversedAdjoint } from './sylvester/equations.js';

/** The size of what is added to a starting vector, lest it have no part at all in the direction sought. */
const NUDGE = 1e-6;

export interface Eigenpair {
  readonly side: Side;
  readonly value: Eigenvalue;
  readonly vector: Eigenvector;
}

/** The pairs whose residual is more than rounding explains. The vectors have length 1. */
export function poorPairs(ws: Workspace, a: Matrix, side: Side, values: Eigenvalue[], vectors: Matrix): Eigenpair[] {
  const tolerance = (4 + Math.sqrt(a.rows)) * EPSILON * frobeniusNorm(a);
  const poor: Eigenpair[] = [];
  ws.frame(() => {
    const images = product(ws, side === 'right' ? a : a.h, vectors);
    forEachVector(vectors, values, (vector, value, k) => {
      const { re, im } = side === 'right' ? value.alpha : value.alpha.conj;
      const residual = new Eigenvector(images.columns(k, vector.columns.cols));
      residual.addColumn(-re, -im, vector.re, 0, 0, vector.re.rows);
      if (vector.im) residual.addColumn(im, -re, vector.im, 0, 0, vector.im.rows);
      if (residual.norm > tolerance) poor.push({ side, value, vector });
    });
  });
  return poor;
}

/**
 * Moves each vector to the one with the least residual for its eigenvalue, given A = Z·T·Zᴴ without balancing. That is
 * the last singular vector of A − λ, so each of two steps solves with both that and its adjoint.
 */
export function refinePairs(ws: Workspace, t: Matrix, z: Matrix, pairs: Eigenpair[]): void {
  const direct = shifter(ws, [t]);
  const adjoint = shifter(ws, [reversedAdjoint(t)]);
  for (const { side, value, vector } of pairs) {
    ws.frame(() => {
      const y = product(ws, z.h, vector.columns);
      for (let i = 0; i < y.rows; i++) y.set(i, 0, y.get(i) + NUDGE * Math.cos(i), y.imag(i));
      const solves = [
        () => adjoint(conjugate(value)).solve(new Eigenvector(y.flipRows), y.rows),
        () => direct(value).solve(new Eigenvector(y), y.rows),
      ];
      if (side === 'left') solves.reverse();
      for (const solve of [...solves, ...solves]) solve();
      gemm(1, z, y, 0, vector.columns);
    });
    vector.normalizeLength();
  }
}
