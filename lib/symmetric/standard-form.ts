// Martin and Wilkinson's reduction of the definite eigenproblems to a standard one, where B = L·Lᴴ.
import { LOWER, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { maxAbs } from '../primitives/dense/entries.js';
import { scale } from '../kernels/index.js';
import { multiplyTriangular } from '../primitives/triangular/multiply.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { type Reduced, reduceHermitian } from './eigen.js';
import { mirrorLower } from './hermitian.js';

export const DEFINITE_PROBLEMS = ['Ax = λBx', 'ABx = λx', 'BAx = λx'] as const;
export type DefiniteProblem = (typeof DEFINITE_PROBLEMS)[number];

/** Overwrites a full Hermitian A with the matrix that has the problem's eigenvalues, L⁻¹·A·L⁻ᴴ or Lᴴ·A·L. */
export function toStandardForm(ws: Workspace, problem: DefiniteProblem, a: Matrix, l: Operand): void {
  if (problem === 'Ax = λBx') {
    solveTriangular('lower', l, a);
    solveTriangular('lower', l.conj, a.t);
  } else {
    multiplyTriangular(ws, 'upper', l.h, a);
    multiplyTriangular(ws, 'upper', l.t, a.t);
  }
  mirrorLower(a);
}

/** A power of two for A that keeps the standard form in range, which saves the vectors of values that are not. */
export function factorForRange(problem: DefiniteProblem, largestOfA: number, largestOfL: number): number {
  const power = problem === 'Ax = λBx' ? -2 : 2;
  const exponent = Math.round(Math.log2(largestOfA) + power * Math.log2(largestOfL));
  if (!Number.isFinite(exponent) || Math.abs(exponent) <= 1000) return 1;
  return 2 ** (-Math.sign(exponent) * Math.min(1022, Math.abs(exponent) - 900));
}

/** Takes that power into a reduced problem. Its own goes first, since the product might leave the range of doubles. */
export function forPair(standard: Reduced, factor: number): Reduced {
  if (factor === 1) return standard;
  for (const diagonal of [standard.d, standard.e])
    diagonal.forEach((entry, i) => (diagonal[i] = entry / standard.factor));
  return { ...standard, factor };
}

/** Reduces the pair of a full Hermitian A, which has dense columns and is destroyed, and B = L·Lᴴ. */
export function reduceDefinite(ws: Workspace, problem: DefiniteProblem, a: Matrix, l: Operand): Reduced {
  const factor = factorForRange(problem, maxAbs(a), maxAbs(l, LOWER));
  scale(factor, a);
  toStandardForm(ws, problem, a, l);
  const standard = reduceHermitian(ws, a);
  const restore = (z: Matrix, vectors: Matrix) => {
    standard.restore(z, vectors);
    if (problem === 'BAx = λx') multiplyTriangular(ws, 'lower', l, vectors);
    else solveTriangular('upper', l.h, vectors);
  };
  return forPair({ ...standard, restore }, factor);
}
