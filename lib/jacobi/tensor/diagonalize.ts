// The Jacobi-type diagonalization of tensors, by Begović Kovač and Perković.
import { slabSize } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { setIdentity } from '../../primitives/dense/entries.js';
import { range } from '../../primitives/dense/permutations.js';
import { normalize } from '../../primitives/dense/scaling.js';
import { deRijk, rowCyclic, sortBy } from '../orderings.js';
import { type Outcome, runSweeps } from '../sweeps.js';
import { norm, scale } from '../../kernels/index.js';
import type { Objective } from './angles.js';
import {
  fillDiagonal,
  fillDiagonalSymmetrically,
  isSymmetric,
  stir,
  trySliceVectors,
  useSingularVectors,
} from './start.js';
import { Tensor } from './tensor.js';

/** The `info` of a symmetric method on a tensor that is not symmetric. */
export const NOT_SYMMETRIC = 2;

/** Sweeps that settle before this many, short of a diagonal, get one nudge of about this angle. */
const EARLY = 10;
const NUDGE = 0.1;

export interface TensorMethod {
  readonly objective: Objective;
  /** Whether all modes get the same rotations. */
  readonly symmetric: boolean;
  readonly hosvd: boolean;
  /** A plane is passed over if its slope is less than this share of the gradient's norm. */
  readonly eta: number;
  /** The relative change of the objective over a sweep that counts as none. */
  readonly tolerance: number;
  readonly maxSweeps: number;
}

/** Each group of modes gets rotations of its own. The gradient's norm is taken once a sweep. */
function sweep(t: Tensor, groups: number[][], objective: Objective, eta: number): void {
  const thresholds = groups.map(([mode]) => {
    let squares = 0;
    rowCyclic(t.n, (p, q) => (squares += objective.slope(t, mode, p, q) ** 2));
    return eta * Math.sqrt(squares / 2);
  });
  rowCyclic(t.n, (p, q) =>
    groups.forEach((modes, k) => {
      if (Math.abs(objective.slope(t, modes[0], p, q)) < thresholds[k]) return;
      const angle = objective.angle(t, modes[0], p, q);
      if (angle !== 0) for (const mode of modes) t.rotate(mode, p, q, Math.cos(angle), Math.sin(angle));
    }),
  );
}

/** Rotations cannot change one sign alone. A reflection can, in an odd number of modes. */
function makeDiagonalPositive(t: Tensor, modes: number[]): void {
  if (modes.length % 2 === 0) return;
  for (let p = 0; p < t.n; p++) if (t.diagonal(p) < 0) for (const mode of modes) t.negate(mode, p);
}

function iterate(t: Tensor, groups: number[][], method: TensorMethod): Outcome {
  const { objective, tolerance } = method;
  const size = norm(t.entries);
  const value = () => range(t.n).reduce((sum, p) => sum + objective.term(t.diagonal(p)), 0);
  const noise = Math.sqrt(t.order * t.n) * EPSILON;
  let { eta } = method;
  let nudge: 'unused' | 'due' | 'used' = 'unused';
  return runSweeps((done) => {
    if (nudge === 'due') {
      stir(t, groups, range(t.n), NUDGE / Math.sqrt(t.n));
      nudge = 'used';
    }
    const before = { value: value(), off: t.off };
    sweep(t, groups, objective, eta);
    makeDiagonalPositive(t, groups[0]);
    const { off } = t;
    if (off <= noise * size) return false;
    // Near a diagonal tensor the objective changes by the square of what is left, and soon shows nothing.
    const settled =
      Math.abs(value() - before.value) <= (tolerance + t.n * noise) * objective.term(size) && off > 0.99 * before.off;
    if (!settled) return true;
    // A tensor with a pattern can sit on a saddle, where no single rotation gains. Sweeps then settle suspiciously soon.
    if (nudge === 'unused' && done < EARLY && off > Math.sqrt(EPSILON) * size) nudge = 'due';
    // The planes that were passed over may still have something to gain.
    const wasSelective = eta > 0;
    eta = 0;
    return wasSelective || nudge === 'due';
  }, method.maxSweeps);
}

/** Turns a tensor whose largest entry is near 1 or zero into its core, with the diagonal falling. */
function diagonalizeTensor(ws: Workspace, t: Tensor, method: TensorMethod): Outcome {
  if (method.symmetric && !isSymmetric(t)) return { sweeps: 0, info: NOT_SYMMETRIC };
  const allModes = range(t.order);
  const groups = method.symmetric ? [allModes] : allModes.map((mode) => [mode]);
  if (method.hosvd) for (const modes of groups) useSingularVectors(ws, t, modes);
  (method.symmetric ? fillDiagonalSymmetrically : fillDiagonal)(t);
  makeDiagonalPositive(t, groups[0]);
  const outcome = iterate(t, groups, method);
  // In an even order no reflection makes a negative entry positive, and the trace has its maximum off the diagonal form.
  const mayBeHeld = method.symmetric && t.order % 2 === 0;
  if (mayBeHeld && t.off > Math.sqrt(EPSILON) * norm(t.entries)) trySliceVectors(ws, t);
  const bringForward = deRijk(
    t.n,
    (p) => t.diagonal(p),
    (p, q) => allModes.forEach((mode) => t.exchange(mode, p, q)),
  );
  sortBy(t.n, bringForward);
  return mayBeHeld && t.off <= t.entries.rows * EPSILON * norm(t.entries) ? { ...outcome, info: 0 } : outcome;
}

/** The entries of scratch that `diagonalizeEntries` takes. */
export const tensorScratch = (n: number, d: number): number =>
  Math.min(n ** d, slabSize() * n) + 3 * n ** (d - 2) + 7 * n * n;

/** Overwrites the entries of an n×n×…×n tensor of any size with its core, and u with its d factors, side by side. */
export function diagonalizeEntries(
  ws: Workspace,
  entries: Matrix,
  u: Matrix,
  method: TensorMethod,
): Outcome & { off: number } {
  const n = u.rows;
  if (n === 0) return { sweeps: 0, info: 0, off: 0 };
  const factors = range(u.cols / n).map((mode) => u.columns(mode * n, n));
  factors.forEach(setIdentity);
  const t = new Tensor(entries, n, factors);
  const factor = normalize(entries);
  const outcome = diagonalizeTensor(ws, t, method);
  const off = t.off / factor;
  scale(1 / factor, entries);
  return { ...outcome, off };
}
