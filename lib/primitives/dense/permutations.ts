import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';

/** Exchanges two vectors. */
export function swap(x: Matrix, y: Matrix): void {
  const { data: u, rowStep: uStep, rows, width } = x;
  const { data: v, rowStep: vStep } = y;
  for (let part = 0; part < width; part++) {
    for (let i = 0, p = x.offset + part, q = y.offset + part; i < rows; i++, p += uStep, q += vStep) {
      const old = u[p];
      u[p] = v[q];
      v[q] = old;
    }
  }
}

/** 0, 1, …, n − 1. */
export function range(n: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < n; i++) indices.push(i);
  return indices;
}

/** Loops of our own beat the calls that `sort` makes for so few keys, and those of the kernels for so short columns. */
const FEW = 64;
const SHORT = 16;
const line = /* @__PURE__ */ new Float64Array(FEW);

/** The indices of `keys`, in rising or falling order of the keys. Equal keys keep their order. */
export function sortedOrder(keys: ArrayLike<number>, direction: 'rising' | 'falling'): number[] {
  const before = direction === 'rising' ? -1 : 1;
  const order = range(keys.length);
  if (keys.length > FEW) return order.sort((i, j) => (keys[i] < keys[j] ? before : keys[i] > keys[j] ? -before : 0));
  for (let next = 1, at = 1; next < keys.length; at = ++next) {
    for (; at > 0 && before * keys[next] > before * keys[order[at - 1]]; at--) order[at] = order[at - 1];
    order[at] = next;
  }
  return order;
}

export function inversePermutation(order: ArrayLike<number>): number[] {
  const inverse = range(order.length);
  for (let j = 0; j < order.length; j++) inverse[order[j]] = j;
  return inverse;
}

function permuteShortColumns({ data, offset, rows, rowStep, colStep, width }: Matrix, order: ArrayLike<number>): void {
  for (let i = 0; i < rows; i++) {
    for (let p = offset + i * rowStep, last = p + width; p < last; p++) {
      for (let j = 0; j < order.length; j++) line[j] = data[p + order[j] * colStep];
      for (let j = 0; j < order.length; j++) data[p + j * colStep] = line[j];
    }
  }
}

/** Column j becomes what column `order[j]` was. For rows, pass the transpose. */
export function permuteColumns(ws: Workspace, a: Matrix, order: ArrayLike<number>): void {
  if (a.rows * a.width <= SHORT && order.length <= FEW) return permuteShortColumns(a, order);
  ws.frame(() => {
    const held = ws.matrix(a.rows, 1, a.width);
    const placed = ws.matrix(order.length, 1, 1);
    for (let start = 0; start < order.length; start++) {
      if (placed.get(start) || order[start] === start) continue;
      copy(a.col(start), held);
      for (let j = start; !placed.get(j); j = order[j]) {
        copy(order[j] === start ? held : a.col(order[j]), a.col(j));
        placed.set(j, 0, 1);
      }
    }
  });
}

/** Entry j becomes what entry `order[j]` was. */
export function permuteValues(values: Float64Array, order: ArrayLike<number>): void {
  const old: number[] = [];
  for (let j = 0; j < order.length; j++) old.push(values[order[j]]);
  for (let j = 0; j < order.length; j++) values[j] = old[j];
}

/** Sorts values, and the columns of each factor with them. */
export function sortWithColumns(
  ws: Workspace,
  values: Float64Array,
  direction: 'rising' | 'falling',
  factors: readonly (Matrix | undefined)[],
): void {
  const order = sortedOrder(values, direction);
  if (order.every((from, j) => from === j)) return;
  permuteValues(values, order);
  for (const factor of factors) if (factor) permuteColumns(ws, factor, order);
}

/** Moves the first `count` columns behind the others. */
export function cycleColumns(ws: Workspace, a: Matrix, count: number): void {
  if (count === 0 || count === a.cols) return;
  const order = range(a.cols).map((j) => (j + count) % a.cols);
  permuteColumns(ws, a, order);
}
