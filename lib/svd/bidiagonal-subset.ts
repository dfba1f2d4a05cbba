// Chosen singular triplets of a bidiagonal matrix, as eigenpairs of Golub and Kahan's tridiagonal matrix: its diagonal
// is zero, its off-diagonal is the chain, and its eigenvectors interleave v and u. Marques and Vasconcelos describe this.
import { Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copy, gemm, norm } from '../kernels/index.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { type Share, sharesOf, type Subset } from '../symmetric/subsets/bisection.js';
import { tridiagonalEigenpairs } from '../symmetric/subsets/eigenpairs.js';
import { orthonormalize, residualOf, ShiftedLu } from '../symmetric/subsets/inverse-iteration.js';
import { noise } from '../symmetric/subsets/noise.js';
import { type Block, blockOf, countsUpTo, normOf, splitIntoBlocks } from '../symmetric/subsets/sturm.js';
import { divideAndConquer } from './bidiagonal-divide.js';
import type { Bidiagonal } from './chain.js';

/** The `count` singular values of b that follow its `first` smallest. */
export interface Choice {
  readonly b: Bidiagonal;
  readonly first: number;
  readonly count: number;
  readonly chain: Float64Array;
  readonly shares: readonly Share[];
}

/** Real matrices with dense columns. */
export interface Vectors {
  readonly u: Matrix;
  readonly v: Matrix;
}

export function chooseValues(b: Bidiagonal, subset: Subset): Choice {
  const n = b.d.length;
  const chain = new Float64Array(n + b.e.length).map((_, p) => (p & 1 ? b.e : b.d)[p >> 1]);
  const blocks = splitIntoBlocks(new Float64Array(2 * n), chain);
  const upTo = (x: number) =>
    x < 0
      ? 0
      : Math.max(
          0,
          countsUpTo(blocks, x).reduce((sum, count) => sum + count, -n),
        );
  const first = 'first' in subset ? subset.first : upTo(subset.above);
  const count = 'first' in subset ? subset.count : upTo(subset.upTo) - first;
  return { b, first, count, chain, shares: count > 0 ? sharesOf(blocks, { first: n + first, count }) : [] };
}

/** The even or the odd rows. */
function half(z: Matrix, parity: number): Matrix {
  return new Matrix(z.data, z.index(parity, 0), z.rows / 2, z.cols, 2 * z.rowStep, z.colStep, 1);
}

/** The length of the part of x that is orthogonal to some orthonormal columns. */
function lengthBeside(ws: Workspace, x: Matrix, others: Matrix): number {
  return ws.frame(() => {
    const overlaps = ws.matrix(others.cols, 1, 1);
    gemm(1, others.t, x, 0, overlaps);
    return Math.sqrt(Math.max(0, norm(x) ** 2 - norm(overlaps) ** 2));
  });
}

/** Finds one half of an eigenvector for a value near zero, orthogonal to the others, by inverse iteration on it alone. */
function findNullHalf(ws: Workspace, whole: Block, parity: number, x: Matrix, others: Matrix): void {
  const [lu, random] = [new ShiftedLu(whole), noise(others.cols + 1)];
  lu.factor(EPSILON * normOf(whole));
  for (let i = 0; i < x.rows; i++) x.set(i, 0, random());
  ws.frame(() => {
    const z = ws.matrix(2 * x.rows, 1, 1);
    for (let step = 0; step < 3; step++) {
      orthonormalize(ws, x, others);
      setZero(z);
      copy(x, half(z, parity));
      lu.solve(z);
      copy(half(z, parity), x);
    }
  });
}

/**
 * The halves of two eigenvectors are orthogonal only to about ε‖B‖/(σᵢ + σⱼ), so those of small values are made so, at
 * no cost to their residuals. Near zero, the vectors of σ and −σ mix, and a half may be missing.
 */
function straighten(ws: Workspace, whole: Block, s: Float64Array, parity: number, x: Matrix): void {
  const small = normOf(whole) / whole.factor / 4;
  for (let j = 0, first = 0; j < x.cols; j++) {
    if (s[j] > small) first = j;
    const others = x.columns(first, j - first);
    if (lengthBeside(ws, x.col(j), others) < 0.25) findNullHalf(ws, whole, parity, x.col(j), others);
    orthonormalize(ws, x.col(j), others);
  }
}

/** Whether each pair of unit halves is an eigenvector. z is overwritten. */
function residualsAreSmall(whole: Block, s: Float64Array, { u, v }: Vectors, z: Matrix): boolean {
  const limit = Math.min(4 + z.rows, 32 + 4 * Math.sqrt(z.rows)) * EPSILON * normOf(whole);
  copy(v, half(z, 0));
  copy(u, half(z, 1));
  return s.every((value, j) => norm(z.col(j)) > 1 && residualOf(whole, value * whole.factor, z.col(j))[0] <= limit);
}

/** The last resort finds all the vectors. Its memory is not set aside beforehand. */
function byDivideAndConquer(ws: Workspace, { b, first, count }: Choice, { u, v }: Vectors): boolean {
  const n = b.d.length;
  const [allU, allV] = [ws.matrix(n, n, 1), ws.matrix(n, n, 1)];
  setIdentity(allU);
  setIdentity(allV);
  const unconverged = divideAndConquer(ws, { d: b.d.slice(), e: b.e.slice() }, allU, allV);
  copy(allU.columns(n - first - count, count), u);
  copy(allV.columns(n - first - count, count), v);
  return unconverged === 0;
}

/** The doubles that `bidiagonalTriplets` takes at order n. */
export const tripletsScratch = (n: number, vectors: number): number => (vectors > 0 ? 2 * n * (vectors + 4) : 0);

/** Writes the chosen values to s, descending, and their vectors if there is room for them. Returns whether it converged. */
export function bidiagonalTriplets(ws: Workspace, choice: Choice, s: Float64Array, vectors?: Vectors): boolean {
  const { b, count, chain, shares } = choice;
  if (count === 0) return true;
  return ws.frame(() => {
    const order = chain.length + 1;
    const z = vectors && ws.matrix(order, count, 1);
    tridiagonalEigenpairs(ws, 'inverse iteration', shares, s, z);
    s.reverse().forEach((value, j) => (s[j] = Math.abs(value)));
    if (!vectors || !z) return true;
    const upper = b.lower ? { u: vectors.v, v: vectors.u } : vectors;
    const whole = blockOf(new Float64Array(order), chain, 0, order);
    [upper.v, upper.u].forEach((x, parity) => {
      copy(half(z, parity).flipCols, x);
      straighten(ws, whole, s, parity, x);
    });
    return residualsAreSmall(whole, s, upper, z) || byDivideAndConquer(ws, choice, upper);
  });
}
