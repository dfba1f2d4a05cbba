import { eberleinBlock } from '../../lib/core/crossovers.js';
import { Complex } from '../../lib/core/scalars.js';
import { normalizeColumns } from '../../lib/primitives/dense/columns.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { readOptions } from '../base/arguments.js';
import { pickColumns } from '../base/assemble.js';
import { requireInRange, requireMatch } from '../base/errors.js';
import { borrowSquare, inOneField } from '../base/input.js';
import { ANYTHING, FLAG, oneOf } from '../base/options.js';
import type { MatrixLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';
import { byEberlein, byEberleinOnQuotient, byQr, byQz, type Pairs } from './eig-methods.js';

const METHODS = ['qr', 'eberlein', 'block-eberlein'] as const;

export interface EigOptions {
  /** Solves A·x = λ·B·x. Only `'qr'` takes a B that is singular or ill-conditioned. */
  b?: MatrixLike;
  /** `'qr'` by default, which with `b` is the QZ iteration. */
  method?: (typeof METHODS)[number];
  /** False leaves out the right eigenvectors, which saves about half the time. */
  vectors?: boolean;
  /** True adds the left eigenvectors. For `'qr'` only. */
  left?: boolean;
  /** False leaves rows and columns unscaled, as is better where tiny entries are only noise. For `'qr'` only. */
  balance?: boolean;
  /** The order of the pivots in Eberlein's methods; `'row'` by default. */
  ordering?: 'row' | 'column' | 'permuted-row' | 'permuted-column';
}

export interface Eig {
  /** A complex column, by ascending real part and then imaginary part. A singular B gives `Infinity`, or a huge value. */
  values: Matrix<true>;
  /** Column j has length 1 and belongs to value j. It is real if the input and all the values are. */
  vectors: Matrix;
  /** With the option `left`: columns y of length 1, with yᴴ·A = λ·yᴴ, or λ·yᴴ·B. */
  left?: Matrix;
  /** With `b`: a complex column, such that each value is alpha over beta. */
  alpha?: Matrix<true>;
  /** With `b`: not negative, and zero for an infinite value. */
  beta?: Float64Array;
}

/** What these options make certain of the result. */
type EigFor<Options> = (Options extends { vectors: infer Flag }
  ? [Flag] extends [true | undefined]
    ? Eig
    : Omit<Eig, 'vectors'> & Partial<Eig>
  : Eig) &
  (Options extends { left: true } ? Required<Pick<Eig, 'left'>> : unknown) &
  (Options extends { b: MatrixLike } ? Required<Pick<Eig, 'alpha' | 'beta'>> : unknown);

const RULES = {
  b: ANYTHING,
  method: /* @__PURE__ */ oneOf(METHODS),
  vectors: FLAG,
  left: FLAG,
  balance: FLAG,
  ordering: /* @__PURE__ */ oneOf(['row', 'column', 'permuted-row', 'permuted-column']),
};

function solve(a: Matrix, b: Matrix | undefined, options: EigOptions): Pairs {
  const { method = 'qr', vectors = true, left = false, balance = true, ordering } = options;
  if (method === 'qr') {
    if (ordering) throw new TypeError("eig: ordering is for Eberlein's methods, but the method is 'qr'");
    const sides = (['left', 'right'] as const).filter((side) => (side === 'left' ? left : vectors));
    return b ? byQz(a, b, { sides, balance }) : byQr(a, { sides, balance });
  }
  if (left || !balance) {
    throw new TypeError(`eig: ${left ? 'left' : 'balance'} is for the method 'qr', but the method is '${method}'`);
  }
  const strategy = { blockSize: method === 'eberlein' ? 1 : eberleinBlock(), ordering: ordering ?? 'row' };
  const pairs = b ? byEberleinOnQuotient(a, b, strategy) : byEberlein(a, strategy);
  return vectors ? pairs : { values: pairs.values };
}

/**
 * The eigenvalues and eigenvectors of any square matrix, or of a pair of them. A repeated eigenvalue gets independent
 * vectors wherever it has them, and a normal matrix gets orthonormal ones.
 *
 * @param a - A square matrix.
 * @param options - `b` makes it a pair; `vectors` and `left` choose the vectors.
 * @returns `values` and `vectors`; on request `left`; with `b` also `alpha` and `beta`.
 * @throws `RangeError` if a is not square, or A − λ·B is singular for every λ.
 * @example
 * ```js
 * import { eig } from 'lapack-ts/easy';
 *
 * eig([[0, -2], [2, 0]]).values.toArray(); // [[[0, -2]], [[0, 2]]]
 * const { alpha, beta, left } = eig([[1, 2], [3, 4]], { b: [[1, 0], [0, 0]], left: true }); // beta[1] is 0
 * ```
 */
export function eig<const Options extends EigOptions = object>(a: MatrixLike, options?: Options): EigFor<Options>;
export function eig(matrix: MatrixLike, options?: EigOptions): Partial<Eig> {
  const given = readOptions('eig', arguments, 1, options, RULES);
  const first = borrowSquare('eig', 'a', matrix);
  const [a, b] = given.b === undefined ? [first] : inOneField(first, borrowSquare('eig', 'b', given.b));
  if (b) requireMatch('eig', { a, b }, 'rows');
  const { values, left, right } = solve(a, b, given);
  const ratios = values.map(({ alpha: { re, im }, beta }) =>
    beta > 0 ? new Complex(re / beta, im / beta) : new Complex(Infinity),
  );
  const order = range(a.rows).sort((i, j) => ratios[i].re - ratios[j].re || ratios[i].im - ratios[j].im || 0);
  const column = (entry: (j: number) => Complex) => {
    const list = new Matrix(a.rows, 1, true);
    order.forEach((j, at) => viewOf(list).put(at, 0, entry(j)));
    return list;
  };
  const unit = (vectors: Matrix) => {
    const sorted = pickColumns(viewOf(vectors), order);
    normalizeColumns(viewOf(sorted));
    return sorted;
  };
  const alpha = column((j) => values[j].alpha);
  requireInRange('eig', 'an eigenvalue', 'a', alpha.data);
  return {
    values: column((j) => ratios[j]),
    ...(right && { vectors: unit(right) }),
    ...(left && { left: unit(left) }),
    ...(b && { alpha, beta: Float64Array.from(order, (j) => values[j].beta) }),
  };
}
