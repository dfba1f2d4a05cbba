import type { Operand } from '../../lib/core/matrix.js';
import { factorGuarded, guardedScratch, invertGuarded } from '../../lib/linear/guarded/factorization.js';
import { frobeniusNorm, maxAbs, oneNorm } from '../../lib/primitives/dense/entries.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { firstNotFinite, requireSquare } from '../base/errors.js';
import { borrowColumns, readMatrix } from '../base/input.js';
import type { Rule } from '../base/options.js';
import { compute } from '../base/run.js';
import type { MatrixLike, VectorLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { thinSvd } from '../singular/svd.js';

export interface NormOptions {
  /**
   * `'frobenius'`, the root of the sum of squares; 1, the largest column sum; 2, the largest singular value; `Infinity`,
   * the largest row sum; `'max'`, the largest modulus of an entry; or `'nuclear'`, the sum of the singular values.
   */
  kind?: 'frobenius' | 'max' | 'nuclear' | number;
}

type Kind = Required<NormOptions>['kind'];

const KINDS: readonly unknown[] = ['frobenius', 1, 2, Infinity, 'max', 'nuclear'];
const KIND: Rule = [(kind) => KINDS.includes(kind), "one of 'frobenius', 1, 2, Infinity, 'max', 'nuclear'"];

function largestRowSum(a: Operand): number {
  const sums = new Float64Array(a.rows);
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) sums[i] += a.abs(i, j);
  return sums.reduce((x, y) => Math.max(x, y), 0);
}

function largestModulus(a: Operand): number {
  if (a.width === 1) return maxAbs(a);
  let largest = 0;
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) largest = Math.max(largest, a.abs(i, j));
  return largest;
}

function normOf(caller: string, matrix: Matrix, kind: Kind): number {
  const a = viewOf(matrix);
  if (kind === 1) return oneNorm(a);
  if (kind === Infinity) return largestRowSum(a);
  if (kind === 'max') return largestModulus(a);
  if (kind === 'frobenius' || Math.min(a.rows, a.cols) <= 1) return frobeniusNorm(a);
  const { s } = thinSvd(caller, matrix, false);
  return kind === 2 ? s[0] : s.reduceRight((sum, value) => sum + value);
}

/**
 * A norm of a matrix or a vector. Squares neither overflow nor underflow on the way.
 *
 * @param a - A matrix, or a vector, which counts as a column: the kinds 1, 2 and `Infinity` are then its usual norms.
 * @param options - `kind` is `'frobenius'` by default.
 * @returns The norm, which is 0 for an empty matrix.
 * @throws `TypeError` for an unknown kind; `RangeError` if the norm overflows.
 * @example
 * ```js
 * import { norm } from 'lapack-ts/easy';
 *
 * norm([3, 4]); // 5
 * norm([[1, -2], [3, 4]], { kind: Infinity }); // 7
 * ```
 */
export function norm(a: MatrixLike | VectorLike, options?: NormOptions): number {
  const { kind = 'frobenius' } = readOptions('norm', arguments, 1, options, { kind: KIND });
  const size = normOf('norm', borrowColumns('norm', 'a', a).matrix, kind);
  if (size < Infinity) return size;
  throw new RangeError('norm: the norm overflows; scale a down');
}

function inverseOf(a: Matrix): Matrix | undefined {
  return compute([a], guardedScratch(a.rows), (ws, factors) => {
    const guarded = factorGuarded(ws, viewOf(a), factors);
    const inverse = guarded.singular ? undefined : invertGuarded(ws, viewOf(a), factors, guarded);
    return inverse && copyOf(inverse);
  });
}

/** The ratio of singular values beyond which the smallest has lost most of its digits to the errors of the largest. */
const BLURRED = 1e12;

/**
 * The condition number ‖A‖·‖A⁻¹‖. It is computed, not estimated; {@link factor} has an estimate that costs less.
 *
 * @param a - A square matrix, or for the kind 2 a matrix of any shape.
 * @param options - `kind` is as for {@link norm}, but 2 by default: the largest singular value over the smallest.
 * @returns The condition number. It is `Infinity` for a square matrix that {@link solve} would refuse as singular.
 * @throws `TypeError` for an unknown kind; `RangeError` if a must be square and is not.
 * @example
 * ```js
 * import { cond } from 'lapack-ts/easy';
 *
 * cond([[4, 0], [0, 0.5]]); // 8
 * cond([[1, 2], [2, 4]], { kind: 1 }); // Infinity
 * ```
 */
export function cond(a: MatrixLike, options?: NormOptions): number {
  const { kind = 2 } = readOptions('cond', arguments, 1, options, { kind: KIND });
  const matrix = readMatrix('cond', 'a', a);
  if (kind !== 2) requireSquare('cond', 'a', matrix);
  if (matrix.data.length === 0) return 1;
  normalize(viewOf(matrix));
  if (kind === 2) {
    const { s } = thinSvd('cond', matrix, false);
    const ratio = s[0] === 0 ? Infinity : s[0] / s[s.length - 1];
    if (ratio < BLURRED || matrix.rows !== matrix.cols) return ratio;
  }
  const inverse = inverseOf(matrix);
  if (!inverse || firstNotFinite(inverse.data) >= 0) return Infinity;
  return normOf('cond', matrix, kind) * normOf('cond', inverse, kind);
}
