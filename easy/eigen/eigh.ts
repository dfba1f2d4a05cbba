import { sortedOrder } from '../../lib/primitives/dense/permutations.js';
import { pickColumns } from '../base/assemble.js';
import { requireConverged, requireInRange, requireMatch } from '../base/errors.js';
import { requireDefinite, requireHermitian } from '../base/hermitian.js';
import { type MatrixLike, readMatrices, type VectorLike } from '../base/input.js';
import { ANYTHING, checkOptions, oneOf } from '../base/options.js';
import { readSigns } from '../base/signs.js';
import { byDivideAndConquer, byJacobi, byJJacobi, byQr, type Problem } from './eigh-methods.js';
import { type Matrix, viewOf } from '../matrix.js';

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
  ordering?: 'row' | 'column' | 'de-rijk';
}

export interface Eigh {
  /** Rising. */
  values: Float64Array;
  /** Column j belongs to value j. Vᴴ·V = I; with `b`, Vᴴ·B·V = I; with `signs`, Vᴴ·J·V = diag(`signs`). */
  vectors: Matrix;
  /** Only with the option `signs`: xᴴ·J·x for each vector x. */
  signs?: Float64Array;
}

const METHODS = {
  qr: byQr,
  'divide-and-conquer': byDivideAndConquer,
  jacobi: (problem: Problem) => byJacobi(problem, 'P'),
  'block-jacobi': (problem: Problem) => byJacobi(problem, 'B'),
};
const ORDERS = { row: 'R', column: 'C', 'de-rijk': 'D' } as const;

function chooseMethod(options: EighOptions): keyof typeof METHODS {
  const rules = { method: oneOf(Object.keys(METHODS)), ordering: oneOf(Object.keys(ORDERS)) };
  checkOptions('eigh', options, { b: ANYTHING, signs: ANYTHING, ...rules });
  const { b, signs, ordering, method = signs === undefined ? 'divide-and-conquer' : 'jacobi' } = options;
  if (signs !== undefined && b !== undefined) throw new TypeError('eigh: give b or signs, but not both');
  if (signs !== undefined && method !== 'jacobi') {
    throw new TypeError(`eigh: method is '${method}', but with signs it must be 'jacobi'`);
  }
  if (ordering && !method.endsWith('jacobi')) {
    throw new TypeError(`eigh: ordering is for the methods 'jacobi' and 'block-jacobi', but the method is '${method}'`);
  }
  return method;
}

/**
 * The eigenvalues and eigenvectors of a real symmetric or complex Hermitian matrix, or of a definite pair.
 *
 * @example eigh([[2, 1], [1, 2]]).values; // Float64Array [1, 3]
 */
export function eigh(a: MatrixLike, options: EighOptions & { signs: VectorLike }): Required<Eigh>;
export function eigh(a: MatrixLike, options?: EighOptions): Eigh;
export function eigh(matrix: MatrixLike, options: EighOptions = {}): Eigh {
  const method = chooseMethod(options);
  const [a, b] = readMatrices('eigh', options.b === undefined ? { a: matrix } : { a: matrix, b: options.b });
  requireHermitian('eigh', 'a', a);
  if (b) {
    requireHermitian('eigh', 'b', b);
    requireMatch('eigh', { a, b }, 'rows');
    requireDefinite('eigh', 'b', b);
  }
  const signs = options.signs === undefined ? undefined : readSigns('eigh', options.signs, 'a', a.cols);
  const values = new Float64Array(a.rows);
  const problem = { a, b, values, order: ORDERS[options.ordering ?? 'de-rijk'] };
  requireConverged('eigh', `the method '${method}'`, signs ? byJJacobi(problem, signs) : METHODS[method](problem));
  requireInRange('eigh', 'an eigenvalue', 'a', values);
  if (!signs) return { values, vectors: a };
  const order = sortedOrder(values, 'rising');
  const pick = (list: ArrayLike<number>) => Float64Array.from(order, (j) => list[j]);
  return { values: pick(values), vectors: pickColumns(viewOf(a), order), signs: pick(signs) };
}
