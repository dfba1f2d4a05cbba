import type { Matrix } from '../core/matrix.js';

/** The blocks of a unitary matrix of order m, with x11 of size p×q. */
export interface Blocks {
  readonly x11: Matrix;
  readonly x12: Matrix;
  readonly x21: Matrix;
  readonly x22: Matrix;
}

/** The wanted factors of X = diag(u1, u2)·Σ·diag(v1t, v2t). */
export interface CsdFactors {
  readonly u1?: Matrix;
  readonly u2?: Matrix;
  readonly v1t?: Matrix;
  readonly v2t?: Matrix;
}

/** The wanted real factors of a bidiagonal CSD, B = diag(u1, u2)·[C −S; S C]·diag(v1, v2)ᵀ, all of one order. */
export interface InnerFactors {
  readonly u1?: Matrix;
  readonly u2?: Matrix;
  readonly v1?: Matrix;
  readonly v2?: Matrix;
}

export type CsdMethod = 'qr-iteration' | 'divide-and-conquer';
