// The Schur forms of a matrix and of a pair.
import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { eigenvalues } from '../../lib/nonsymmetric/blocks.js';
import { schurDecomposition, schurScratch, splitConjugatePairs } from '../../lib/nonsymmetric/decompose.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { reorder } from '../../lib/nonsymmetric/reorder.js';
import type { Eigenvalue } from '../../lib/nonsymmetric/spectrum.js';
import { readOptions } from '../base/arguments.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { requireConverged, requireInRange, requireMatch } from '../base/errors.js';
import { borrowSquare, inOneField } from '../base/input.js';
import { FLAG, FUNCTION, type Rule } from '../base/options.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import type { Matrix } from '../matrix.js';

export interface SchurOptions {
  /**
   * The eigenvalues for which this holds come first. In a real form, to choose one of a conjugate pair is to choose both.
   * An infinite eigenvalue of a pair comes as `(Infinity, 0)`.
   */
  select?: (re: number, im: number) => boolean;
  /** Whether real input gets a complex, triangular form, not a real one with 2×2 blocks. False by default. */
  complex?: boolean;
}

/** A = z·t·zᴴ. */
export interface Schur<Complex extends boolean = boolean> {
  /** Upper triangular, with the eigenvalues on its diagonal. A real one has a 2×2 block for each conjugate pair. */
  t: Matrix<Complex>;
  /** Orthogonal or unitary. Its first `selected` columns span the invariant subspace of the chosen eigenvalues. */
  z: Matrix<Complex>;
  /** How many eigenvalues were chosen; 0 without `select`. */
  selected: number;
}

/** A = q·s·zᴴ and B = q·t·zᴴ. */
export interface Qz<Complex extends boolean = boolean> {
  /** Upper triangular. A real one has a 2×2 block for each conjugate pair. */
  s: Matrix<Complex>;
  /** Upper triangular, with a diagonal that is real and not negative. */
  t: Matrix<Complex>;
  /** Orthogonal or unitary. */
  q: Matrix<Complex>;
  /** Orthogonal or unitary. Its first `selected` columns span the deflating subspace of the chosen eigenvalues. */
  z: Matrix<Complex>;
  /** How many eigenvalues were chosen; 0 without `select`. */
  selected: number;
}

/** Options that leave the field to the input. */
type InFieldOfInput = SchurOptions & { complex?: false };

const RULES: Record<keyof SchurOptions, Rule> = { select: FUNCTION, complex: FLAG };

/** The parts are t and z, or s, t, q and z. */
const pencilOf = ([first, second, q, z]: View[]): Pencil =>
  q ? new Pencil(first, second, q, z) : new Pencil(first, undefined, undefined, second);

function moveToFront(caller: string, ws: Workspace, pencil: Pencil, values: Eigenvalue[], { select }: SchurOptions) {
  if (!select) return 0;
  const chosen = values.map(({ alpha: { re, im }, beta }) => {
    if (beta > 0) return select(re / beta, im / beta);
    if (re !== 0 || im !== 0) return select(Infinity, 0);
    throw new RangeError(`${caller}: the pencil is singular, so it has no eigenvalues to select from`);
  });
  const { count, stable } = reorder(ws, pencil, chosen);
  if (stable) return count;
  throw new RangeError(`${caller}: a chosen eigenvalue is too close to another one to be moved past it`);
}

