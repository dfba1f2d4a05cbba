// Martin and Wilkinson's reduction of the definite eigenproblems to a standard one, where B = L·Lᴴ.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { multiplyTriangular } from '../triangular/multiply.js';
import { solveTriangular } from '../triangular/solve.js';
import { fullHermitian, mirrorLower } from './hermitian.js';

export const DEFINITE_PROBLEMS = ['Ax = λBx', 'ABx = λx', 'BAx = λx'] as const;
export type DefiniteProblem = (typeof DEFINITE_PROBLEMS)[number];

/** The Hermitian matrix with the problem's eigenvalues, L⁻¹·A·L⁻ᴴ or Lᴴ·A·L, from A's lower triangle and in scratch. */
export function standardForm(ws: Workspace, problem: DefiniteProblem, a: Operand, l: Operand): Matrix {
  const c = fullHermitian(ws, a);
  if (problem === 'Ax = λBx') {
    solveTriangular('lower', l, c);
    solveTriangular('lower', l.conj, c.t);
  } else {
    multiplyTriangular(ws, 'upper', l.h, c);
    multiplyTriangular(ws, 'upper', l.t, c.t);
  }
  mirrorLower(c);
  return c;
}

/** Turns eigenvectors of the standard form into the problem's. */
export function recoverVectors(ws: Workspace, problem: DefiniteProblem, l: Operand, vectors: Matrix): void {
  if (problem === 'BAx = λx') multiplyTriangular(ws, 'lower', l, vectors);
  else solveTriangular('upper', l.h, vectors);
}
