// Reciprocal condition numbers of the eigenvalues, eigenvectors and invariant subspaces of a Schur form: after Bai, Demmel
// and McKenney for a matrix, and Kågström and Poromaa for a pencil. A form is a list of its one or two matrices.
import { Matrix } from '../core/matrix.js';
import { DOUBLE } from '../core/precision.js';
import { Complex, EPSILON, hypot, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { scale } from '../kernels/index.js';
import { estimateOneNorm } from '../linear/norm-estimate.js';
import { clone, frobeniusNorm, maxAbs, oneNorm } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { normalize } from '../primitives/dense/scaling.js';
import { blockOrder, complexEigenvalue, eigenvalues, standardizeBlock, standardizeForm } from './blocks.js';
import { complexCopy } from './decompose.js';
import { Eigenvector } from './eigenvector.js';
import { Pencil } from './pencil.js';
import { moveBlock } from './reorder.js';
import { chosenEigenvectors } from './schur-eigenvectors.js';
import { decouple } from './sylvester/equations.js';
import type { Probe } from './sylvester/small-system.js';

/** The entries of scratch that anything here takes, for a form of `count` matrices. */
export const conditionScratch = (n: number, count: number): number => (5 + 2 * count) * n * n;

const jointNorm = (matrices: Matrix[]): number => matrices.reduce((size, m) => hypot(size, frobeniusNorm(m)), 0);

/** Copies in scratch, with their largest entry brought near 1 by a common factor. */
function unitCopies(ws: Workspace, matrices: Matrix[]): { copies: Matrix[]; factor: number } {
  const factor = scaleToUnit(Math.max(...matrices.map((m) => maxAbs(m))));
  const copies = matrices.map((m) => clone(ws, m));
  for (const m of copies) scale(factor, m);
  return { copies, factor };
}

/** The diagonal blocks of a form that is cut after `count` rows and columns. */
export const diagonalParts = (form: Matrix[], count: number): [Matrix[], Matrix[]] => [
  form.map((m) => m.block(0, 0, count, count)),
  form.map((m) => m.block(count, count)),
];

/**
 * Estimates the smallest singular value of the map that `decouple` inverts, which is called sep or Dif. A probe costs
 * one solve and gives an upper bound. The estimate of the inverse's 1-norm costs about five.
 */
export function separation(ws: Workspace, first: Matrix[], second: Matrix[], method: Probe | 'one-norm'): number {
  const { rows, width } = first[0];
  const cols = second[0].rows;
  return ws.frame(() => {
    const { copies, factor } = unitCopies(ws, [...first, ...second]);
    const [before, after] = [copies.slice(0, first.length), copies.slice(first.length)];
    const options = { precision: DOUBLE, floor: first.length === 1 ? EPSILON * EPSILON : 0 };
    if (method !== 'one-norm') {
      const sides = first.map(() => ws.matrix(rows, cols, width));
      const solution = decouple(ws, before, after, sides, { ...options, probe: method });
      const blocks = (m: Matrix): number => m.rows - countPairs(m);
      const squares = method === 'signs' ? sides.length * rows * cols : blocks(first[0]) * blocks(second[0]);
      return (solution.scale * Math.sqrt(squares)) / jointNorm(sides) / factor;
    }
    const inverse = (x: Matrix, adjoint: boolean): void => {
      const sides = first.map(
        (_, e) => new Matrix(x.data, x.index(e * rows * cols, 0), rows, cols, width, rows * width, width),
      );
      scale(1 / decouple(ws, before, after, sides, { ...options, adjoint }).scale, x);
    };
    return 1 / estimateOneNorm(ws, first.length * rows * cols, inverse, width) / factor;
  });
}

function countPairs(a: Matrix): number {
  let count = 0;
  for (let k = 0; k < a.rows; k++) count += blockOrder(a, k) - 1;
  return count;
}

/** The reciprocal norm of the spectral projector on the first `count` eigenvalues; for a pencil, of the two projectors. */
export function clusterConditions(ws: Workspace, form: Matrix[], count: number): number[] {
  if (count === 0 || count === form[0].rows) return form.map(() => 1);
  return ws.frame(() => {
    const copies = form.map((m) => clone(ws, m));
    for (const m of copies) normalize(m);
    const sides = copies.map((m) => m.block(0, count, count));
    const options = { precision: DOUBLE, floor: form.length === 1 ? EPSILON * EPSILON : 0 };
    const solution = decouple(ws, ...diagonalParts(copies, count), sides, options);
    return sides.map((x) => solution.scale / hypot(solution.scale, frobeniusNorm(x)));
  });
}

/** The separation of the first `count` eigenvalues from the others: sep for a matrix, and Difu and Difl for a pencil. */
export function subspaceConditions(ws: Workspace, form: Matrix[], count: number, method: Probe | 'one-norm'): number[] {
  if (count === 0 || count === form[0].rows)
    return form.map(() => (form.length === 1 ? oneNorm(form[0]) : jointNorm(form)));
  const [first, second] = diagonalParts(form, count);
  return form.map((_, side) =>
    side === 0 ? separation(ws, first, second, method) : separation(ws, second, first, method),
  );
}

/**
 * That of the eigenvalue with these left and right vectors: |yᴴx| for a matrix, and the length of (yᴴAx, yᴴBx) for a
 * pencil, with x and y of length 1. It is −1 where a pencil is singular.
 */
export function eigenvalueCondition(ws: Workspace, form: Matrix[], left: Matrix, right: Matrix): number {
  return ws.frame(() => {
    const [y, x] = [left, right].map((given) => {
      const columns = clone(ws, given);
      normalize(columns);
      return new Eigenvector(columns);
    });
    let size = 0;
    for (const image of form.length === 1 ? [x] : form.map((m) => new Eigenvector(product(ws, m, x.columns)))) {
      let sum = new Complex(0);
      for (let i = 0; i < left.rows; i++) sum = sum.plus(y.at(i).conj.times(image.at(i)));
      size = hypot(size, sum.abs);
    }
    return size === 0 && form.length === 2 ? -1 : size / (x.norm * y.norm);
  });
}

/** The separation of a pencil's conjugate pair (α, β) and (ᾱ, β): the smaller singular value of [α −ᾱ; β −β]. */
function pairSeparation(alpha: Complex, beta: number): number {
  const half = alpha.abs ** 2 + beta ** 2;
  const determinant = Math.abs(2 * beta * alpha.im);
  return determinant / Math.sqrt(half + Math.sqrt(Math.max(0, (half - determinant) * (half + determinant))));
}

/** That of the eigenvector of the block at row k: its eigenvalue's separation from the others. 0 if it cannot be parted from them. */
export function eigenvectorCondition(ws: Workspace, form: Matrix[], k: number): number {
  const n = form[0].rows;
  if (n === 1) return jointNorm(form);
  return ws.frame(() => {
    const { copies, factor } = unitCopies(ws, form);
    const [a, b] = copies;
    const pencil = new Pencil(a, b, undefined, undefined);
    if (blockOrder(a, k) === 2) standardizeForm(pencil, DOUBLE, k);
    if (!moveBlock(ws, pencil, k, 0).stable) return 0;
    const order = blockOrder(a, 0);
    if (!b) {
      const t = order === 2 ? complexCopy(ws, a) : a;
      if (order === 2) standardizeBlock(new Pencil(t, undefined, undefined, undefined), 0);
      return separation(ws, ...diagonalParts([t], 1), 'one-norm') / factor;
    }
    const pair = order === 2 && complexEigenvalue(pencil, 0);
    const [first, second] = diagonalParts(copies, order);
    const fromOthers = order < n ? separation(ws, second, first, 'signs') : Infinity;
    return Math.min(fromOthers, order === 1 ? Infinity : pair ? pairSeparation(pair.alpha, pair.beta) : 0) / factor;
  });
}

/** Writes those of all eigenvalues, and of all eigenvectors, to the arrays that are given. */
export function allConditions(ws: Workspace, form: Matrix[], ofValues?: Float64Array, ofVectors?: Float64Array): void {
  const [a, b] = form;
  const n = a.rows;
  const fill = (results: Float64Array, condition: (k: number, order: number) => number): void => {
    for (let k = 0, order: number; k < n; k += order)
      results.fill(condition(k, (order = blockOrder(a, k))), k, k + order);
  };
  if (ofVectors) fill(ofVectors, (k) => eigenvectorCondition(ws, form, k));
  if (!ofValues) return;
  ws.frame(() => {
    const values = eigenvalues(new Pencil(a, b, undefined, undefined), 0);
    const [left, right] = (['left', 'right'] as const).map((side) => {
      const vectors = ws.matrix(n, n);
      chosenEigenvectors(
        ws,
        form,
        values,
        side,
        values.map(() => true),
        vectors,
      );
      return vectors;
    });
    fill(ofValues, (k, order) => eigenvalueCondition(ws, form, left.columns(k, order), right.columns(k, order)));
  });
}
