// The GSVD by the one-sided Hari–Zimmermann method, after Novaković, Singer and Singer.
import { congruenceBlock } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import type { Precision } from '../../core/precision.js';
import { EPSILON, hypot, SAFE_MIN } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { columnLengths, divide } from '../../primitives/dense/columns.js';
import { clone, maxAbs } from '../../primitives/dense/entries.js';
import { equilibrateColumns, exponentOf, fitRange, timesPower } from '../../primitives/dense/exponents.js';
import { range } from '../../primitives/dense/permutations.js';
import { partition } from '../blocks.js';
import { inOneProcess } from '../exchange.js';
import { modulusStep, sortBy } from '../orderings.js';
import { MAX_SWEEPS, orthogonalityTolerance, type Outcome } from '../sweeps.js';
import { gemm } from '../../kernels/index.js';
import { completeBasis } from '../../qr/basis.js';
import { Columns } from './gram-columns.js';
import { blockedScratch, sweepBlocked } from './blocked.js';
import { sweepPointwise } from './pointwise.js';
import { scaledReciprocalCondition } from './rank.js';
import { REFUSED, sweepUntil } from '../hermitian/convergence.js';
import { floorFor, hasSafeSquare, shortestOf, tidyColumns } from './upkeep.js';

/** A = U·diag(α)·Xᴴ and B = V·diag(β)·Xᴴ, where U and V overwrite A and B. */
export interface GeneralizedSvd {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly alpha: Float64Array;
  readonly beta: Float64Array;
  readonly x?: Matrix;
}

/** The paper's variants. In a step the block-oriented one sweeps each pair's Gram matrices once, the full one to the end. */
export type Variant = 'pointwise' | 'block-oriented' | 'full-block';

/** Gives G unit columns, clears those of F below `floor`, and sorts by F's norms, which it returns. */
function tidy(ws: Workspace, f: Matrix, g: Matrix, floor: number): Float64Array {
  tidyColumns({ f, g }, { from: 0, count: f.cols }, floor);
  const columns = new Columns(ws, f, [g]);
  sortBy(f.cols, columns.pivoting());
  return columns.norms;
}

/** Makes the columns of F orthogonal and those of G orthonormal, by one transformation on the right of both. */
function orthogonalize(ws: Workspace, f: Matrix, g: Matrix, variant: Variant): Outcome {
  const tolerance = orthogonalityTolerance(Math.max(f.rows, g.rows));
  const floor = floorFor(shortestOf(columnLengths(f)), tolerance);
  const exchange = inOneProcess(partition(f.cols, congruenceBlock()));
  const steps = range(exchange.count).map((t) => modulusStep(exchange.count, t));
  const options = { tolerance, innerSweeps: variant === 'full-block' ? MAX_SWEEPS : 1 };
  return sweepUntil(tolerance, () =>
    tidy(ws, f, g, floor).every(hasSafeSquare) && variant !== 'pointwise'
      ? sweepBlocked(ws, exchange, steps, { f, g }, options)
      : sweepPointwise(ws, { f, g }, tolerance),
  );
}

/** Each entry of X is both that of AᴴU over α and that of BᴴV over β. This takes the one with the smaller error. */
function formX(ws: Workspace, a: Matrix, b: Matrix, { a: u, b: v, alpha, beta }: GeneralizedSvd, x: Matrix): void {
  const fromA = ws.matrix(x.rows, x.cols);
  gemm(1, a.h, u, 0, fromA);
  gemm(1, b.h, v, 0, x);
  const bNorms = columnLengths(b);
  columnLengths(a).forEach((aNorm, i) => {
    for (let j = 0; j < x.cols; j++) {
      // Subnormal numbers have errors of their own.
      const prefersA = alpha[j] >= SAFE_MIN && alpha[j] / beta[j] > (aNorm + SAFE_MIN) / (bNorms[i] + SAFE_MIN);
      const [source, divisor] = prefersA || beta[j] < SAFE_MIN ? [fromA, alpha[j]] : [x, beta[j]];
      x.set(i, j, source.get(i, j) / divisor, source.imag(i, j) / divisor);
    }
  });
}

/**
 * A cosine and a sine whose ratio is size·2^exponent. Where the smaller would lose most of its digits, and take its column of A or B
 * with it, both are raised instead.
 */
function splitRatio(
  size: number,
  exponent: number,
  { safeMin, roundoff }: Precision,
  mayRaise: boolean,
): [number, number] {
  const value = timesPower(size, exponent);
  if (size === 0 || (value >= safeMin && value <= 1 / safeMin)) return [value / hypot(1, value), 1 / hypot(1, value)];
  const own = exponentOf(size);
  const [fraction, power] = [timesPower(size, -own) ** (value > 1 ? -1 : 1), -Math.abs(own + exponent)];
  const smaller = timesPower(fraction, power);
  const lift =
    !mayRaise || smaller >= safeMin * Math.cbrt(roundoff)
      ? 0
      : Math.min(Math.log2(safeMin) - power, -Math.log2(safeMin));
  const pair: [number, number] = [timesPower(fraction, power + lift), 2 ** lift];
  return value > 1 ? [pair[1], pair[0]] : pair;
}

/** B must have full column rank. The values α/β come out falling. */
export function hariZimmermannGsvd(ws: Workspace, gsvd: GeneralizedSvd, variant: Variant): Outcome {
  const { a, b, alpha, beta, x } = gsvd;
  const rcond = scaledReciprocalCondition(ws, b);
  if (rcond <= b.rows * EPSILON) return REFUSED;
  const given = x && { a: clone(ws, a), b: clone(ws, b) };
  // Unless X is large, a subnormal cosine or sine is no coarser than the entries that it stands for.
  const mayRaise = Math.max(maxAbs(a), maxAbs(b)) > 1024;
  const exponents = equilibrateColumns(b);
  // F can grow by B's condition. More room than that would push small columns to where they cannot converge.
  const ceiling = Math.floor(1016 + Math.log2(Math.min(1, rcond) / Math.max(1, a.rows, a.cols)));
  const exponent = fitRange(a, ceiling, (_, j) => exponents[j]);
  const outcome = orthogonalize(ws, a, b, variant);
  const norms = tidy(ws, a, b, 0);
  norms.forEach((size, j) => {
    divide(a.col(j), size || 1);
    [alpha[j], beta[j]] = splitRatio(size, exponent, ws.precision, mayRaise);
  });
  completeBasis(ws, a.columns(0, Math.min(a.rows, a.cols)), norms.filter(Boolean).length);
  if (given) formX(ws, given.a, given.b, gsvd, x);
  return outcome;
}

/** The entries of scratch that `hariZimmermannGsvd` takes for an m×n and a p×n matrix, with X. */
export const hariZimmermannScratch = (m: number, p: number, n: number): number =>
  (m + p + n) * n + blockedScratch(m + p, Math.max(m, p), n, Math.min(n, congruenceBlock()));
