// Solving and inverting with the factors of an indefinite matrix. As stored, L is a product of exchanges and
// elementary steps; gathered into one triangle, it runs on the blocked triangular code.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, conjugate } from '../primitives/dense/entries.js';
import { inversePermutation, range } from '../primitives/dense/permutations.js';
import type { Triangle } from '../primitives/triangular/halves.js';
import { invertTriangular } from '../primitives/triangular/invert.js';
import { multiplyTriangular } from '../primitives/triangular/multiply.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { divideByPivot, inStepOrder, mirror, type Symmetry } from './bunch-kaufman.js';
import { Interchanges } from './interchanges.js';
import type { LinearMap } from './linear-map.js';

/** Columns of an inverse that are formed at a time. */
const inversePanel = crossover(64, 3);

/** The matrix with the entries A(order[i], order[j]) is L·D·Lᴴ, or L·D·Lᵀ. */
export interface Ldl {
  /** Unit lower triangular, with its ones and zeros written out. */
  readonly l: Matrix;
  /** The blocks of D in turn, each in full. */
  readonly blocks: readonly Matrix[];
  readonly order: readonly number[];
  readonly symmetry: Symmetry;
}

/** Entry i of a vector goes to place `places[from + i]` of another. */
function scatter(source: Operand, places: readonly number[], from: number, target: Matrix): void {
  const { data: x, rowStep, rows, width } = source;
  const { data: y, offset, rowStep: step } = target;
  for (let i = 0, p = source.offset; i < rows; i++, p += rowStep) {
    const q = offset + step * places[from + i];
    y[q] = x[p];
    if (width === 2) y[q + 1] = x[p + 1];
  }
}

/** Gathers what `factorIndefinite` stored, in n·(n + 2) entries of scratch. */
export function unpackIndefinite(
  ws: Workspace,
  factors: Operand,
  triangle: Triangle,
  symmetry: Symmetry,
  pivots: Int32Array,
): Ldl {
  const [a, n] = [inStepOrder(triangle, factors), factors.rows];
  const interchanges = new Interchanges(pivots, triangle);
  const [l, d] = [ws.matrix(n, n), ws.matrix(n, 2)];
  const blocks: Matrix[] = [];
  // Where the later exchanges take each row.
  const places = range(n);
  for (let last = n - 1; last >= 0;) {
    const [size, row] = [interchanges.order(last), interchanges.row(last)];
    const k = last + 1 - size;
    for (let j = k; j <= last; j++) {
      scatter(a.col(j, last + 1), places, last + 1, l.col(j));
      l.set(j, j, 1);
      d.set(j, j - k, a.get(j, j), symmetry === 'hermitian' ? 0 : a.imag(j, j));
    }
    if (size === 2) {
      d.put(last, 0, a.at(last, k));
      d.put(k, 1, mirror(symmetry, a).at(k, last));
    }
    blocks.push(d.block(k, 0, size, size));
    [places[last], places[row]] = [places[row], places[last]];
    last -= size;
  }
  const order = inversePermutation(places).map((k) => interchanges.place(k));
  return { l, blocks: blocks.reverse(), order, symmetry };
}

/** x ← D⁻¹·x. */
function divideByBlocks(blocks: readonly Matrix[], x: Matrix): void {
  let k = 0;
  for (const block of blocks) {
    divideByPivot(block, x.block(k, 0, block.rows));
    k += block.rows;
  }
}

/** A⁻¹, which takes a copy of its argument in scratch. */
export function inverseByLdl(ws: Workspace, { l, blocks, order, symmetry }: Ldl): LinearMap {
  const places = inversePermutation(order);
  return (x, adjoint) =>
    ws.frame(() => {
      const conjugated = adjoint && symmetry === 'symmetric';
      const y = ws.uncleared(x.rows, x.cols);
      for (let j = 0; j < x.cols; j++) scatter(x.col(j), places, 0, y.col(j));
      if (conjugated) conjugate(y);
      solveTriangular('lower', l, y, 'unit');
      divideByBlocks(blocks, y);
      solveTriangular('upper', mirror(symmetry, l), y, 'unit');
      if (conjugated) conjugate(y);
      for (let j = 0; j < x.cols; j++) scatter(y.col(j), order, 0, x.col(j));
    });
}

/** The entries of scratch that `unpackIndefinite` and `invertIndefinite` take together. */
export const indefiniteInverseScratch = (n: number): number => n * (n + 2 * Math.min(n, inversePanel()));

/** Writes one triangle of A⁻¹ = L⁻ᴴ·D⁻¹·L⁻¹ to `inverse`, and destroys L. */
export function invertIndefinite(ws: Workspace, ldl: Ldl, triangle: Triangle, inverse: Matrix): void {
  const { l, blocks, order, symmetry } = ldl;
  const sign = symmetry === 'hermitian' ? -1 : 1;
  invertTriangular(ws, 'lower', l, 'unit');
  for (let first = 0; first < l.cols; first += inversePanel()) {
    ws.frame(() => {
      const x = clone(ws, l.columns(first, Math.min(inversePanel(), l.cols - first)));
      divideByBlocks(blocks, x);
      multiplyTriangular(ws, 'upper', mirror(symmetry, l.block(first, first)), x.block(first, 0), 'unit');
      for (let j = 0; j < x.cols; j++) {
        const col = order[first + j];
        if (sign < 0) x.set(first + j, j, x.get(first + j, j));
        for (let i = first + j; i < x.rows; i++) {
          const isInside = triangle === 'lower' ? order[i] >= col : order[i] <= col;
          if (isInside) inverse.set(order[i], col, x.get(i, j), x.imag(i, j));
          else inverse.set(col, order[i], x.get(i, j), sign * x.imag(i, j));
        }
      }
    });
  }
}
