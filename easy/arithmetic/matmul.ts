import { gemm } from '../../lib/kernels/index.js';
import { countArguments } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireInRange, requireMatch } from '../base/errors.js';
import { borrowColumns, borrowMatrix, inOneField } from '../base/input.js';
import { compute } from '../base/run.js';
import { inForm, type InFormOf, type Solution } from '../base/system.js';
import type { MatrixLike, VectorLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';

/** The longest chain whose best order is looked for, which takes the cube of its length in steps. */
const LONGEST_PLANNED = 32;

function times(first: Matrix, second: Matrix): Matrix {
  const [a, b] = inOneField(first, second);
  // A copy to the SIMD kernels' memory would take as long as a product with one vector.
  if (a.rows === 1 || b.cols === 1) {
    const c = new Matrix(a.rows, b.cols, a.complex);
    gemm(1, viewOf(a), viewOf(b), 0, viewOf(c));
    return c;
  }
  return compute([a, b], a.rows * b.cols, (ws, a, b) => {
    const c = ws.uncleared(a.rows, b.cols);
    gemm(1, a, b, 0, c);
    return copyOf(c);
  });
}

/** The product in the order that takes the fewest multiplications, found by dynamic programming. */
function multiplyChain(factors: Matrix[]): Matrix {
  const count = factors.length;
  if (count === 2 || count > LONGEST_PLANNED) return factors.reduce(times);
  const plans = factors.map(() => factors.map(() => ({ cost: 0, cut: 0 })));
  for (let i = count - 2; i >= 0; i--) {
    for (let j = i + 1; j < count; j++) {
      plans[i][j].cost = Infinity;
      for (let cut = i; cut < j; cut++) {
        const cost =
          plans[i][cut].cost + plans[cut + 1][j].cost + factors[i].rows * factors[cut].cols * factors[j].cols;
        if (cost <= plans[i][j].cost) plans[i][j] = { cost, cut };
      }
    }
  }
  const product = (i: number, j: number): Matrix =>
    i === j ? factors[i] : times(product(i, plans[i][j].cut), product(plans[i][j].cut + 1, j));
  return product(0, count - 1);
}

/**
 * The product of two or more matrices, in the order that takes the least work.
 *
 * @param factors - Matrices, each with as many rows as the one before has columns. The last may be a vector.
 * @returns A `Float64Array` if the last is a flat list and all is real; otherwise a `Matrix`.
 * @throws `RangeError` if the sizes do not match, or an entry overflows.
 * @example
 * ```js
 * import { matmul } from 'lapack-ts/easy';
 *
 * const a = [[1, 2], [3, 4]];
 * matmul(a, a).toArray(); // [[7, 10], [15, 22]]
 * matmul(a, a, [1, 0]); // Float64Array [7, 15]
 * ```
 */
export function matmul<const Head extends readonly MatrixLike[], const Last extends MatrixLike | VectorLike>(
  ...factors: [...Head, Last]
): InFormOf<Last, [...Head, Last]>;
export function matmul<const All extends readonly MatrixLike[]>(...factors: All): InFormOf<All[number], All>;
export function matmul(...given: (MatrixLike | VectorLike)[]): Solution {
  // A factor that is `undefined` is a mistake, not one left out.
  const count = given.at(-1) === undefined ? given.length : countArguments(given);
  if (count < 2) throw new TypeError(`matmul: it takes two or more matrices, but was given ${count}`);
  const name = (k: number) => (count === 2 ? 'ab'[k] : `factor ${k + 1}`);
  const factors = given.slice(0, count - 1).map((a, k) => borrowMatrix('matmul', name(k), a as MatrixLike));
  const { matrix: last, isVector } = borrowColumns('matmul', name(count - 1), given[count - 1]);
  factors.push(last);
  for (let k = 1; k < count; k++) {
    if (factors[k - 1].cols === factors[k].rows) continue;
    requireMatch('matmul', { [name(k - 1)]: factors[k - 1], [name(k)]: factors[k] }, 'cols', 'rows');
  }
  const product = multiplyChain(factors);
  requireInRange('matmul', 'the product', 'a factor', product.data);
  return inForm(product, isVector);
}
