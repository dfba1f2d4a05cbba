// The kernels of the reduction to tridiagonal form. A Hermitian matrix is its lower triangle, with dense columns, less
// the imaginary parts of its diagonal. The vectors are dense.
import type { Matrix } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import type { Complex } from '../core/scalars.js';
import { borrowed } from './borrowed.js';
import { axpy, dot, rankOne, scale } from './index.js';
import { across, at } from './simd/addresses.js';
import { complex, real } from './simd/binaries/hermitian-step.js';
import { inHeap } from './simd/heap.js';
import { concurrently, deferrableOf } from './simd/sharing.js';

const simd = (a: Matrix) => deferrableOf(a.width === 1 ? real : complex);

function portableTimes(a: Matrix, x: Matrix, y: Matrix): void {
  const { data, width, rows } = a;
  const { data: u, offset: p } = x;
  const { data: v, offset: q } = y;
  v.fill(0, q, q + width * rows);
  for (let j = 0; j < rows; j++) {
    const [top, re, im] = [a.index(0, j), x.get(j), x.imag(j)];
    let [sumRe, sumIm] = [a.get(j, j) * re, a.get(j, j) * im];
    for (let i = j + 1; width === 1 && i < rows; i++) {
      v[q + i] += data[top + i] * re;
      sumRe += data[top + i] * u[p + i];
    }
    for (let i = 2 * j + 2; width === 2 && i < 2 * rows; i += 2) {
      v[q + i] += data[top + i] * re - data[top + i + 1] * im;
      v[q + i + 1] += data[top + i] * im + data[top + i + 1] * re;
      sumRe += data[top + i] * u[p + i] + data[top + i + 1] * u[p + i + 1];
      sumIm += data[top + i] * u[p + i + 1] - data[top + i + 1] * u[p + i];
    }
    y.set(j, 0, y.get(j) + sumRe, y.imag(j) + sumIm);
  }
}

/**
 * y ← a·x, reading each entry once. Threads share the work in a part for y and one for each column of `sums`, so the
 * result does not depend on their number.
 */
export function hermitianTimes(a: Matrix, x: Matrix, y: Matrix, sums: Matrix): void {
  if (borrowed.blas?.hermitianTimes(1, a, x, 0, y)) return;
  if (!(inHeap(a) && inHeap(x) && inHeap(y) && inHeap(sums))) return portableTimes(a, x, y);
  const [n, parts] = [a.rows, 1 + sums.cols];
  tally(2 * n * n);
  // The parts have equal areas, and leave whole groups of four columns.
  const start = (k: number) => (k === 0 ? 0 : n - 4 * Math.floor((n * Math.sqrt(1 - k / parts)) / 4));
  concurrently(() => {
    for (let k = 0; k < parts; k++) {
      const j = start(k);
      const out = k === 0 ? at(y) : 8 * sums.index(j, k - 1);
      simd(a).hermitianTimes(n - j, start(k + 1) - j, 8 * a.index(j, j), across(a), 8 * x.index(j, 0), out);
    }
  });
  for (let k = 1; k < parts; k++) axpy(1, sums.col(k - 1, start(k), n - start(k)), y.col(0, start(k)));
}

/** Turns w = a·v into the w for which Hᴴ·a·H = a − v·wᴴ − w·vᴴ, where H = I − τ·v·vᴴ. */
export function toRankTwo(v: Matrix, tau: Complex, w: Matrix): void {
  scale(tau, w);
  axpy(-tau.times(dot(w, v)).re / 2, v, w);
}

/** a ← Hᴴ·a·H. It may write above the diagonal too, and w is scratch. */
export function reflectBothSides(a: Matrix, v: Matrix, tau: Complex, w: Matrix): void {
  if (inHeap(a) && inHeap(v) && inHeap(w)) {
    tally(4 * a.rows * a.rows);
    return void simd(a).reflectBothSides(a.rows, at(a), across(a), at(v), tau.re, tau.im, at(w));
  }
  portableTimes(a, v, w);
  toRankTwo(v, tau, w);
  for (let j = 0; j < a.cols; j += 8) {
    const count = Math.min(8, a.cols - j);
    const panel = a.block(j, j, a.rows - j, count);
    rankOne(-1, v.col(0, j), w.col(0, j, count), panel);
    rankOne(-1, w.col(0, j), v.col(0, j, count), panel);
  }
}
