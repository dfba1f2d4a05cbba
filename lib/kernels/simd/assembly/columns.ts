// Matrix-vector kernels, for matrices with dense columns.
import { DOT, GATHER, loadScalars, pass, scalar, scalars, scaleScalars, SCATTER } from './four-columns';
import { addProduct, loadScalar, storeScalar } from './lanes';

/** y += α·A·x, with y dense. */
export function addColumns(
  bytes: usize,
  cols: i32,
  alpha: f64,
  a: usize,
  step: isize,
  x: usize,
  xStep: isize,
  xSign: f64,
  y: usize,
): void {
  const set = scalars(0);
  for (let last = cols - 1; last >= 0; last -= 4, a += 4 * step, x += 4 * xStep) {
    loadScalars(set, last, f64x2(alpha, 0), x, xStep, xSign);
    inline.always(pass(GATHER, bytes, a, step, last, 0, set, y, set));
  }
}

/** y[j] += α·xᴴ·(column j), conjugated if `imagSign` is −1, with x dense. */
export function dotColumns(
  bytes: usize,
  cols: i32,
  alpha: f64,
  a: usize,
  step: isize,
  x: usize,
  imagSign: f64,
  y: usize,
  yStep: isize,
): void {
  const set = scalars(0);
  for (let last = cols - 1; last >= 0; last -= 4, a += 4 * step) {
    inline.always(pass(DOT, bytes, a, step, last, 0, set, x, set));
    for (let k = 0; k <= min(3, last); k++, y += yStep) {
      storeScalar(y, addProduct(loadScalar(y, 1), f64x2(alpha, alpha * imagSign), scalar(set, k)));
    }
  }
}

/** A += α·x·yᵀ, with y conjugated if `ySign` is −1, and x dense. */
export function rankOne(
  bytes: usize,
  cols: i32,
  a: usize,
  step: isize,
  alphaRe: f64,
  alphaIm: f64,
  x: usize,
  y: usize,
  yStep: isize,
  ySign: f64,
): void {
  const set = scalars(0);
  for (let last = cols - 1; last >= 0; last -= 4, a += 4 * step, y += 4 * yStep) {
    loadScalars(set, last, f64x2(alphaRe, alphaIm), y, yStep, ySign);
    inline.always(pass(SCATTER, bytes, a, step, last, x, set, 0, set));
  }
}

/** A ← (I − τ·v·vᴴ)·A, with v dense. A group of columns stays in the first-level cache for its second pass. */
export function reflect(bytes: usize, cols: i32, a: usize, step: isize, tauRe: f64, tauIm: f64, v: usize): void {
  const set = scalars(0);
  for (let last = cols - 1; last >= 0; last -= 4, a += 4 * step) {
    inline.always(pass(DOT, bytes, a, step, last, 0, set, v, set));
    scaleScalars(set, last, f64x2(-tauRe, -tauIm));
    inline.always(pass(SCATTER, bytes, a, step, last, v, set, 0, set));
  }
}
