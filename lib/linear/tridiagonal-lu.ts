// Gaussian elimination with partial pivoting on a tridiagonal matrix. Exchanges give U a second diagonal above.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy } from '../kernels/index.js';
import { withoutOverflow } from '../primitives/triangular/overflow.js';
import type { LinearMap } from './linear-map.js';
import { diagonalPatch, type Patchwork } from './patchwork.js';

/** The order from which a real solve repays its own views of the arrays. */
const LONG = 16;

/** Three diagonals, as vectors that each lie in one piece. So do the columns of right-hand sides. */
export interface Tridiagonal {
  readonly below: Matrix;
  readonly main: Matrix;
  readonly above: Matrix;
}

/** The multipliers, in `below`, and the three diagonals of U. */
export interface TridiagonalLu extends Tridiagonal {
  readonly second: Matrix;
}

export function tridiagonal({ below, main, above }: Record<keyof Tridiagonal, Operand>): Patchwork {
  return [below, main, above].map((diagonal, k) => diagonalPatch(main.rows, k - 1, diagonal));
}

function subtractComplex(y: Matrix, i: number, a: Operand, j: number, x: Operand, k: number): void {
  y.put(i, 0, y.at(i).minus(a.at(j).times(x.at(k))));
}

function divideComplex(y: Matrix, i: number, a: Operand, j: number): void {
  y.put(i, 0, y.at(i).over(a.at(j)));
}

/** y[i] ← y[i] − a[j]·x[k]. */
export function subtract(y: Matrix, i: number, a: Operand, j: number, x: Operand, k: number): void {
  if (y.width === 2) subtractComplex(y, i, a, j, x, k);
  else y.data[y.offset + i] -= a.data[a.offset + j] * x.data[x.offset + k];
}

/** y[i] ← y[i] / a[j]. */
function divide(y: Matrix, i: number, a: Operand, j: number): void {
  if (y.width === 2) divideComplex(y, i, a, j);
  else y.data[y.offset + i] /= a.data[a.offset + j];
}

function size({ data, offset, width }: Operand, i: number): number {
  return width === 1 ? Math.abs(data[offset + i]) : Math.abs(data[offset + 2 * i]) + Math.abs(data[offset + 2 * i + 1]);
}

function exchange(x: Matrix, i: number, y: Matrix, j: number): void {
  const re = x.get(i);
  const im = x.imag(i);
  x.set(i, 0, y.get(j), y.imag(j));
  y.set(j, 0, re, im);
}

/** After an exchange, row k has the entry that stood in `above[k + 1]`, and row k + 1 a multiple of it. */
function fillIn({ below, above, second }: TridiagonalLu, k: number): void {
  const moved = above.at(k + 1);
  above.put(k + 1, 0, moved.times(below.at(k)).scaled(-1));
  second.put(k, 0, moved);
}

/** Factors in place, and returns 0, or the place from 1 of the first zero on U's diagonal. */
export function factorTridiagonal(t: TridiagonalLu, pivots: Int32Array): number {
  const { below, main, above, second } = t;
  const n = main.rows;
  let singular = 0;
  for (let k = 0; k < n - 1; k++) {
    const pivot = size(main, k);
    const exchanged = size(below, k) > pivot;
    pivots[k] = exchanged ? k + 2 : k + 1;
    if (exchanged) {
      exchange(main, k, below, k);
      exchange(above, k, main, k + 1);
    }
    if (exchanged || pivot > 0) divide(below, k, main, k);
    else singular ||= k + 1;
    subtract(main, k + 1, below, k, above, k);
    if (k === n - 2) break;
    if (exchanged) fillIn(t, k);
    else second.set(k, 0, 0);
  }
  if (n > 0) pivots[n - 1] = n;
  return singular || (n > 0 && size(main, n - 1) === 0 ? n : 0);
}

function solve({ below, main, above, second }: TridiagonalLu, pivots: Int32Array, x: Matrix): void {
  const n = x.rows;
  for (let k = 0; k < n - 1; k++) {
    if (pivots[k] !== k + 1) exchange(x, k, x, k + 1);
    subtract(x, k + 1, below, k, x, k);
  }
  for (let k = n - 1; k >= 0; k--) {
    if (k < n - 2) subtract(x, k, second, k, x, k + 2);
    if (k < n - 1) subtract(x, k, above, k, x, k + 1);
    divide(x, k, main, k);
  }
}

/** `solve` for real entries. Each step waits for the one before, so the running values must stay in registers. */
function solveReal(t: TridiagonalLu, pivots: Int32Array, { data, offset, rows: n }: Matrix): void {
  const [below, main, above, second] = [t.below, t.main, t.above, t.second].map((m) => m.data.subarray(m.offset));
  const x = data.subarray(offset);
  let last = x[0];
  for (let k = 0; k < n - 1; k++) {
    const next = x[k + 1];
    const isExchanged = pivots[k] !== k + 1;
    x[k] = isExchanged ? next : last;
    last = isExchanged ? last - below[k] * next : next - below[k] * last;
  }
  x[n - 1] = last /= main[n - 1];
  for (let k = n - 2, beyond = 0; k >= 0; k--) {
    const side = k < n - 2 ? x[k] - second[k] * beyond : x[k];
    beyond = last;
    x[k] = last = (side - above[k] * last) / main[k];
  }
}

function solveAdjoint(t: TridiagonalLu, pivots: Int32Array, x: Matrix): void {
  const [below, main, above, second] = [t.below.conj, t.main.conj, t.above.conj, t.second.conj];
  for (let k = 0; k < x.rows; k++) {
    if (k > 1) subtract(x, k, second, k - 2, x, k - 2);
    if (k > 0) subtract(x, k, above, k - 1, x, k - 1);
    divide(x, k, main, k);
  }
  for (let k = x.rows - 2; k >= 0; k--) {
    subtract(x, k, below, k, x, k + 1);
    if (pivots[k] !== k + 1) exchange(x, k, x, k + 1);
  }
}

export function inverseByTridiagonalLu(t: TridiagonalLu, pivots: Int32Array): LinearMap {
  return (x, adjoint) => {
    for (let j = 0; j < x.cols; j++)
      (adjoint ? solveAdjoint : x.width === 1 && x.rows > LONG ? solveReal : solve)(t, pivots, x.col(j));
  };
}

export const tridiagonalScratch = (n: number, columns: number): number => n * (2 + columns);

/** b ← A⁻¹·b, unless A is singular, and returns what `factorTridiagonal` does. U's second diagonal ends in `below`. */
export function solveTridiagonal(ws: Workspace, a: Tridiagonal, b: Matrix): number {
  const n = a.main.rows;
  const [lu, pivots] = [{ ...a, second: ws.uncleared(Math.max(0, n - 2), 1) }, ws.integers(n)];
  const singular = factorTridiagonal(lu, pivots);
  if (singular === 0) withoutOverflow(ws, b, (x) => inverseByTridiagonalLu(lu, pivots)(x, false));
  copy(lu.second, a.below.col(0, 0, lu.second.rows));
  return singular;
}
