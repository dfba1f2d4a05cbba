// The place where `lapack-ts/native` plugs in a native BLAS. All of its code lives there, so that bundles hold none.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Kernels } from './table.js';

/** `i` is an integer, `r` and `x` are a real and a complex number, and other types are options. An array has a shape. */
export interface ArgumentType {
  readonly type: string;
  readonly shape: string;
}

/**
 * A native BLAS, which reaches any memory. The methods that return a boolean do the work and return true, or leave all
 * as it was and return false: where the size does not repay the call, or the BLAS has no word for the layout.
 */
export interface BorrowedBlas {
  readonly library: string;
  /** Its kernels, with our SIMD or our portable ones for what it leaves. */
  readonly overSimd: Kernels;
  readonly overPortable: Kernels;
  /** b ← t⁻¹·b, for the lower or the upper triangle of a square t. */
  solveTriangular(lower: boolean, t: Operand, b: Matrix, unit: boolean): boolean;
  /** b ← t·b, likewise. */
  multiplyTriangular(lower: boolean, t: Operand, b: Matrix, unit: boolean): boolean;
  /** y ← α·a·x + β·y, for the Hermitian matrix whose lower triangle a holds. */
  hermitianTimes(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): boolean;
  /** The lower triangle of a Hermitian c gains α·a·aᴴ, or with b, α·(a·bᴴ + b·aᴴ). */
  addHermitian(alpha: number, a: Operand, b: Operand | undefined, c: Matrix): boolean;
  /** How many columns of a, with dense columns, to take at a time so that they stay in cache; 0 to leave a to SIMD. */
  panelWidth(a: Operand): number;
  /** Runs the library's own subroutine of this name, on checked arguments that call for `work` multiplications. */
  forward(routine: string, args: readonly unknown[], types: readonly ArgumentType[], work: number): boolean;
}

export const borrowed: { blas: BorrowedBlas | undefined } = { blas: undefined };
