// The two eigenproblems from start to end. The matrices are overwritten, and no eigenvalue or vector depends, even in
// its last bit, on which vectors are wanted.
import { eigenvectorPanel } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { columnLengths } from '../primitives/dense/columns.js';
import { clone, oneNorm } from '../primitives/dense/entries.js';
import { copy } from '../kernels/index.js';
import { equalizePair, isolateInPair, type PairScaling } from './balance-pair.js';
import { equalizeNorms, isolateEigenvalues, undoIsolation, undoScaling } from './balance.js';
import { reduceAndIterate, schurScratch } from './decompose.js';
import { forEachVector } from './eigenvector.js';
import { Pencil, type Span } from './pencil.js';
import { inSafeRange, scaleRatio } from './range.js';
import { poorPairs, refinePairs } from './refine.js';
import type { Side, Spectrum } from './spectrum.js';
import { leftEigenvectors, rightEigenvectors } from './schur-eigenvectors.js';

/** Where the eigenvectors that are wanted go. */
export type Vectors = Partial<Record<Side, Matrix>>;

/** How a problem was balanced. A matrix alone has the same record on both sides. */
export interface Balancing {
  readonly active: Span;
  readonly record: Record<Side, Float64Array>;
  /** The 1-norms of the balanced matrices. */
  readonly norms: number[];
}

export interface EigenOptions<Scaling> {
  /** Whether to isolate eigenvalues by permutations. True by default. */
  readonly permute?: boolean;
  /** By default a matrix is scaled, and a pair is not. */
  readonly scale?: Scaling | false;
  /** Whether to leave the Schur form of the balanced problem in its matrices, though no vectors are wanted. */
  readonly form?: boolean;
  /** Whether a repeated eigenvalue gets independent vectors wherever it has them, at a residual of rounding errors. */
  readonly independent?: boolean;
  readonly onBalanced?: (balancing: Balancing) => void;
}

export const wanted = (vectors: Vectors): [Side, Matrix][] =>
  (['left', 'right'] as const).filter((side) => vectors[side]).map((side) => [side, vectors[side]!]);

export const EIGENVECTORS = { left: leftEigenvectors, right: rightEigenvectors };

/** For each side, the lengths that tell its eigenvectors what is rounding error. */
const lengthsOf = (matrices: Matrix[]): Record<Side, Float64Array[]> => ({
  left: matrices.map((m) => columnLengths(m.t)),
  right: matrices.map(columnLengths),
});

/** The entries of scratch that either problem takes, with the matrices for `sides` kinds of vectors. */
export function eigenScratch(n: number, sides: number, scalesPair: boolean = false): number {
  const squares = Math.max(sides > 0 ? sides + 4 : 0, scalesPair ? sides + 3 : 0);
  return schurScratch(n) + n * (2 * Math.min(n, eigenvectorPanel()) + squares * n);
}

/** A·x = λ·x. Each vector gets length 1, and a real largest entry. */
export function standardEigenproblem(
  ws: Workspace,
  a: Matrix,
  vectors: Vectors,
  options: EigenOptions<true> = {},
): Spectrum {
  const { left, right } = vectors;
  const { permute = true, scale = true, form = false, onBalanced } = options;
  const z = right ?? left;
  return inSafeRange([a], ([inverse]) => {
    const record = ws.reals(a.rows).fill(1);
    const active = permute ? isolateEigenvalues([a], record) : { start: 0, end: a.rows };
    const unbalanced = z && scale && clone(ws, a);
    if (scale) equalizeNorms(a, active, record, ws.precision);
    onBalanced?.({ active, record: { left: record, right: record }, norms: [oneNorm(a) * inverse] });
    const lengths = options.independent ? lengthsOf([a]) : undefined;
    const { values, info } = reduceAndIterate(
      ws,
      new Pencil(a, undefined, undefined, z, z || form ? 'form' : 'values'),
      active,
    );
    if (!z || info > 0) return { values, info };
    if (left && right) copy(right, left);
    for (const [side, v] of wanted(vectors)) {
      EIGENVECTORS[side](ws, [a], values, v, lengths?.[side]);
      undoScaling(v, side, active, record);
      forEachVector(v, values, (x) => x.normalizeLength());
    }
    if (unbalanced && record.subarray(active.start, active.end).some((factor) => factor !== 1)) {
      const poor = wanted(vectors).flatMap(([side, v]) => poorPairs(ws, unbalanced, side, values, v));
      const basis = poor.length > 0 && ws.matrix(a.rows, a.rows);
      if (basis && reduceAndIterate(ws, new Pencil(unbalanced, undefined, undefined, basis), active).info === 0) {
        refinePairs(ws, unbalanced, basis, poor);
      }
    }
    for (const [, v] of wanted(vectors)) undoIsolation(v, active, record);
    return { values, info };
  });
}

/** A·x = λ·B·x. In each vector, the largest |re| + |im| of an entry is 1. */
export function generalizedEigenproblem(
  ws: Workspace,
  a: Matrix,
  b: Matrix,
  vectors: Vectors,
  options: EigenOptions<PairScaling> = {},
): Spectrum {
  const { left, right } = vectors;
  const { permute = true, scale = false, form = false, onBalanced } = options;
  const record = { left: ws.reals(a.rows).fill(1), right: ws.reals(a.rows).fill(1) };
  const active = permute ? isolateInPair([a, b], record) : { start: 0, end: a.rows };
  if (scale) equalizePair(ws, [a, b], active, record, scale);
  onBalanced?.({ active, record, norms: [oneNorm(a), oneNorm(b)] });
  const solve = (): Spectrum => {
    const lengths = options.independent ? lengthsOf([a, b]) : undefined;
    const { values, info } = reduceAndIterate(
      ws,
      new Pencil(a, b, left, right, left || right || form ? 'form' : 'values'),
      active,
    );
    for (const [side, v] of info === 0 ? wanted(vectors) : []) {
      EIGENVECTORS[side](ws, [a, b], values, v, lengths?.[side]);
      // On both sides the vectors are multiplied by the factors.
      if (scale) undoScaling(v, 'right', active, record[side]);
      undoIsolation(v, active, record[side]);
      forEachVector(v, values, (x) => x.normalizeLargest());
    }
    return { values, info };
  };
  return inSafeRange([a, b], solve, scaleRatio);
}
