// The loops of Gaussian elimination. Step i exchanges row i with row `pivots[i]`, which counts from 1 as in LAPACK.
import type { Matrix } from '../core/matrix.js';
import { eliminateInBand } from './portable/elimination.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { complex, real } from './simd/binaries/elimination.js';
import { current, inHeap, scratchAddress } from './simd/heap.js';
import { deferrableOf, inSlices, worthSharing } from './simd/sharing.js';

/** The pivots that the kernels' scratch area holds at a time. */
const MOST_PIVOTS = 4096;
/** An exchange takes about as long as this many multiplications. */
const EXCHANGE_COST = 8;

const windows = /* @__PURE__ */ new WeakMap<Float64Array, Uint32Array>();

/** The pivots as the kernels have them. */
function pivotWindow({ data }: Matrix): Uint32Array {
  let window = windows.get(data);
  if (!window) windows.set(data, (window = new Uint32Array(data.buffer, scratchAddress(0), MOST_PIVOTS)));
  return window;
}

const moduleFor = (a: Matrix) => (a.width === 1 ? real : complex);

/** Factors a narrow panel that is at least as high as it is wide, with the pivots of steps `first` and on. */
export function eliminatePanel(a: Matrix, pivots: Int32Array, first: number): void {
  if (inHeap(a) && a.hasDenseColumns) {
    current.heap!.instance(moduleFor(a)).eliminate(columnBytes(a), a.cols, at(a), across(a), scratchAddress(0));
    const found = pivotWindow(a);
    for (let k = 0; k < a.cols; k++) pivots[first + k] = first + 1 + (found[k] >>> (2 + a.width));
    return;
  }
  eliminateInBand(a, a.rows, a.cols, first === 0 ? pivots : pivots.subarray(first), true);
  for (let k = first; k < first + a.cols; k++) pivots[k] += first;
}

function exchangeOnSimd(a: Matrix, count: number): void {
  if (worthSharing(EXCHANGE_COST * count * a.cols)) {
    return inSlices(a.cols, (j, cols) => exchangeOnSimd(a.columns(j, cols), count));
  }
  deferrableOf(moduleFor(a)).exchangeRows(a.cols, at(a), across(a), count, scratchAddress(0));
}

/** Makes the exchanges of the steps from `first` up to `end`, or undoes them. */
export function exchangeRows(a: Matrix, pivots: Int32Array, first: number, end: number, undo: boolean = false): void {
  if (a.cols > 2 && !undo && inHeap(a) && a.hasDenseColumns) {
    const window = pivotWindow(a);
    for (; first < end; first += MOST_PIVOTS) {
      const count = Math.min(MOST_PIVOTS, end - first);
      for (let k = 0; k < count; k++) window[k] = 8 * a.width * (pivots[first + k] - 1 - first);
      exchangeOnSimd(a.block(first, 0), count);
    }
    return;
  }
  const { data, rowStep, width } = a;
  const start = undo ? end - 1 : first;
  const step = undo ? -1 : 1;
  for (let j = 0; j < a.cols; j++) {
    for (let top = a.index(0, j), last = top + width; top < last; top++) {
      for (let i = start, left = end - first; left > 0; left--, i += step) {
        const here = top + i * rowStep;
        const there = top + (pivots[i] - 1) * rowStep;
        const old = data[here];
        data[here] = data[there];
        data[there] = old;
      }
    }
  }
}
