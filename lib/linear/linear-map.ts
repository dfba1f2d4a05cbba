import type { Matrix } from '../core/matrix.js';
import { conjugate } from '../primitives/dense/entries.js';

/** A square matrix B, known by what it does: x ← B·x, or x ← Bᴴ·x. A factorization gives its inverse in this form. */
export type LinearMap = (x: Matrix, adjoint: boolean) => void;

export function adjointOf(map: LinearMap): LinearMap {
  return (x, adjoint) => map(x, !adjoint);
}

export function transposeOf(map: LinearMap): LinearMap {
  return (x, adjoint) => {
    conjugate(x);
    map(x, !adjoint);
    conjugate(x);
  };
}
