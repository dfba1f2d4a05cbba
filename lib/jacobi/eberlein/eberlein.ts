// The eigenproblem by Eberlein's method, from start to end. Values and vectors are stored as `geev` stores them.
import type { Matrix, Width } from '../../core/matrix.js';
import { type Complex, EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { spread } from '../../primitives/dense/columns.js';
import { clone, copyReal, frobeniusNorm, setIdentity, setZero } from '../../primitives/dense/entries.js';
import { range } from '../../primitives/dense/permutations.js';
import { multiplyRight } from '../../primitives/dense/products.js';
import { normalize } from '../../primitives/dense/scaling.js';
import type { Outcome } from '../sweeps.js';
import { copy } from '../../kernels/index.js';
import { factorLu, solveLu } from '../../linear/lu.js';
import { equalizeNorms, isolateEigenvalues, undoIsolation, undoScaling } from '../../nonsymmetric/balance.js';
import type { Span } from '../../nonsymmetric/pencil.js';
import { inSafeRange, scaleParts } from '../../nonsymmetric/range.js';
import type { Eigenvalue, Spectrum } from '../../nonsymmetric/spectrum.js';
import { rightEigenvectors } from '../../nonsymmetric/schur-eigenvectors.js';
import { type Limits, pairConjugates } from './conjugates.js';
import { SMALL_SHEAR, type Strategy, sweepToDiagonal } from './norm-reduction.js';
import { verifyAll } from './verify.js';

/** The `info` of eigenvectors so ill-conditioned that the answer failed its check. */
export const INACCURATE = 2;

/** Undoing a scaling whose factors lie further apart than this can magnify the errors of the vectors too much. */
const WIDE_SCALING = 16;

interface Attempt extends Outcome, Spectrum {
  readonly widelyScaled: boolean;
}

interface Solution extends Outcome {
  readonly values: Complex[];
}

const diagonalOf = (a: Matrix): Complex[] => range(a.cols).map((j) => a.at(j, j));

/** Sweeps on a, and multiplies t by their similarity. */
function sweepInPlace(ws: Workspace, a: Matrix, t: Matrix, sweep: (stack: Matrix) => Outcome): Solution {
  return ws.frame(() => {
    const stack = ws.matrix(2 * a.rows, a.cols);
    const [top, bottom] = [stack.block(0, 0, a.rows), stack.block(a.rows, 0)];
    copy(a, top);
    copy(t, bottom);
    const outcome = sweep(stack);
    copy(top, a);
    copy(bottom, t);
    return { ...outcome, values: diagonalOf(a) };
  });
}

/** Complex sweeps on a real a. If their eigenvalues pair off to within the limits, t is multiplied by their real basis. */
function finishInComplex(
  ws: Workspace,
  a: Matrix,
  t: Matrix,
  sweep: (stack: Matrix) => Outcome,
  limits: Limits,
): Solution {
  return ws.frame(() => {
    const stack = ws.matrix(2 * a.rows, a.cols, 2);
    const w = stack.block(a.rows, 0);
    copyReal(a, stack);
    setIdentity(w);
    const { sweeps, info } = sweep(stack);
    const values = info === 0 ? pairConjugates(ws, diagonalOf(stack), w, limits, t) : undefined;
    return values ? { values, sweeps, info } : { values: diagonalOf(a), sweeps, info: info || INACCURATE };
  });
}

/**
 * Multiplies t by a's eigenvectors, and destroys a. What real sweeps leave undone, complex ones finish. Those converge
 * much faster, and so take over early. But their rounding errors move ill-conditioned eigenvalues out of conjugate
 * pairs: then the real sweeps resume, and go on until the matrix is close to normal.
 */
function diagonalize(ws: Workspace, a: Matrix, t: Matrix, strategy: Strategy): Solution {
  const unit = frobeniusNorm(a) / a.rows;
  const noise = a.rows * EPSILON * unit;
  let sweeps = 0;
  const attempt = (smallShear: number, slack: number): Solution => {
    const first = sweepInPlace(ws, a, t, (stack) => sweepToDiagonal(ws, stack, strategy, unit, smallShear));
    sweeps += first.sweeps;
    if (a.width === 2 || first.info === 0) return { ...first, sweeps };
    const second = finishInComplex(ws, a, t, (stack) => sweepToDiagonal(ws, stack, strategy, unit), { noise, slack });
    return { ...second, sweeps: (sweeps += second.sweeps) };
  };
  const quick = attempt(SMALL_SHEAR, 100 * a.rows * noise);
  return quick.info === INACCURATE ? attempt(SMALL_SHEAR / 20, Infinity) : quick;
}

/** The similarity by v makes the active block diagonal, and so a triangular. This finds all vectors from that form. */
function includeIsolated(ws: Workspace, a: Matrix, { start, end }: Span, values: Eigenvalue[], v: Matrix): void {
  const count = end - start;
  const [block, t] = [a, v].map((m) => m.block(start, start, count, count));
  setZero(block);
  for (let j = start; j < end; j++) {
    const { alpha } = values[j];
    a.put(j, j, alpha);
    if (a.width === 1 && alpha.im !== 0) a.set(j, j + Math.sign(alpha.im), alpha.im);
  }
  const factor = normalize(a);
  multiplyRight(ws, a.block(0, start, start, count), t);
  ws.frame(() => {
    const [lu, pivots] = [clone(ws, t), ws.integers(count)];
    factorLu(lu, pivots);
    solveLu(lu, pivots, a.block(start, end, count));
  });
  const scaled = values.map((value) => scaleParts(value, factor, 1));
  rightEigenvectors(ws, [a], scaled, v);
}

/** Balances a as the QR method does, which settles the eigenvalues that a permutation lays bare, and solves. */
function solve(ws: Workspace, a: Matrix, v: Matrix, strategy: Strategy, mayScale: boolean): Attempt {
  const record = ws.reals(a.rows);
  const active = isolateEigenvalues([a], record);
  if (mayScale) equalizeNorms(a, active, record);
  const { start, end } = active;
  const [block, t] = [a, v].map((m) => m.block(start, start, end - start, end - start));
  setIdentity(v);
  const isolated = diagonalOf(a);
  // The sweeps square entries. Scaling for that before balancing could have lost the small ones.
  const factor = normalize(block);
  const inner = diagonalize(ws, block, t, strategy);
  const values = isolated.map((value, j) =>
    j < start || j >= end
      ? { alpha: value, beta: 1 }
      : scaleParts({ alpha: inner.values[j - start], beta: 1 }, 1 / factor, 1),
  );
  if (end - start < a.rows) includeIsolated(ws, a, active, values, v);
  undoScaling(v, 'right', active, record);
  undoIsolation(v, active, record);
  return { ...inner, values, widelyScaled: spread(record.subarray(start, end)) > WIDE_SCALING };
}

/** The entries of scratch that `eberlein` takes. */
export function eberleinScratch(n: number, width: Width, blockSize: number): number {
  const pivot = Math.min(n, 2 * blockSize);
  return (width === 1 ? 9 : 4) * n * n + 2 * (14 * pivot + 2 * n) * pivot;
}

/** A·x = λ·x. a is left as it was. */
export function eberlein(ws: Workspace, a: Matrix, v: Matrix, strategy: Strategy): Outcome & Spectrum {
  const inRange = clone(ws, a);
  let sweeps = 0;
  const attempt = (mayScale: boolean): Attempt => {
    const result = ws.frame(() => solve(ws, clone(ws, inRange), v, strategy, mayScale));
    const holds = ws.frame(() => verifyAll(ws, clone(ws, inRange), result.values, v));
    sweeps += result.sweeps;
    return { ...result, info: result.info || (holds ? 0 : INACCURATE) };
  };
  const spectrum = inSafeRange([inRange], () => {
    const balanced = attempt(true);
    return balanced.info === INACCURATE && balanced.widelyScaled ? attempt(false) : balanced;
  });
  return { ...spectrum, sweeps };
}
