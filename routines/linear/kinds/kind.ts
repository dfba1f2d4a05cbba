// What the tasks know of a kind of matrix. Each kind checks and declares its arguments, and returns one of these. Their
// methods see the staged copies, and so are called during a run.
import type { Band, Matrix } from '../../../lib/core/matrix.js';
import type { Workspace } from '../../../lib/core/workspace.js';
import type { LinearMap } from '../../../lib/linear/linear-map.js';
import type { Patchwork } from '../../../lib/linear/patchwork.js';
import type { Access, Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';

/** The part of one array that holds a matrix. */
export interface Piece {
  readonly view: Matrix;
  readonly part: Band;
}

/** The matrix of a system. */
export interface Coefficients {
  pieces(): Piece[];
  patchwork(): Patchwork;
}

/** What a system can be solved with: factors, or a triangle. */
export interface Invertible<Args> {
  /** The argument that holds the diagonal. */
  readonly name: Name<Args>;
  /** Whether the work is too little to repay a copy, as it is in a narrow band. */
  readonly inPlace: boolean;
  /** The entries that `inverse` holds in scratch, when it is applied to this many columns. */
  inverseScratch?(columns: number): number;
  /** Its place from 1, or 0. */
  firstZeroPivot(): number;
  inverse(ws: Workspace): LinearMap;
  /** Given ‖A‖₁, where there is a better way than to estimate. */
  reciprocalCondition?(ws: Workspace, norm: number): number;
}

export interface Factors<Args> extends Invertible<Args> {
  readonly factorScratch: number;
  /** Where `factor` expects the pieces of the matrix. */
  pieces(): Piece[];
  /** Returns `info`. */
  factor(ws: Workspace): number;
}

/** Factors are given (`'read'`), overwrite their matrix (`'update'`), or get an array of their own (`'write'`). */
export type Role = 'read' | 'update' | 'write';

/** What is written is staged as updated, so that the entries around it stay as they are. */
export const accessFor = (role: Role): Access => (role === 'write' ? 'update' : role);
export const inputPart = (role: Role, part: Band): Band | null => (role === 'write' ? null : part);

export function runOn<Args extends object>(
  call: Call<Args>,
  { inPlace }: Invertible<Args>,
  scratch: number,
  algorithm: (ws: Workspace) => number | void,
): number {
  return inPlace ? call.runInPlace(scratch, algorithm) : call.run(scratch, algorithm);
}
