import type { Complex } from '../core/scalars.js';

/** λ = α/β, with β ≥ 0. In a real problem a complex λ with Im α > 0 comes just before its conjugate. */
export interface Eigenvalue {
  readonly alpha: Complex;
  readonly beta: number;
}

export interface Spectrum {
  readonly values: Eigenvalue[];
  /** 0, or if the iteration gave up, the index from which on the values are right. */
  readonly info: number;
}

export type Side = 'left' | 'right';

export const conjugate = ({ alpha, beta }: Eigenvalue): Eigenvalue => ({ alpha: alpha.conj, beta });
