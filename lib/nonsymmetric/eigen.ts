// The two eigenproblems from start to end. The matrices are overwritten, and no eigenvalue or vector depends, even in
// its last bit, on which vectors are wanted.
import { eigenvectorPanel } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity } from '../primitives/dense/entries.js';
import { copy } from '../kernels/index.js';
import { equalizeNorms, isolateEigenvalues, undoIsolation, undoScaling } from './balance.js';
import { forEachVector } from './eigenvector.js';
import { formHessenbergQ, reduceByRotations, reduceToHessenberg, triangularize } from './hessenberg.js';
import { Pencil, type Span } from './pencil.js';
import { inSafeRange, scaleRatio } from './range.js';
import { poorPairs, refinePairs } from './refine.js';
import { schur } from './schur.js';
import type { Side, Spectrum } from './spectrum.js';
import { leftEigenvectors, rightEigenvectors } from './schur-eigenvectors.js';

/** Where the eigenvectors that are wanted go. */
export type Vectors = Partial<Record<Side, Matrix>>;

const wanted = (vectors: Vectors): [Side, Matrix][] =>
  (['left', 'right'] as const).flatMap((side) => (vectors[side] ? [[side, vectors[side]]] : []));

const EIGENVECTORS = { left: leftEigenvectors, right: rightEigenvectors };

/** The entries of scratch that either problem takes, with the matrices for `sides` kinds of vectors. */
export function eigenScratch(n: number, sides: number): number {
  return n * (2 * Math.min(n, eigenvectorPanel()) + (sides > 0 ? (sides + 3) * n : 0));
}

/** a ← Zᴴ·a·Z in Schur form. Without z, only the eigenvalues are found. */
function decompose(ws: Workspace, a: Matrix, active: Span, z: Matrix | undefined): Spectrum {
  const tau = ws.vector(Math.max(0, a.rows - 1));
  reduceToHessenberg(ws, a, tau, active);
  if (z) formHessenbergQ(ws, a, tau, active, z);
  return schur(ws, new Pencil(a, undefined, undefined, z, z ? 'form' : 'values'), active);
}

/** A·x = λ·x. Each vector gets length 1, and a real largest entry. */
export function standardEigenproblem(ws: Workspace, a: Matrix, vectors: Vectors): Spectrum {
  const { left, right } = vectors;
  return inSafeRange([a], () => {
    const record = ws.reals(a.rows);
    const active = isolateEigenvalues([a], record);
    const unbalanced = (left || right) && clone(ws, a);
    equalizeNorms(a, active, record);
    const { values, info } = decompose(ws, a, active, right ?? left);
    if (!unbalanced || info > 0) return { values, info };
    if (left && right) copy(right, left);
    for (const [side, v] of wanted(vectors)) {
      EIGENVECTORS[side](ws, [a], values, v);
      undoScaling(v, side, active, record);
      forEachVector(v, values, (x) => x.normalizeLength());
    }
    if (record.subarray(active.start, active.end).some((factor) => factor !== 1)) {
      const poor = wanted(vectors).flatMap(([side, v]) => poorPairs(ws, unbalanced, side, values, v));
      if (poor.length > 0 && decompose(ws, unbalanced, active, a).info === 0) refinePairs(ws, unbalanced, a, poor);
    }
    for (const [, v] of wanted(vectors)) undoIsolation(v, active, record);
    return { values, info };
  });
}

/** A·x = λ·B·x. In each vector, the largest |re| + |im| of an entry is 1. */
export function generalizedEigenproblem(ws: Workspace, a: Matrix, b: Matrix, vectors: Vectors): Spectrum {
  const { left, right } = vectors;
  const solve = (): Spectrum => {
    const record = ws.reals(a.rows);
    const active = isolateEigenvalues([a, b], record);
    for (const [, v] of wanted(vectors)) setIdentity(v);
    const pencil = new Pencil(a, b, left, right, left || right ? 'form' : 'values');
    triangularize(ws, pencil, b, active);
    reduceByRotations(pencil, active);
    const { values, info } = schur(ws, pencil, active);
    for (const [side, v] of info === 0 ? wanted(vectors) : []) {
      EIGENVECTORS[side](ws, [a, b], values, v);
      undoIsolation(v, active, record);
      forEachVector(v, values, (x) => x.normalizeLargest());
    }
    return { values, info };
  };
  return inSafeRange([a, b], solve, scaleRatio);
}
