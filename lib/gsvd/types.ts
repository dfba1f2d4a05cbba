import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';

/** A pair with the same number of columns, and the wanted factors of Uᴴ·A·Q and Vᴴ·B·Q. */
export interface Pair {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly u?: Matrix;
  readonly v?: Matrix;
  readonly q?: Matrix;
  /** Whether it comes straight from `triangularizePair`: u and v are identities, and the zeros are written out. */
  readonly fresh?: boolean;
}

/** l is the rank of B, and k + l that of A stacked on B. */
export interface Ranks {
  readonly k: number;
  readonly l: number;
}

/** What counts as zero in A, and in B. */
export interface Tolerances {
  readonly a: number;
  readonly b: number;
}

/** How to treat a pair. */
export interface Plan {
  readonly tolerances: Tolerances;
  /** Whether each step must spare the small rows and columns. */
  readonly graded: boolean;
}

/** The sizes of a pair, A of m×n and B of p×n, and which factors are wanted. */
export interface Shape extends Readonly<Record<'m' | 'n' | 'p' | 'width', number>> {
  readonly wanted: Readonly<Record<'u' | 'v' | 'q', boolean>>;
}

/**
 * The l×l upper triangles at the heart of a pair, scaled to like norms. Only the first `rows` rows of a can be other
 * than zero. A method multiplies u, v and each of `right` by its factors, and finds r, c and s with
 * Uᴴ·a·Q = diag(c)·r and Vᴴ·b·Q = diag(s)·r. It leaves r in b.
 */
export interface Triangles {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly rows: number;
  readonly u?: Matrix;
  readonly v?: Matrix;
  readonly fresh?: boolean;
  readonly right: Matrix[];
  readonly c: Float64Array;
  readonly s: Float64Array;
}

export interface Outcome {
  readonly info: number;
  readonly cycles: number;
}

export type TriangularMethod = (ws: Workspace, triangles: Triangles, tolerances: Tolerances) => Outcome;
