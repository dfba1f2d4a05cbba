// What comes before the sweeps, and what gets them off a false maximum.
import { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { identity, maxAbs } from '../../primitives/dense/entries.js';
import { range } from '../../primitives/dense/permutations.js';
import { probe } from '../../primitives/dense/probe.js';
import { product } from '../../primitives/dense/products.js';
import { rowCyclic } from '../orderings.js';
import { diagonalizeJointly } from '../joint/diagonalize.js';
import { Family } from '../joint/family.js';
import { copy, gemm } from '../../kernels/index.js';
import type { Tensor } from './tensor.js';

const MIXTURES = 3;

/** The size below which an entry may be the rounding error of a product in every mode. */
const noiseLevel = (t: Tensor): number => 4 * t.order * t.n * EPSILON * maxAbs(t.entries);

/** Whether exchanging any two neighbouring indices changes nothing but rounding errors. */
export function isSymmetric(t: Tensor): boolean {
  const { entries, strides } = t;
  const noise = noiseLevel(t);
  for (let at = 0; at < entries.rows; at++) {
    const indices = t.indices(at);
    for (let mode = 1; mode < t.order; mode++) {
      const mirror = at + (indices[mode - 1] - indices[mode]) * (strides[mode] - strides[mode - 1]);
      if (!(Math.abs(entries.get(at) - entries.get(mirror)) <= noise)) return false;
    }
  }
  return true;
}

/**
 * De Lathauwer, De Moor and Vandewalle's HOSVD: gives some modes, which are alike if there are several, the basis of
 * their left singular vectors. The Gram matrix yields these well enough for a start.
 */
export function useSingularVectors(ws: Workspace, t: Tensor, modes: number[]): void {
  ws.frame(() => {
    const gram = new Family(ws.matrix(t.n, t.n), identity(ws, t.n), 1);
    // Negated, it has its eigenvalues in the order of falling singular values.
    t.forEachSheet(modes[0], (sheet) => gemm(-1, sheet.t, sheet, 1, gram.a));
    diagonalizeJointly(gram, 1, ws.reals(1));
    for (const mode of modes) t.multiply(ws, mode, gram.q);
  });
}

/**
 * The slices of a symmetric tensor that has a diagonal form commute, and their eigenvectors give it. This takes the basis
 * that a few mixtures of slices suggest, if that leaves much less off the diagonal.
 */
export function trySliceVectors(ws: Workspace, t: Tensor): void {
  ws.frame(() => {
    const { n, entries, off } = t;
    const slices = new Matrix(entries.data, entries.offset, n * n, entries.rows / (n * n), 1, n * n, 1);
    const mixtures = product(ws, slices, probe(ws, slices.cols, MIXTURES));
    const family = new Family(ws.matrix(n, MIXTURES * n), identity(ws, n), MIXTURES);
    for (let j = 0; j < family.a.cols; j++) copy(mixtures.col(Math.floor(j / n), (j % n) * n, n), family.a.col(j));
    if (diagonalizeJointly(family, 0.25, ws.reals(MIXTURES)).info !== 0) return;
    for (const mode of range(t.order)) t.multiply(ws, mode, family.q);
    if (t.off > off / 2) for (const mode of range(t.order)) t.multiply(ws, mode, family.q.t);
  });
}

/** The indices at which the diagonal is zero. */
const emptyPlaces = (t: Tensor, noise: number): number[] => range(t.n).filter((p) => Math.abs(t.diagonal(p)) <= noise);

/** The indices of the largest entry that has all of them among `places`, if that is more than noise. */
function largestAmong(t: Tensor, places: number[], noise: number): number[] | undefined {
  let best: number[] | undefined;
  for (let at = 0, largest = noise; at < t.entries.rows && places.length > 1; at++) {
    const size = t.entries.abs(at);
    if (size > largest && t.indices(at).every((index) => places.includes(index)))
      [best, largest] = [t.indices(at), size];
  }
  return best;
}

/**
 * Zeros on the diagonal, as in an antisymmetric tensor, can leave no rotation anything to gain. This fills them, by
 * exchanges among their own indices, with the largest entries that those reach.
 */
export function fillDiagonal(t: Tensor): void {
  const noise = noiseLevel(t);
  const empty = emptyPlaces(t, noise);
  for (let best; (best = largestAmong(t, empty, noise)); empty.shift()) {
    best.forEach((index, mode) => t.exchange(mode, empty[0], index));
  }
}

/** Rotates all planes among `places` through arbitrary angles up to `reach`, which differ between groups of modes. */
export function stir(t: Tensor, groups: number[][], places: number[], reach: number): void {
  let count = 0;
  rowCyclic(places.length, (i, j) => {
    for (const modes of groups) {
      const angle = reach * Math.sin(++count);
      for (const mode of modes) t.rotate(mode, places[i], places[j], Math.cos(angle), Math.sin(angle));
    }
  });
}

/** Exchanges would spoil symmetry. Rotations, the same in all modes, fill the zeros too. */
export function fillDiagonalSymmetrically(t: Tensor): void {
  const noise = noiseLevel(t);
  const empty = emptyPlaces(t, noise);
  if (largestAmong(t, empty, noise)) stir(t, [range(t.order)], empty, 1);
}
