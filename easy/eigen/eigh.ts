import type { Subset } from '../../lib/symmetric/subsets/bisection.js';
import { readOptions } from '../base/arguments.js';
import { requireInRange, requireMatch, requireWhole } from '../base/errors.js';
import { requireDefinite, requireHermitian } from '../base/hermitian.js';
import { borrowMatrix, inOneField } from '../base/input.js';
import { ANYTHING, FLAG, oneOf, type Rule } from '../base/options.js';
import { readSigns } from '../base/signs.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike, VectorLike } from '../base/input-types.js';
import type { Matrix } from '../matrix.js';
import { EIGH_METHODS, type Solution, solveHermitian } from './eigh-methods.js';

export interface EighOptions {
  /** A positive definite B, for A·x = λ·B·x. */
  b?: MatrixLike;
  /** In place of `b`, the diagonal of a J with entries ±1, for A·x = λ·J·x. Some A − μ·J must be definite. */
  signs?: VectorLike;
  /**
   * The default is `'divide-and-conquer'`. The Jacobi methods are slower, and keep the small eigenvalues of a graded
   * definite problem accurate; with `b` they are Hari and Zimmermann's. With `signs` there is only `'jacobi'`.
   */
  method?: 'qr' | 'divide-and-conquer' | 'jacobi' | 'block-jacobi';
  /** The order of a Jacobi method's pivots. The default, `'de-rijk'`, mostly takes the fewest sweeps. */
  ordering?: 'row' | 'column' | 'permuted-row' | 'permuted-column' | 'de-rijk';
  /** False computes the values alone, which is several times faster. */
  vectors?: boolean;
  /** Only so many of the largest eigenvalues. Unless a `method` is named, the others are never computed. */
  largest?: number;
  /** Only so many of the smallest. */
  smallest?: number;
  /** Only those above the first bound and up to the second. Either may be infinite. */
  between?: readonly [number, number];
}

export interface Eigh<Complex extends boolean = boolean> {
  /** Ascending. */
  values: Float64Array;
  /** Column j belongs to value j. Vᴴ·V = I; with `b`, Vᴴ·B·V = I; with `signs`, Vᴴ·J·V = diag(`signs`). */
  vectors: Matrix<Complex>;
  /** Only with the option `signs`: xᴴ·J·x for each vector x. */
  signs?: Float64Array;
}

const INTERVAL: Rule = [
  (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && value.every((end) => typeof end === 'number'),
  'two numbers, [low, high]',
];

const RULES: Record<keyof EighOptions, Rule> = {
  b: ANYTHING,
  signs: ANYTHING,
  method: /* @__PURE__ */ oneOf(EIGH_METHODS),
  ordering: /* @__PURE__ */ oneOf(['row', 'column', 'permuted-row', 'permuted-column', 'de-rijk']),
  vectors: FLAG,
  largest: ANYTHING,
  smallest: ANYTHING,
  between: INTERVAL,
};

function checkMethod({
  b,
  signs,
  ordering,
  method = signs === undefined ? 'divide-and-conquer' : 'jacobi',
}: EighOptions): void {
  if (signs !== undefined && b !== undefined) throw new TypeError('eigh: give b or signs, but not both');
  if (signs !== undefined && method !== 'jacobi') {
    throw new TypeError(`eigh: method is '${method}', but with signs it must be 'jacobi'`);
  }
  if (ordering && !method.endsWith('jacobi')) {
    throw new TypeError(`eigh: ordering is for the methods 'jacobi' and 'block-jacobi', but the method is '${method}'`);
  }
}

function readSubset(options: EighOptions, n: number): Subset | undefined {
  const [name, other] = (['largest', 'smallest', 'between'] as const).filter((key) => options[key] !== undefined);
  if (other) throw new TypeError(`eigh: give ${name} or ${other}, but not both`);
  if (!name) return undefined;
  if (name === 'between') {
    const [above, upTo] = options.between!;
    if (above < upTo) return { above, upTo };
    throw new RangeError(`eigh: between is [${above}, ${upTo}], but its first bound must be below its second`);
  }
  const count = options[name]!;
  requireWhole('eigh', name, count, n);
  return { first: name === 'largest' ? n - count : 0, count };
}

function readHermitian(name: string, input: MatrixLike): Matrix {
  const a = borrowMatrix('eigh', name, input);
  requireHermitian('eigh', name, a, precisionOf(input));
  return a;
}

/**
 * The eigenvalues and eigenvectors of a real symmetric or complex Hermitian matrix, or of a definite pair. By
 * default the small values of a graded matrix are checked against its determinant, and the residual of an ill-conditioned
 * `b` is checked always. If a check fails, a Jacobi method solves the problem again.
 *
 * @param a - A symmetric or Hermitian matrix.
 * @param options - `b` or `signs` makes it a pair; `largest`, `smallest` or `between` chooses some of the values.
 * @returns `values`, ascending, and `vectors`.
 * @throws `RangeError` if a or b is not Hermitian, or the pair is not definite.
 * @example
 * ```js
 * import { eigh } from 'lapack-ts/easy';
 *
 * eigh([[2, 1], [1, 2]]).values; // Float64Array [1, 3]
 * eigh([[2, 1], [1, 2]], { largest: 1 }).vectors; // one column, for the value 3
 * ```
 */
export function eigh(a: MatrixLike, options: EighOptions & { signs: VectorLike; vectors?: true }): Required<Eigh>;
export function eigh<const A extends MatrixLike>(
  a: A,
  options?: EighOptions & { b?: undefined; vectors?: true },
): Eigh<IsComplex<[A]>>;
export function eigh<const A extends MatrixLike, const B extends MatrixLike>(
  a: A,
  options: EighOptions & { b: B; vectors?: true },
): Eigh<IsComplex<[A, B]>>;
export function eigh(a: MatrixLike, options: EighOptions & { vectors: boolean }): Omit<Eigh, 'vectors'> & Partial<Eigh>;
export function eigh(a: MatrixLike, options?: EighOptions): Eigh;
export function eigh(matrix: MatrixLike, options?: EighOptions): Solution {
  const given = readOptions('eigh', arguments, 1, options, RULES);
  checkMethod(given);
  const first = readHermitian('a', matrix);
  const [a, b] = given.b === undefined ? [first] : inOneField(first, readHermitian('b', given.b));
  if (b) {
    requireMatch('eigh', { a, b }, 'rows');
    requireDefinite('eigh', 'b', b);
  }
  const signs = given.signs === undefined ? undefined : readSigns('eigh', given.signs, 'a', a.cols);
  const { method, ordering, vectors = true } = given;
  const solution = solveHermitian({ a, b, signs, method, ordering, vectors, subset: readSubset(given, a.rows) });
  requireInRange('eigh', 'an eigenvalue', 'a', solution.values);
  return solution;
}
