import { factorIndefinite, indefiniteScratch } from '../../lib/linear/bunch-kaufman.js';
import { unpackIndefinite } from '../../lib/linear/indefinite.js';
import { inversePermutation, permuteColumns } from '../../lib/primitives/dense/permutations.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf, place } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { requireHermitian } from '../base/hermitian.js';
import { borrowMatrix } from '../base/input.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { Matrix } from '../matrix.js';

/** A = l·d·lᴴ. */
export interface Ldl<Complex extends boolean = boolean> {
  /** A unit lower triangular matrix with its rows permuted. */
  l: Matrix<Complex>;
  /** Hermitian and block diagonal, with blocks of order 1 or 2. It has as many eigenvalues of each sign as A. */
  d: Matrix<Complex>;
  /** Rows `order[0]`, `order[1]`, … of l make a lower triangle. */
  order: number[];
}

/**
 * Bunch and Kaufman's factorization A = l·d·lᴴ.
 *
 * @param a - A real symmetric or complex Hermitian matrix, which may be indefinite or singular.
 * @returns `l`, `d` and `order`.
 * @throws `RangeError` if a is not Hermitian, or a factor overflows.
 * @example
 * ```js
 * import { ldl } from 'lapack-ts/easy';
 *
 * const { l, d } = ldl([[4, 2], [2, -1]]);
 * [l, d].map((m) => m.toArray()); // [[1, 0], [0.5, 1]], [[4, 0], [0, -2]]
 * ```
 */
export function ldl<const A extends MatrixLike>(a: A): Ldl<IsComplex<[A]>>;
export function ldl(matrix: MatrixLike): Ldl {
  refuseSurplus('ldl', arguments, 1);
  const a = borrowMatrix('ldl', 'a', matrix);
  requireHermitian('ldl', 'a', a, precisionOf(matrix));
  const n = a.rows;
  const result = compute([a], n * (n + 2) + indefiniteScratch(n, 'lower'), (ws, factors) => {
    const [pivots, d] = [new Int32Array(n), new Matrix(n, n, a.complex)];
    factorIndefinite(ws, factors, 'lower', 'hermitian', pivots);
    const { l, blocks, order } = unpackIndefinite(ws, factors, 'lower', 'hermitian', pivots);
    let corner = 0;
    for (const block of blocks) {
      place(block, d, corner, corner);
      corner += block.rows;
    }
    permuteColumns(ws, l.t, inversePermutation(order));
    return { l: copyOf(l), d, order: [...order] };
  });
  requireInRange('ldl', 'the elimination', 'a', result.l.data, result.d.data);
  return result;
}
