// Arguments of which one triangle is read.
import {
  type Band,
  LOWER,
  type Matrix,
  type Operand,
  STRICTLY_LOWER,
  STRICTLY_UPPER,
  UPPER,
} from '../../lib/core/matrix.js';
import { firstZeroPivot } from '../../lib/primitives/triangular/solve.js';
import type { Floats } from './arguments.js';
import type { Access, Argument, Call } from './call.js';
import type { Name } from './checks.js';

export interface Triangular {
  uplo: string;
  n: number;
  a: Floats;
  lda: number;
}

export const isLower = <Args extends { uplo: string }>(call: Call<Args>): boolean => call.option('uplo', 'UL') === 'L';

/** Checks `uplo`, `n` and `lda`, and returns whether the triangle is the lower one. */
export function checkTriangle<Args extends Triangular>(call: Call<Args>): boolean {
  const lower = isLower(call);
  call.sizes('n');
  call.leading('lda', call.args.n, 'n');
  return lower;
}

export const triangle = (lower: boolean): Band => (lower ? LOWER : UPPER);
export const strictTriangle = (lower: boolean): Band => (lower ? STRICTLY_LOWER : STRICTLY_UPPER);

/** A Hermitian matrix. The imaginary parts of its diagonal are taken as zero, and so may hold anything. */
export function hermitian<Args extends object>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  n: number,
  access: Access = 'update',
): Argument {
  const a = call.matrix(name, n, n, access, triangle(lower));
  call.realDiagonal(name);
  return a;
}

/** Refuses a factor that cannot be solved with. LAPACK would divide by its zero, and leave `info` at 0. */
export function requirePivots<Args extends object>(call: Call<Args>, name: Name<Args>, factor: Argument): void {
  const k = firstZeroPivot(factor.view);
  if (k > 0) call.refuse(name, `has 0 in row ${k}, column ${k}, but must be the factor of a nonsingular matrix`);
}

/** The view that has the stored triangle below. For the upper one it shows the transpose, which is the conjugate. */
export const storedBelow = (a: Argument, lower: boolean): Matrix => (lower ? a.view : a.view.t);

/** The view whose lower triangle is that of a Hermitian matrix, or is the L of a Cholesky factorization. */
export const lowerHalf = (a: Argument, lower: boolean): Operand => (lower ? a.view : a.view.h);
