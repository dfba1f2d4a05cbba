// The eigenproblem by Eberlein's method, from start to end. Values and vectors are stored as `geev` stores them.
import type { Matrix, Width } from '../core/matrix.js';
import { type Complex, EPSILON, hypot } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone, copyReal, setIdentity, setZero } from '../dense/entries.js';
import { range } from '../dense/permutations.js';
import { multiplyRight } from '../dense/products.js';
import { normalize } from '../dense/scaling.js';
import { offNorm, type Outcome } from '../jacobi/sweeps.js';
import { copy, norm, scale } from '../kernels/index.js';
import { factorLu, solveLu } from '../linear/lu.js';
import { equalizeNorms, isolateEigenvalues, undoIsolation, undoScaling } from '../nonsymmetric/balance.js';
import { forEachVector } from '../nonsymmetric/eigenvector.js';
import type { Span } from '../nonsymmetric/pencil.js';
import type { Eigenvalue, Spectrum } from '../nonsymmetric/spectrum.js';
import { rightEigenvectors } from '../nonsymmetric/vectors.js';
import { pairConjugates } from './conjugates.js';
import { sweepToDiagonal } from './sweeps.js';
import { verify } from './verify.js';

/** The `info` of eigenvectors so ill-conditioned that the answer failed its check. */
export const INACCURATE = 2;

interface Solution extends Outcome {
  readonly values: Complex[];
}

const frobeniusNorm = (a: Matrix): number => hypot(offNorm(a), norm(a.diagonal()));
const diagonalOf = (a: Matrix): Complex[] => range(a.cols).map((j) => a.at(j, j));

/** a above an identity, in which the sweeps gather their similarity. */
function stackOn(ws: Workspace, a: Matrix, width: Width): Matrix {
  const stack = ws.matrix(2 * a.rows, a.cols, width);
  (a.width === width ? copy : copyReal)(a, stack.block(0, 0, a.rows));
  setIdentity(stack.block(a.rows, 0));
  return stack;
}

/** Writes a's eigenvectors to t. What real sweeps leave undone, complex ones finish. a is destroyed. */
function diagonalize(ws: Workspace, a: Matrix, t: Matrix, blockSize: number): Solution {
  const n = a.rows;
  const unit = frobeniusNorm(a) / n;
  const first = ws.frame(() => {
    const stack = stackOn(ws, a, a.width);
    const outcome = sweepToDiagonal(ws, stack, blockSize, unit);
    copy(stack.block(0, 0, n), a);
    copy(stack.block(n, 0), t);
    return { ...outcome, values: diagonalOf(a) };
  });
  if (a.width === 2 || first.info === 0) return first;
  return ws.frame(() => {
    const stack = stackOn(ws, a, 2);
    const second = sweepToDiagonal(ws, stack, blockSize, unit);
    const sweeps = first.sweeps + second.sweeps;
    if (second.info !== 0) return { ...first, sweeps };
    const values = pairConjugates(ws, diagonalOf(stack), stack.block(n, 0), n * EPSILON * unit, a);
    if (!values) return { ...first, sweeps, info: INACCURATE };
    multiplyRight(ws, t, a);
    return { values, sweeps, info: 0 };
  });
}

/** The similarity by v makes the active block diagonal, and so a triangular. This finds all vectors from that form. */
function includeIsolated(ws: Workspace, a: Matrix, { start, end }: Span, values: Eigenvalue[], v: Matrix): void {
  const count = end - start;
  const [block, t] = [a, v].map((m) => m.block(start, start, count, count));
  multiplyRight(ws, a.block(0, start, start, count), t);
  ws.frame(() => {
    const pivots = ws.integers(count);
    copy(t, block);
    factorLu(block, pivots);
    solveLu(block, pivots, a.block(start, end, count));
  });
  setZero(block);
  for (let j = start; j < end; j++) {
    const { alpha } = values[j];
    a.put(j, j, alpha);
    if (a.width === 1 && alpha.im !== 0) a.set(j, j + Math.sign(alpha.im), alpha.im);
  }
  rightEigenvectors(ws, [a], values, v);
}

/** Balances a as the QR method does, which settles the eigenvalues that a permutation lays bare, and solves. */
function solve(ws: Workspace, a: Matrix, v: Matrix, blockSize: number): Outcome & Spectrum {
  const record = ws.reals(a.rows);
  const active = isolateEigenvalues([a], record);
  equalizeNorms(a, active, record);
  const { start, end } = active;
  const [block, t] = [a, v].map((m) => m.block(start, start, end - start, end - start));
  setIdentity(v);
  const isolated = diagonalOf(a);
  // Balancing may have shrunk the block far enough for its squares to underflow.
  const factor = normalize(block);
  const inner = diagonalize(ws, block, t, blockSize);
  const values = isolated.map((value, j) => ({ alpha: inner.values[j - start]?.scaled(1 / factor) ?? value, beta: 1 }));
  if (end - start < a.rows) includeIsolated(ws, a, active, values, v);
  undoScaling(v, 'right', active, record);
  undoIsolation(v, active, record);
  return { ...inner, values };
}

/** Checks every eigenpair against a, and gives the vectors length 1. */
function verifyAll(ws: Workspace, a: Matrix, values: Eigenvalue[], v: Matrix): boolean {
  const n = a.rows;
  const complex = a.width === 2 ? a : ws.matrix(n, n, 2);
  if (a.width === 1) copyReal(a, complex);
  const size = frobeniusNorm(a);
  const column = ws.matrix(n, 1, 2);
  let holds = true;
  forEachVector(v, values, (x, { alpha }) => {
    x.normalizeLength();
    for (let i = 0; i < n; i++) column.put(i, 0, x.at(i));
    holds &&= verify(ws, complex, size, alpha, column);
    for (let i = 0; i < n; i++) x.put(i, column.at(i));
    x.normalizeLength();
  });
  return holds;
}

/** The entries of scratch that `eberlein` takes. */
export function eberleinScratch(n: number, width: Width, blockSize: number): number {
  const pivot = Math.min(n, 2 * blockSize);
  return (width === 1 ? 8 : 3) * n * n + 2 * (10 * pivot + 2 * n) * pivot;
}

/** A·x = λ·x, with blocks of at most `blockSize` rows. a is left as it was. */
export function eberlein(ws: Workspace, a: Matrix, v: Matrix, blockSize: number): Outcome & Spectrum {
  const scaled = clone(ws, a);
  const factor = normalize(scaled);
  const result = solve(ws, scaled, v, blockSize);
  copy(a, scaled);
  scale(factor, scaled);
  const holds = ws.frame(() => verifyAll(ws, scaled, result.values, v));
  const values = result.values.map(({ alpha, beta }) => ({ alpha: alpha.scaled(1 / factor), beta }));
  return { values, sweeps: result.sweeps, info: result.info || (holds ? 0 : INACCURATE) };
}
