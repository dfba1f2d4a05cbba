// The twelve classes of triangular pairs on which Bai and Demmel tested their GSVD.
import { product } from './blas.js';
import { diagonal, type Dense } from './dense.js';
import { dlaran, dlarnd, symmetric, type Iseed } from './dlarnd.js';
import { dlaror } from './dlaror.js';
import { dlatm1, triangle } from './dlatms.js';

/** A distribution (uniform on (0, 1), on (−1, 1), or normal), a condition number, and LAPACK's mode for the values. */
type Recipe = readonly [distribution: 'U' | 'S' | 'N', cond: number, mode: 1 | 2 | 3 | 4 | 5 | 6];

// prettier-ignore
export const CLASSES: readonly (readonly [a: Recipe, b: Recipe])[] = [
  [['U', 10, 6], ['U', 10, 6]],   [['U', 1e2, 2], ['S', 10, 6]],   [['U', 1e5, 1], ['N', 10, 5]],
  [['S', 1e8, 3], ['S', 10, 6]],  [['S', 1e12, 4], ['U', 10, 5]],  [['S', 1e14, 4], ['N', 10, 6]],
  [['N', 10, 6], ['N', 1e5, 1]],  [['N', 10, 6], ['U', 1e8, 2]],   [['N', 10, 6], ['S', 1e12, 2]],
  [['S', 10, 6], ['N', 1e14, 4]], [['S', 1e5, 4], ['N', 1e5, 4]],  [['S', 1e3, 3], ['N', 1e4, 4]],
];

function singularValues(n: number, [distribution, cond, mode]: Recipe, iseed: Iseed): number[] {
  const list = (value: (i: number) => number) => Array.from({ length: n }, (_, i) => value(i));
  const draw = { U: dlaran, S: symmetric, N: (iseed: Iseed) => dlarnd('normal', iseed, 1) as number }[distribution];
  if (mode === 2) return list((i) => (i === n - 1 ? 1 / cond : 1));
  if (mode === 5) return list(() => cond ** -dlaran(iseed));
  if (mode === 6) return list(() => draw(iseed));
  return dlatm1(n, { mode: mode === 1 ? 'clustered' : mode === 3 ? 'geometric' : 'arithmetic', cond, norm: 1 });
}

/** A real upper triangle of order n. */
export function triangleOf(n: number, recipe: Recipe, iseed: Iseed): Dense {
  const values = singularValues(n, recipe, iseed);
  const middle = diagonal(n, n, 1, (i) => values[i]);
  return triangle(product(middle, dlaror(n, 1, iseed)));
}
