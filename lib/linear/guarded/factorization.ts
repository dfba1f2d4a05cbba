// A factorization that knows whether it can be trusted. The matrix is equilibrated, so that units do not count; it is
// singular if its condition number then leaves no digit; and where pivots grow, QR takes the place of LU.
import { type Matrix, type Operand, WHOLE } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';
import { spread } from '../../primitives/dense/columns.js';
import { maxAbs, setIdentity } from '../../primitives/dense/entries.js';
import { applyScales } from '../equilibrate.js';
import { invertLu } from '../inverse.js';
import { reciprocalCondition, roughNorm } from '../norm-estimate.js';
import { general } from '../patchwork.js';
import { byCholesky, byLu, byQr, bySubstitution, type Elimination, type Method } from './methods.js';
import { equilibrate, equilibrateHermitian, isEven, scaleByMatching, type Scales, survey } from './scales.js';
import { drift, hidesSingularity, type ScaledSystem, solveChecked } from './solution.js';

export const STRUCTURES = ['definite', 'hermitian', 'upper', 'lower'] as const;
export type Structure = (typeof STRUCTURES)[number];

export interface Guarded<Kind extends Method = Method> {
  readonly method: Kind;
  readonly scales: Scales;
  /** The 1-norm of the scaled matrix. */
  readonly norm: number;
  /** An estimate of its reciprocal condition number. */
  readonly rcond: number;
  /** Whether it is singular, exactly or to within rounding. */
  readonly singular: boolean;
  /** Whether it is well-conditioned only under a scaling that may not be the caller's. */
  readonly delicate: boolean;
}

/** The reciprocal condition below which it pays to look for a better scaling of an uneven matrix. */
const IMPROVABLE = 1e-6;

const systemOf = (ws: Workspace, given: Operand, factors: Operand, method: Method, scales: Scales): ScaledSystem => ({
  matrix: general(given),
  scales,
  inverse: method.inverse(ws, factors),
});

/** Whether the factorization is to last, with its `rcond`, or to give a verdict and serve within this workspace. */
export type Wish = 'rcond' | 'verdict';

/** A rough reciprocal condition above this is so far from any that matters that a better one would change nothing. */
const PLAINLY_REGULAR = 1e-7;

function judge<Kind extends Method>(
  ws: Workspace,
  system: ScaledSystem,
  method: Kind,
  norm: number,
  wish: Wish = 'rcond',
): Guarded<Kind> {
  const n = system.matrix[0].view.rows;
  const rough = wish === 'verdict' && !system.scales.rows ? 1 / (norm * roughNorm(ws, n, system.inverse)) : 0;
  const rcond = rough > PLAINLY_REGULAR ? rough : reciprocalCondition(ws, n, norm, system.inverse);
  const singular = !(rcond >= EPSILON) || hidesSingularity(ws, system, rcond);
  return { method, scales: system.scales, norm, rcond, singular, delicate: false };
}

/** Factors a, which holds `given` under these scales. */
function eliminate(
  ws: Workspace,
  given: Operand,
  a: Matrix,
  scales: Scales,
  norm: number,
  wish?: Wish,
): Guarded<Elimination> {
  // The pivots of random matrices stay near the norm. Growth costs digits that refinement does not always win back.
  let method = byLu(a, wish === 'verdict' ? ws.integers(a.rows) : new Int32Array(a.rows), 16 * norm);
  if (!method) {
    copy(given, a);
    applyScales(a, WHOLE, scales.rows, scales.columns);
    method = byQr(ws, a);
  }
  return judge(ws, systemOf(ws, given, a, method, scales), method, norm, wish);
}

/** The entries of scratch that the factorizations take. */
export const guardedScratch = (n: number): number => 2 * n * n;

/** Overwrites a, which is a copy of the square matrix `given` with dense columns, with its factors. */
export function factorGuarded(ws: Workspace, given: Operand, a: Matrix, wish?: Wish): Guarded<Elimination> {
  const sizes = survey(ws, a);
  const scales = isEven(sizes) ? {} : equilibrate(a);
  const first = eliminate(ws, given, a, scales, scales.rows ? survey(ws, a).norm : sizes.norm, wish);
  const isUneven = () => [scales.rows, scales.columns].some((factors) => factors && spread(factors) > 1000);
  if (!first.singular && (first.rcond > IMPROVABLE || !isUneven())) return first;
  // Sparse and triangular matrices can hide their scaling from a pass over the rows and one over the columns.
  return ws.frame(() => {
    const other = ws.uncleared(a.rows, a.cols);
    const better = scaleByMatching(ws, given, other);
    const second = better && eliminate(ws, given, other, better, survey(ws, other).norm);
    if (!second || second.singular || second.rcond < 100 * first.rcond) return first;
    copy(other, a);
    return { ...second, delicate: first.singular };
  });
}

/**
 * The same for a matrix that has this structure, at least to within rounding. Where the structure's own method leaves
 * doubt, `factorGuarded` decides. A matrix that is not `'definite'` gives the place of the pivot that shows it.
 */
export function factorStructured(ws: Workspace, given: Operand, a: Matrix, structure: Structure): Guarded | number {
  if (structure === 'hermitian') return factorGuarded(ws, given, a);
  const isTriangle = structure === 'upper' || structure === 'lower';
  const sizes = survey(ws, a);
  const size = (j: number) => (structure === 'definite' ? a.abs(j, j) : maxAbs(a.col(j)));
  const scales = isEven(sizes) ? {} : isTriangle ? equilibrate(a) : equilibrateHermitian(a, size);
  const { norm } = scales.rows ? survey(ws, a) : sizes;
  const method = isTriangle ? bySubstitution(structure) : byCholesky(ws, a);
  if (typeof method === 'number') return method;
  const system = systemOf(ws, given, a, method, scales);
  const guarded = judge(ws, system, method, norm);
  // Only one triangle was read, and scaling may have magnified what the other differs by.
  if (!guarded.singular && (isTriangle || !scales.rows || drift(ws, system) < 1e-3)) return guarded;
  copy(given, a);
  return factorGuarded(ws, given, a);
}

/** b ← A⁻¹·b, for an A that is not singular, with a copy of b in scratch. It is false if a solution has no digit. */
export function solveGuarded(ws: Workspace, given: Operand, factors: Operand, guarded: Guarded, b: Matrix): boolean {
  return solveChecked(ws, systemOf(ws, given, factors, guarded.method, guarded.scales), b, guarded.delicate);
}

/** The inverse, in place of the factors or in scratch; `undefined` where `solveGuarded` would fail. */
export function invertGuarded(
  ws: Workspace,
  given: Operand,
  factors: Matrix,
  guarded: Guarded<Elimination>,
): Matrix | undefined {
  const { method, scales, delicate } = guarded;
  if (method.pivots && !delicate) {
    invertLu(ws, factors, method.pivots);
    applyScales(factors, WHOLE, scales.columns, scales.rows);
    return factors;
  }
  const inverse = ws.uncleared(given.rows, given.cols);
  setIdentity(inverse);
  return solveGuarded(ws, given, factors, guarded, inverse) ? inverse : undefined;
}
