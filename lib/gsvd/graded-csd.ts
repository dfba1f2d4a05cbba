// The GSVD through the CSD, for a graded pair, with small cosines and sines to high relative accuracy.
//
// Each step up to [A; B] = [Q₁; Q₂]·T errs by little in every row and in every column, so the small values survive in
// the small rows of Q₁ and Q₂. The CSD finds them only to within ε, but it does part their vectors from the others.
// A Jacobi SVD of what Q₁ or Q₂ makes of those vectors then finds them again.
import type { Matrix, Operand } from '../core/matrix.js';
import { hypot, scaleToUnit, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { decomposeTwoByOne, twoByOneScratch } from '../csd/two-by-one.js';
import { jacobiScratch, jacobiSvd } from '../jacobi/one-sided/one-sided.js';
import { copy, gemm, norm, scale } from '../kernels/index.js';
import { scaleColumns } from '../primitives/dense/columns.js';
import { clone, identity, setIdentity } from '../primitives/dense/entries.js';
import { multiplyRight, product } from '../primitives/dense/products.js';
import { scaleSafely } from '../primitives/dense/scaling.js';
import { factorQr } from '../qr/factor.js';
import { moveGradingToRows, sortRows } from './grading.js';
import { aroundCsd, setFromAngles } from './through-csd.js';
import type { TriangularMethod } from './types.js';

/** From here up, a cosine or sine that is within ε has lost no more than a digit or two. */
const SMALL = 1 / 32;

/** One half of a CSD: block = left·diag(values)·Wᴴ. */
interface Half {
  readonly block: Operand;
  readonly left: Matrix | undefined;
  readonly values: Float64Array;
}

/** The same half, with the columns of W in reverse order. Its values are reversed in place. */
const reversed = ({ block, left, values }: Half): Half => ({ block, left: left?.flipCols, values: values.reverse() });

/** Finds anew the small values of `own`, which come last, and turns their vectors to suit. w holds conj(W). */
function refineSmall(ws: Workspace, own: Half, other: Half, w: Matrix): number {
  const { rows, cols } = own.block;
  const large = own.values.findIndex((value) => value < SMALL);
  if (large < 0 || large >= rows) return 0;

  // The columns of the image are orthogonal but for ε, so its triangle is diagonal but for the last block.
  const image = product(ws, own.block, w.conj);
  const unsort = sortRows(ws, image);
  const reflectors = factorQr(ws, image.columns(0, large), ws.vector(large));
  reflectors.applyAdjoint(ws, image.columns(large));
  const rest = image.block(large, large);
  const factor = scaleSafely(rest);
  const small = own.values.subarray(large, rows);
  const left = own.left && identity(ws, rows);
  const turn = ws.matrix(cols - large, cols - large);
  const { info } = ws.frame(() => jacobiSvd(ws, rest, { s: small, u: left?.block(large, large), v: turn }));
  small.forEach((value, i) => (small[i] = value / factor));
  multiplyRight(ws, w.columns(large), turn.conj);

  if (left && own.left) {
    for (let i = 0; i < large; i++) left.set(i, i, sign(image.get(i, i)));
    reflectors.apply(ws, left);
    unsort(left);
    copy(left, own.left);
  }
  // The other block maps these vectors, too, to orthogonal ones, and those are long enough to be normalized.
  const lengths = other.values.subarray(large);
  const partners = other.left?.columns(other.left.cols - lengths.length);
  if (partners) scaleColumns(partners, lengths);
  lengths.forEach((_, i) => (lengths[i] = Math.sqrt(1 - own.values[large + i] ** 2)));
  if (!partners) return info;
  multiplyRight(ws, partners, turn);
  lengths.forEach((length, i) => scale(1 / length, partners.col(i)));
  return info;
}

/** [a; b] = Q·T. Returns Q in scratch, and leaves T in b. */
function orthonormalize(ws: Workspace, a: Matrix, b: Matrix): Matrix {
  const q = ws.uncleared(a.rows + b.rows, b.cols);
  ws.frame(() => {
    const stack = ws.uncleared(q.rows, q.cols);
    copy(a, stack.block(0, 0, a.rows));
    copy(b, stack.block(a.rows, 0));
    setIdentity(q);
    moveGradingToRows(ws, stack, true)?.(q);
    copy(stack.block(0, 0, b.rows), b);
  });
  return q;
}

/** It takes any two matrices in place of the triangles. */
export const throughGradedCsd: TriangularMethod = (ws, triangles) =>
  aroundCsd(ws, triangles, (a, u1, u2) => {
    const { b, c, s } = triangles;
    // Scaling a column of both changes no value, and leaves only the grading that does.
    const scales = ws.reals(b.cols).map((_, j) => scaleToUnit(hypot(norm(a.col(j)), norm(b.col(j)))));
    scaleColumns(a, scales);
    scaleColumns(b, scales);
    const ofA = moveGradingToRows(ws, a, u1 !== undefined);
    const ofB = moveGradingToRows(ws, b, u2 !== undefined);
    const q = orthonormalize(ws, a, b);
    const top = { block: q.block(0, 0, a.rows), left: u1, values: c };
    const bottom = { block: q.block(a.rows, 0), left: u2, values: s };

    const w = ws.matrix(b.cols, b.cols);
    const theta = ws.reals(a.rows);
    copy(top.block, a);
    if (ws.frame(() => decomposeTwoByOne(ws, a, clone(ws, bottom.block), theta, { u1, u2, v1t: w.t })) > 0) return 1;
    setFromAngles(theta, c, s);
    if (ws.frame(() => refineSmall(ws, top, bottom, w)) !== 0) return 1;
    if (ws.frame(() => refineSmall(ws, reversed(bottom), reversed(top), w.flipCols)) !== 0) return 1;
    c.reverse();
    s.reverse();

    if (u1) ofA?.(u1);
    if (u2) ofB?.(u2);
    gemm(1, w.t, clone(ws, b), 0, b);
    scales.forEach((factor, j) => scale(1 / factor, b.col(j)));
    return 0;
  });

/** The entries of scratch that `throughGradedCsd` takes beyond those of `aroundCsd`. */
export function gradedCsdScratch(rows: number, l: number, width: number): number {
  const decomposing = l * l + twoByOneScratch(rows + l, rows, l, width, 3);
  return 5 * l * l + Math.max(decomposing, 3 * l * l + jacobiScratch(l - 1, l));
}
