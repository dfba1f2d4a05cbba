// The GSVD of a pair that `triangularizePair` has reduced: what lies around either method.
import { type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import { hypot, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { frobeniusNorm, setZero } from '../primitives/dense/entries.js';
import { copy, scale } from '../kernels/index.js';
import type { Outcome, Pair, Ranks, Tolerances, TriangularMethod } from './types.js';

/**
 * A triangle scaled by a power of two to a norm near 1, so that neither matrix drowns the other. One that is cut short
 * is copied, and padded to a square. Unless it `isClean`, what lies below its diagonal is no part of it.
 */
function balanced(ws: Workspace, given: Matrix, isClean?: boolean): { t: Matrix; factor: number; isZero: boolean } {
  const t = given.rows === given.cols ? given : ws.matrix(given.cols, given.cols);
  if (t !== given) copy(given, t.block(0, 0, given.rows));
  if (!isClean) setZero(t, STRICTLY_LOWER);
  const size = frobeniusNorm(t);
  const factor = scaleToUnit(size);
  scale(factor, t);
  return { t, factor, isZero: size === 0 };
}

/**
 * Writes α and β, leaves R in A and its last rows in B, and multiplies the factors. If the method fails, the l values
 * that it was to find are zero. Takes the method's scratch, and l² more if m < k + l.
 */
export function decomposeTriangularPair(
  ws: Workspace,
  method: TriangularMethod,
  { a, b, u, v, q, fresh }: Pair,
  { k, l }: Ranks,
  tolerances: Tolerances,
  alpha: Float64Array,
  beta: Float64Array,
): Outcome {
  const first = a.cols - l;
  const rows = Math.min(l, a.rows - k);
  const a23 = a.block(k, first, rows);
  const ofA = balanced(ws, a23, fresh);
  const ofB = balanced(ws, b.block(0, first, l), fresh);
  const c = ws.reals(l);
  const s = ws.reals(l);
  const right = q ? [a.block(0, first, k), q.columns(first)] : [a.block(0, first, k)];
  const left = fresh
    ? { u: u?.block(k, k, rows, rows), v: v?.block(0, 0, l, l) }
    : { u: u?.columns(k, rows), v: v?.columns(0, l) };
  const triangles = { a: ofA.t, b: ofB.t, rows, u: left.u, v: left.v, fresh, right, c, s };
  const outcome = method(ws, triangles, { a: tolerances.a * ofA.factor, b: tolerances.b * ofB.factor });

  for (let i = 0; i < alpha.length; i++) {
    alpha[i] = i < k ? 1 : 0;
    beta[i] = 0;
  }
  if (outcome.info !== 0) {
    scale(1 / ofA.factor, ofA.t);
    scale(1 / ofB.factor, ofB.t);
  } else {
    for (let i = 0; i < l; i++) {
      // A zero matrix has no scale, so rounding in its share must not be magnified.
      const ofAlpha = ofA.isZero ? 0 : c[i] / ofA.factor;
      const ofBeta = ofB.isZero ? 0 : s[i] / ofB.factor;
      const size = hypot(ofAlpha, ofBeta);
      alpha[k + i] = size === 0 ? 0 : ofAlpha / size;
      beta[k + i] = size === 0 ? 1 : ofBeta / size;
      scale(size, ofB.t.row(i, i));
    }
    setZero(ofB.t, STRICTLY_LOWER);
  }
  const result = outcome.info === 0 ? ofB.t : ofA.t;
  if (result !== a23) copy(result.block(0, 0, rows), a23);
  return outcome;
}
