// The hyperbolic SVD of a G without full column rank. It exists if G·J·Gᴴ has the rank of G, which is to say that J is
// not singular on G's null space. That space is set aside, and the method runs on the rest.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy, scale } from '../../kernels/index.js';
import { scaleColumns } from '../../primitives/dense/columns.js';
import { clone } from '../../primitives/dense/entries.js';
import { permuteColumns, range } from '../../primitives/dense/permutations.js';
import { multiplyRight, product } from '../../primitives/dense/products.js';
import { scaleSafely } from '../../primitives/dense/scaling.js';
import { completeBasis } from '../../qr/basis.js';
import { mirrorLower } from '../../symmetric/hermitian.js';
import { BROKEN, REFUSED } from '../hermitian/convergence.js';
import { jacobiEigen } from '../hermitian/methods.js';
import { jacobiScratch, jacobiSvd } from '../one-sided/one-sided.js';
import type { Outcome } from '../sweeps.js';
import { type HyperbolicSvd, hyperbolicSvd } from './hsvd.js';
import { kogbetliantz } from './two-sided.js';

const applySigns = (signs: Int32Array, w: Matrix): void => signs.forEach((sign, i) => scale(sign, w.row(i)));

/** Turns orthonormal columns into J-orthonormal ones with the same span, and returns their signs, unless J is singular there. */
function toSignedBasis(ws: Workspace, w: Matrix, signs: Int32Array): number[] | undefined {
  return ws.frame(() => {
    const signed = clone(ws, w);
    applySigns(signs, signed);
    const [form, vectors, values] = [product(ws, w.h, signed), ws.matrix(w.cols, w.cols), new Float64Array(w.cols)];
    mirrorLower(form);
    jacobiEigen(ws, form, { ordering: 'de-rijk', blocked: false }, values, vectors);
    if (!values.every((value) => Math.abs(value) > Math.sqrt(EPSILON))) return undefined;
    scaleColumns(
      vectors,
      values.map((value) => 1 / Math.sqrt(Math.abs(value))),
    );
    multiplyRight(ws, w, vectors);
    return Array.from(values, Math.sign);
  });
}

function deflateAndSolve(ws: Workspace, { g, signs, v }: HyperbolicSvd, values: Float64Array): Outcome {
  const n = g.cols;
  const [basis, s] = [ws.matrix(n, n), new Float64Array(n)];
  ws.frame(() => {
    const scaled = clone(ws, g);
    scaleSafely(scaled);
    jacobiSvd(ws, scaled, { s, v: basis });
  });
  const rank = s.indexOf(0);
  if (rank < 0) return REFUSED;
  const [kept, dropped] = [basis.columns(0, rank), basis.columns(rank)];
  const [keptSigns, droppedSigns] = [kept, dropped].map((w) => toSignedBasis(ws, w, signs));
  if (!keptSigns || !droppedSigns) return REFUSED;
  // J times the row space is J-orthogonal to the null space.
  applySigns(signs, kept);
  const [u, inner] = [product(ws, g, basis), ws.matrix(rank, rank)];
  const outcome = hyperbolicSvd(
    ws,
    kogbetliantz,
    { g: u.columns(0, rank), signs: Int32Array.from(keptSigns), v: inner },
    s,
  );
  if (outcome.info === BROKEN) return outcome;
  multiplyRight(ws, kept, inner);
  completeBasis(ws, u, rank);
  const found = [...keptSigns, ...droppedSigns];
  const [plus, minus] = [1, -1].map((sign) => range(n).filter((j) => found[j] === sign));
  const order = Array.from(signs, (sign) => (sign > 0 ? plus : minus).shift()!);
  for (const factor of [u, basis]) permuteColumns(ws, factor, order);
  values.set(order.map((j) => s[j]));
  copy(u, g);
  if (v) copy(basis, v);
  return outcome;
}

/** As `hyperbolicSvd` by the two-sided method, but for a G of any rank that G·J·Gᴴ has too. */
export function twoSidedHyperbolicSvd(ws: Workspace, hsvd: HyperbolicSvd, values: Float64Array): Outcome {
  const outcome = ws.frame(() => hyperbolicSvd(ws, kogbetliantz, hsvd, values));
  return outcome.info === BROKEN ? deflateAndSolve(ws, hsvd, values) : outcome;
}

export const twoSidedHyperbolicScratch = (m: number, n: number): number => 5 * (m + n) * n + jacobiScratch(m, n);
