// The hyperbolic SVD G·V = U·Σ, with Vᴴ·J·V = J: what its two methods share, and the one-sided method.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { normalizeColumns } from '../../primitives/dense/columns.js';
import { clone, frobeniusNorm, identity } from '../../primitives/dense/entries.js';
import { fitRange, timesPower } from '../../primitives/dense/exponents.js';
import { sortBy } from '../orderings.js';
import { orthogonalityTolerance, type Outcome } from '../sweeps.js';
import { copy } from '../../kernels/index.js';
import { Columns } from '../hari-zimmermann/gram-columns.js';
import { scaledReciprocalCondition } from '../hari-zimmermann/rank.js';
import { hyperbolicStep, trigonometricStep } from '../hermitian/steps.js';
import { BROKEN, type Departure, REFUSED, sweepPairs, sweepUntil } from '../hermitian/convergence.js';

/** Values with a larger bound on their relative error are no answer. */
const LEAST_ACCURACY = 1e-3;

export interface HyperbolicSvd {
  /** G, which is not wide, and gets U. */
  readonly g: Matrix;
  /** The diagonal of J. */
  readonly signs: Int32Array;
  readonly v?: Matrix;
}

/** Multiplies G and V on the right by a J-unitary matrix that makes G's columns orthogonal. */
export type HyperbolicMethod = (ws: Workspace, hsvd: HyperbolicSvd) => Outcome;

/** The one-sided J-Jacobi method, in de Rijk's order, after Hari and Novaković. */
export const oneSidedJacobi: HyperbolicMethod = (ws, { g, signs, v }) => {
  const tolerance = orthogonalityTolerance(g.rows);
  const columns = new Columns(ws, g, [v]);
  const orthogonalize = (i: number, j: number): Departure => {
    const cosine = columns.cosine(i, j);
    const departure = Math.min(1, cosine.abs);
    if (departure <= tolerance) return departure;
    const step = signs[i] === signs[j] ? trigonometricStep : hyperbolicStep;
    if (columns.areFarApart(i, j)) columns.project(i, j, cosine);
    else columns.apply(step(columns.pivot(i, j, cosine)), i, j);
    return departure;
  };
  return sweepUntil(tolerance, () => sweepPairs(g.cols, 'de-rijk', columns.pivoting(signs), orthogonalize));
};

/**
 * G must have full column rank, and is left as it was if it has not. The values fall within each sign of J.
 *
 * The condition of G with scaled columns bounds that of V. If G is well-conditioned only once its rows are scaled too,
 * nothing does, and V itself has to show whether the values mean anything.
 */
export function hyperbolicSvd(
  ws: Workspace,
  method: HyperbolicMethod,
  hsvd: HyperbolicSvd,
  values: Float64Array,
): Outcome {
  const { rows, cols } = hsvd.g;
  const noise = rows * EPSILON;
  const bounded = scaledReciprocalCondition(ws, hsvd.g) > noise;
  if (!bounded && scaledReciprocalCondition(ws, hsvd.g, true) <= noise) return REFUSED;
  const g = clone(ws, hsvd.g);
  const v = hsvd.v || !bounded ? identity(ws, cols) : undefined;
  const exponent = fitRange(g, 1000);
  const outcome = method(ws, { g, signs: hsvd.signs, v });
  const columns = new Columns(ws, g, [v]);
  const lost = !bounded && !(frobeniusNorm(v!) ** 2 * noise < LEAST_ACCURACY);
  if (lost || !columns.norms.every((size) => size > 0)) return { ...outcome, info: BROKEN };
  sortBy(cols, columns.pivoting(hsvd.signs));
  values.set(normalizeColumns(g).map((size) => timesPower(size, exponent)));
  copy(g, hsvd.g);
  if (hsvd.v) copy(v!, hsvd.v);
  return outcome;
}

export const oneSidedHyperbolicSvd = (ws: Workspace, hsvd: HyperbolicSvd, values: Float64Array): Outcome =>
  hyperbolicSvd(ws, oneSidedJacobi, hsvd, values);

export const oneSidedHyperbolicScratch = (m: number, n: number): number => (m + n) * n;
