// The bidiagonal SVD by divide and conquer. Taking out the middle row leaves two blocks, of which the upper has one
// more column than rows. So a block here may have as many e's as d's, and then the last column of V is its null vector.
import { svdLeafOrder } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyReal, setIdentity } from '../primitives/dense/entries.js';
import { COMFORTABLE, safeScale } from '../primitives/dense/scaling.js';
import { givens, rotate } from '../primitives/rotations/givens.js';
import { bidiagonalScratch, bidiagonalSvd, sortValues } from './bidiagonal.js';
import { type Bidiagonal, largestEntry } from './chain.js';
import { mergeLeft, mergeRight, mergeValues } from './merge.js';

function realIdentity(ws: Workspace, n: number): Matrix {
  const result = ws.matrix(n, n, 1);
  setIdentity(result);
  return result;
}

/** The SVD of a small block by QR iteration. u and v start as identities. Returns whether it converged. */
export function solveLeaf(ws: Workspace, { d, e }: Bidiagonal, u: Matrix, v: Matrix): boolean {
  const n = d.length;
  const lower = e.length === n;
  // Clearing the extra column moves the off-diagonal below the diagonal.
  for (let i = 0; lower && i < n; i++) {
    const { c, s, r } = givens(d[i], e[i]);
    rotate(v.col(i), v.col(i + 1), c, s);
    d[i] = r;
    if (i < n - 1) [e[i], d[i + 1]] = [s * d[i + 1], c * d[i + 1]];
  }
  return bidiagonalSvd(ws, { d, e: e.subarray(0, n - 1), lower }, [u], [v.columns(0, n)]) === 0;
}

export const lowerHalfFrom = (n: number): number => (n >> 1) + 1;

/** The blocks above and below the middle row. */
export function halve({ d, e }: Bidiagonal): { middle: number; upper: Bidiagonal; lower: Bidiagonal } {
  const middle = lowerHalfFrom(d.length) - 1;
  return {
    middle,
    upper: { d: d.subarray(0, middle), e: e.subarray(0, middle) },
    lower: { d: d.subarray(middle + 1), e: e.subarray(middle + 1) },
  };
}

/** The middle row times diag(V₁, V₂), of which `meeting` holds the last row of V₁ and the first of V₂. */
export function middleRow(ws: Workspace, { d, e }: Bidiagonal, middle: number, meeting: Matrix): Float64Array {
  const z = ws.reals(meeting.cols);
  for (let j = 0; j < z.length; j++) z[j] = j <= middle ? d[middle] * meeting.get(0, j) : e[middle] * meeting.get(1, j);
  return z;
}

/** Multiplies the rows of U and of V from `lowerHalfFrom` on by orthogonal matrices. That of V keeps the first row. */
export type LowerHalfUpdate = (u: Matrix, v: Matrix) => void;

/** As `solveLeaf`, at any size, but the values come in no order. */
function solveBlock(ws: Workspace, b: Bidiagonal, u: Matrix, v: Matrix, update?: LowerHalfUpdate): boolean {
  if (b.d.length <= svdLeafOrder()) return solveLeaf(ws, b, u, v);
  const { middle, upper, lower } = halve(b);
  const next = middle + 1;
  if (!solveBlock(ws, upper, u.block(0, 0, middle, middle), v.block(0, 0, next, next))) return false;
  if (!solveBlock(ws, lower, u.block(next, next), v.block(next, next))) return false;
  update?.(u.block(next, next), v.block(next, next));
  return ws.frame(() => {
    const merge = mergeValues(ws, b.d, middleRow(ws, b, middle, v.block(middle, 0, 2)), middle);
    if (!merge) return false;
    mergeLeft(ws, merge, u);
    mergeRight(ws, merge, v, next);
    return true;
  });
}

/** Runs `solve` on a safely scaled copy of b. If that succeeds, d gets the values that it left, and e zeros. */
export function onScaledCopy(b: Bidiagonal, solve: (copy: Bidiagonal) => boolean): boolean {
  const factor = safeScale(largestEntry(b), COMFORTABLE, 8);
  const copy = { d: b.d.map((entry) => entry * factor), e: b.e.map((entry) => entry * factor) };
  if (!solve(copy)) return false;
  b.d.set(copy.d.map((value) => value / factor));
  b.e.fill(0);
  return true;
}

/** The entries of scratch that `divideAndConquer` takes at order n. */
export const divideScratch = (n: number): number => 3 * n * n + bidiagonalScratch(n);

/** Returns false, and leaves b as it was, on a failure to converge. */
function solveWhole(ws: Workspace, b: Bidiagonal, u: Matrix, v: Matrix, update?: LowerHalfUpdate): boolean {
  return ws.frame(() => {
    const [realU, realV] = [u, v].map((factor) => (factor.width === 1 ? factor : realIdentity(ws, b.d.length)));
    if (!onScaledCopy(b, (copy) => solveBlock(ws, copy, realU, realV, update))) return false;
    sortValues(ws, b.d, [realU], [realV]);
    if (realU !== u) copyReal(realU, u);
    if (realV !== v) copyReal(realV, v);
    return true;
  });
}

/**
 * B = U·Σ·Vᵀ. Overwrites d with Σ, falling. u and v have dense columns, and start as identities. If the method fails,
 * QR iteration takes over, and its count of unconverged entries is returned. An `update`, for an upper B and real
 * factors, is made before the last merge, while those rows are still half zero.
 */
export function divideAndConquer(ws: Workspace, b: Bidiagonal, u: Matrix, v: Matrix, update?: LowerHalfUpdate): number {
  const { d, e } = b;
  if (b.lower) return divideAndConquer(ws, { d, e }, v, u);
  if (d.length > svdLeafOrder()) {
    if (solveWhole(ws, b, u, v, update)) return 0;
    setIdentity(u);
    setIdentity(v);
  }
  const next = lowerHalfFrom(d.length);
  update?.(u.block(next, next), v.block(next, next));
  return bidiagonalSvd(ws, b, [u], [v]);
}
