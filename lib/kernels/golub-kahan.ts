// The kernel of the reduction to bidiagonal form: both of a step's products with the trailing matrix in one pass over
// it, as by Howell, Demmel, Fulton, Hammarling and Marmol.
import type { Matrix } from '../core/matrix.js';
import type { Complex } from '../core/scalars.js';
import { axpy, gemm, scale } from './index.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { complex, real } from './simd/binaries/golub-kahan.js';
import { inHeap } from './simd/heap.js';
import { concurrently, deferrableOf } from './simd/sharing.js';

/**
 * y ← τ·(y + aᴴ·v) and row ← row − y. Then the first column of `sums` gets a·row, with a's first column left out.
 * All have dense columns. Threads share the work in a part for each column of `sums`, so the result does not depend on
 * their number.
 */
export function bothProducts(a: Matrix, v: Matrix, tau: Complex, y: Matrix, row: Matrix, sums: Matrix): void {
  if (!(inHeap(a) && inHeap(v) && inHeap(y) && inHeap(row) && inHeap(sums))) {
    gemm(1, a.h, v, 1, y);
    scale(tau, y);
    axpy(-1, y, row);
    return gemm(1, a.columns(1), row.col(0, 1), 0, sums.col(0));
  }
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