function decompose(caller: string, given: Matrix[], options: SchurOptions): { parts: Matrix[]; selected: number } {
  const n = given[0].rows;
  // The real iteration is several times as fast as the complex one, and keeps real eigenvalues real.
  const splitsLater = options.complex && !given[0].complex;
  const finish = (ws: Workspace, parts: View[], values?: Eigenvalue[]) => {
    const selected = values ? moveToFront(caller, ws, pencilOf(parts), values, options) : 0;
    return { parts: parts.map((part) => copyOf(part)), selected };
  };
  const form = compute(given, given.length * n * n + schurScratch(n), (ws, ...matrices) => {
    const parts = [...matrices, ...matrices.map(() => ws.matrix(n, n))];
    const { values, info } = schurDecomposition(ws, pencilOf(parts));
    requireConverged(caller, `the ${given.length === 1 ? 'QR' : 'QZ'} iteration`, info);
    return finish(ws, parts, splitsLater ? undefined : values);
  });
  requireInRange(caller, 'the Schur form', 'the input', ...form.parts.slice(0, given.length).map(({ data }) => data));
  if (!splitsLater) return form;
  return compute(form.parts.map(toComplex), schurScratch(n), (ws, ...parts) => {
    const pencil = pencilOf(parts);
    splitConjugatePairs(pencil);
    return finish(ws, parts, eigenvalues(pencil, 0));
  });
}

/**
 * The Schur decomposition A = z·t·zᴴ, by Francis's QR iteration.
 *
 * @param a - A square matrix.
 * @param options - `select` orders the eigenvalues, and `complex` asks for a triangular t.
 * @returns `t`, `z` and `selected`.
 * @throws `RangeError` if a is not square, or a chosen eigenvalue is too close to another to be parted from it.
 * @example
 * ```js
 * import { schur } from 'lapack-ts/easy';
 *
 * const { t, z, selected } = schur([[1, 2], [0, -3]], { select: (re) => re < 0 });
 * [t.get(0, 0), selected]; // [-3, 1]; the first column of z spans the stable subspace
 * ```
 */
export function schur<const A extends MatrixLike>(a: A, options?: InFieldOfInput): Schur<IsComplex<[A]>>;
export function schur(a: MatrixLike, options: SchurOptions & { complex: true }): Schur<true>;
export function schur(a: MatrixLike, options?: SchurOptions): Schur;
export function schur(a: MatrixLike, options?: SchurOptions): Schur {
  const given = readOptions('schur', arguments, 1, options, RULES);
  const { parts, selected } = decompose('schur', [borrowSquare('schur', 'a', a)], given);
  return { t: parts[0], z: parts[1], selected };
}

/**
 * The generalized Schur decomposition A = q·s·zᴴ, B = q·t·zᴴ, by Moler and Stewart's QZ iteration. The eigenvalues of
 * A − λ·B are the ratios of the diagonals of s and t.
 *
 * @param a - A square matrix.
 * @param b - One of the same size, which may be singular.
 * @param options - `select` orders the eigenvalues, and `complex` asks for a triangular s.
 * @returns `s`, `t`, `q`, `z` and `selected`.
 * @throws `RangeError` if the sizes differ; with `select`, if an eigenvalue is 0/0, or a chosen one is too close to
 *   another to be parted from it.
 * @example
 * ```js
 * import { qz } from 'lapack-ts/easy';
 *
 * const inside = (re, im) => Math.hypot(re, im) < 1;
 * const { s, t, selected } = qz([[4, 1], [0, 1]], [[1, 0], [0, 2]], { select: inside });
 * [s.get(0, 0) / t.get(0, 0), selected]; // about [0.5, 1]
 * ```
 */
export function qz<const A extends MatrixLike, const B extends MatrixLike>(
  a: A,
  b: B,
  options?: InFieldOfInput,
): Qz<IsComplex<[A, B]>>;
export function qz(a: MatrixLike, b: MatrixLike, options: SchurOptions & { complex: true }): Qz<true>;
export function qz(a: MatrixLike, b: MatrixLike, options?: SchurOptions): Qz;
export function qz(first: MatrixLike, second: MatrixLike, options?: SchurOptions): Qz {
  const given = readOptions('qz', arguments, 2, options, RULES);
  const [a, b] = inOneField(borrowSquare('qz', 'a', first), borrowSquare('qz', 'b', second));
  requireMatch('qz', { a, b }, 'rows');
  const { parts, selected } = decompose('qz', [a, b], given);
  return { s: parts[0], t: parts[1], q: parts[2], z: parts[3], selected };
}
