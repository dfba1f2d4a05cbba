// Eberlein's sweeps, and Begović Kovač and Perković's block form, on a square matrix with its factor T below it.
import { type Matrix, UPPER } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { clone, setIdentity, setZero } from '../../primitives/dense/entries.js';
import { product } from '../../primitives/dense/products.js';
import { applyReflector, makeReflector } from '../../primitives/householder/reflector.js';
import { type BlockPair, gatherColumns, gatherPivot, multiplyPairs, partition, scatterPivot } from '../blocks.js';
import { rowCyclic, SERIAL_ORDERINGS, type SerialOrdering } from '../orderings.js';
import { offNorm, type Outcome, runSweeps } from '../sweeps.js';
import { copy } from '../../kernels/index.js';
import { Similarity, type SweepState } from './similarity.js';

/** With no shear above this, a matrix is near enough to normal that slow progress is the rotations' fault. */
export const SMALL_SHEAR = 0.1;
/** A defective eigenvalue slows convergence to linear, until rounding errors have split it. */
const MAX_EBERLEIN_SWEEPS = 300;

export interface Strategy {
  /** The rows in a block, at most. With 1 the method is element-wise. */
  readonly blockSize: number;
  readonly ordering: SerialOrdering;
}

function elementSweep(stack: Matrix, { ordering }: Strategy, state: SweepState): void {
  const similarity = new Similarity(stack, stack.cols, state);
  SERIAL_ORDERINGS[ordering](stack.cols, (p, q) => {
    if (!similarity.isCoupled(p, q)) return;
    similarity.rotate(p, q);
    similarity.shear(p, q);
  });
}

/** Writes a square whose columns have the inner products that the pair's, times r, have outside the pivot submatrix. */
function condense(ws: Workspace, a: Matrix, pair: BlockPair, r: Matrix, square: Matrix): void {
  ws.frame(() => {
    const outside = gatherColumns(ws, a, pair);
    for (const { from, count } of pair) setZero(outside.block(from, 0, count));
    for (let j = 0; j < outside.cols; j++) {
      applyReflector(outside.col(j, j), makeReflector(outside.col(j, j)).conj, outside.block(j, j + 1));
    }
    copy(product(ws, clone(ws, outside.block(0, 0, outside.cols), UPPER), r), square);
  });
}

/**
 * Makes a pass of rotations on the pivot submatrix, and writes their product to r. Returns whether there were any.
 * More passes would save next to no sweeps.
 */
function rotatePivot(ws: Workspace, pivot: Matrix, r: Matrix, state: SweepState): boolean {
  const k = pivot.rows;
  const stack = ws.matrix(2 * k, k, pivot.width);
  const similarity = new Similarity(stack, k, state);
  copy(pivot, stack.block(0, 0, k));
  setIdentity(stack.block(k, 0));
  let coupled = false;
  rowCyclic(k, (p, q) => {
    if (!similarity.isCoupled(p, q)) return;
    coupled = true;
    similarity.rotate(p, q);
  });
  copy(stack.block(0, 0, k), pivot);
  copy(stack.block(k, 0), r);
  return coupled;
}

/**
 * The shears see the rest of the matrix through inner products alone. So they run on a small matrix: the pivot
 * submatrix, bordered by two blocks that stand for the rest, and by two that gather T and T⁻¹.
 */
function blockStep(ws: Workspace, stack: Matrix, pair: BlockPair, state: SweepState): void {
  const a = stack.block(0, 0, stack.cols);
  const k = pair[0].count + pair[1].count;
  const small = ws.matrix(3 * k, 3 * k, a.width);
  const part = (i: number, j: number) => small.block(i * k, j * k, k, k);
  const [pivot, below, beside, t, inverse] = [part(0, 0), part(1, 0), part(0, 1), part(2, 0), part(0, 2)];
  copy(gatherPivot(ws, a, pair), pivot);
  if (rotatePivot(ws, pivot, t, state)) {
    copy(t.h, inverse);
    condense(ws, a, pair, t, below);
    condense(ws, a.t, pair, inverse.t, beside.t);
    const similarity = new Similarity(small, 2 * k, state);
    rowCyclic(k, (p, q) => similarity.isCoupled(p, q) && similarity.shear(p, q));
    multiplyPairs(ws, stack, [pair], [t]);
    multiplyPairs(ws, a.t, [pair], [inverse.t]);
  }
  scatterPivot(pivot, a, pair);
}

function blockSweep(ws: Workspace, stack: Matrix, { blockSize, ordering }: Strategy, state: SweepState): void {
  const blocks = partition(stack.cols, blockSize);
  SERIAL_ORDERINGS[ordering](blocks.length, (i, j) =>
    ws.frame(() => blockStep(ws, stack, [blocks[i], blocks[j]], state)),
  );
}

/**
 * Sweeps until the matrix is diagonal. A real matrix with complex eigenvalues cannot get there: its sweeps end, with
 * `info` 1, once they are slow and no shear exceeds `smallShear`. `unit` is the size of a typical entry.
 */
export function sweepToDiagonal(
  ws: Workspace,
  stack: Matrix,
  strategy: Strategy,
  unit: number,
  smallShear: number = SMALL_SHEAR,
): Outcome {
  const a = stack.block(0, 0, stack.cols);
  let multiplier: Complex | undefined;
  return runSweeps((done) => {
    const state = { unit, multiplier, busy: false, largestShear: 0 };
    const before = offNorm(a);
    if (strategy.blockSize > 1) blockSweep(ws, stack, strategy, state);
    else elementSweep(stack, strategy, state);
    if (!state.busy) return false;
    const stalled = state.largestShear < smallShear && offNorm(a) > 0.9 * before;
    // Rotations that are each the best can hold a normal matrix fixed, as Voevodin showed. Any one multiplier frees it.
    multiplier = stalled && !multiplier ? new Complex(Math.cos(done + 1), Math.sin(done + 1)) : undefined;
    return stalled && a.width === 1 ? { info: 1 } : true;
  }, MAX_EBERLEIN_SWEEPS);
}
