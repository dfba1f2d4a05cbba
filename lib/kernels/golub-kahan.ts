// The kernel of the reduction to bidiagonal form: both of a step's products with the trailing matrix in one pass over
// it, as by Howell, Demmel, Fulton, Hammarling and Marmol.
import type { Matrix } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import type { Complex } from '../core/scalars.js';
import { borrowed } from './borrowed.js';
import { axpy, gemm, scale } from './index.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { complex, real } from './simd/binaries/golub-kahan.js';
import { inHeap } from './simd/heap.js';
import { concurrently, deferrableOf } from './simd/sharing.js';

/** The same from the general kernels, on `size` columns at a time. */
function inPanels(size: number, a: Matrix, v: Matrix, tau: Complex, y: Matrix, row: Matrix, sum: Matrix): void {
  for (let j = 0; j < a.cols; j += size) {
    const count = Math.min(size, a.cols - j);
    const change = y.col(0, j, count);
    gemm(1, a.columns(j, count).h, v, 1, change);
    scale(tau, change);
    axpy(-1, change, row.col(0, j, count));
    const first = Math.max(1, j);
    gemm(1, a.columns(first, j + count - first), row.col(0, first, j + count - first), j === 0 ? 0 : 1, sum);
  }
}

/**
 * y ← τ·(y + aᴴ·v) and row ← row − y. Then the first column of `sums` gets a·row, with a's first column left out.
 * All have dense columns. Threads share the work in a part for each column of `sums`, so the result does not depend on
 * their number.
 */
export function bothProducts(a: Matrix, v: Matrix, tau: Complex, y: Matrix, row: Matrix, sums: Matrix): void {
  const panel = borrowed.blas?.panelWidth(a);
  if (panel || !(inHeap(a) && inHeap(v) && inHeap(y) && inHeap(row) && inHeap(sums))) {
    return inPanels(panel || a.cols, a, v, tau, y, row, sums.col(0));
  }
  tally(4 * a.rows * a.cols);
  const size = 4 * Math.ceil(a.cols / (4 * sums.cols));
  const part = (j: number) =>
    // prettier-ignore
    deferrableOf(a.width === 1 ? real : complex).bothProducts(
      columnBytes(a), Math.min(size, a.cols - j), Number(j === 0), 8 * a.index(0, j), across(a),
      at(v), tau.re, tau.im, 8 * y.index(j, 0), 8 * row.index(j, 0), 8 * sums.index(0, j / size),
    );
  if (size >= a.cols) return void part(0);
  concurrently(() => {
    for (let j = 0; j < a.cols; j += size) part(j);
  });
  for (let k = 1; k * size < a.cols; k++) axpy(1, sums.col(k), sums.col(0));
}
