// One-sided block Jacobi, after Okša and Vajteršic, with the dynamic ordering of Kudo, Yamamoto, Bečka and Vajteršic.
// Each step pairs off the blocks of columns, and multiplies each pair by the eigenvectors of its Gram matrix.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { product } from '../dense/products.js';
import { normalize } from '../dense/scaling.js';
import { type Block, type BlockPair, gatherColumns, partition, scatterColumns } from '../jacobi/blocks.js';
import { heaviestPairs } from '../jacobi/orderings.js';
import { isNegligible, orthogonalityTolerance, type Outcome, runSweeps } from '../jacobi/sweeps.js';
import { concurrently, copy, gemm, norm } from '../kernels/index.js';
import { divideTridiagonal } from '../symmetric/divide.js';
import { hermitianEigen } from '../symmetric/eigen.js';
import { type BlockRotation, BlockUpdater } from './block-update.js';
import { Columns } from './columns.js';
import { scaleColumns, spread, type Svd } from './factors.js';
import { oneSidedSvd } from './one-sided.js';
import { ALIKE } from './preconditioner.js';

/** The cosine from which plane rotations take over: they finish in a sweep or two, and test every pair exactly. */
const NEARLY_ORTHOGONAL = 1e-6;
/** The spread of lengths up to which a Gram matrix's eigenvectors reach that cosine. */
const RESOLVED = 1e4;
/** Block sweeps after which plane rotations take over in any case. */
const BLOCK_SWEEPS = 20;

export interface BlockOptions {
  readonly size: number;
  readonly byCsd: boolean;
}

const columnsOf = (x: Matrix, { from, count }: Block): Matrix => x.columns(from, count);

/** The pairs of a step, by the weights ‖Xᵢᴴ·Xⱼ·e‖ with e all ones, which one product gives. */
function choosePairs(ws: Workspace, x: Matrix, blocks: Block[]): BlockPair[] {
  if (blocks.length === 2) return [[blocks[0], blocks[1]]];
  return ws.frame(() => {
    const [ones, sums] = [ws.vector(x.cols), ws.matrix(x.rows, blocks.length)];
    for (let j = 0; j < x.cols; j++) ones.set(j, 0, 1);
    blocks.forEach((block, k) => gemm(1, columnsOf(x, block), ones.col(0, 0, block.count), 0, sums.col(k)));
    normalize(sums);
    const weights = product(ws, x.h, sums);
    const pairs = heaviestPairs(blocks.length, (i, j) => norm(weights.col(j, blocks[i].from, blocks[i].count)));
    return pairs.map(([i, j]) => [blocks[i], blocks[j]]);
  });
}

function gramMatrices(ws: Workspace, x: Matrix, pairs: BlockPair[], updater: BlockUpdater): Matrix[] {
  const grams = pairs.map(([p, q]) => ws.matrix(p.count + q.count, p.count + q.count));
  concurrently(() =>
    pairs.forEach((pair, k) => {
      const [first, second] = pair.map((block) => columnsOf(x, block));
      gemm(1, first.h, first, 0, grams[k].block(0, 0, first.cols, first.cols));
      gemm(1, second.h, first, 0, grams[k].block(first.cols, 0, second.cols, first.cols));
      gemm(1, second.h, second, 0, grams[k].block(first.cols, first.cols));
    }),
  );
  pairs.forEach((pair, k) => {
    const [gram, cut] = [grams[k], pair[0].count];
    copy(gram.block(cut, 0, pair[1].count, cut).h, gram.block(0, cut, cut));
    updater.correct(gram, pair);
    updater.correct(gram.t, pair, true);
  });
  return grams;
}

function isNearlyDiagonal(gram: Matrix): boolean {
  for (let j = 0; j < gram.cols; j++) {
    for (let i = 0; i < j; i++) {
      if (!isNegligible(gram.abs(i, j), gram.get(i, i), gram.get(j, j), NEARLY_ORTHOGONAL)) return false;
    }
  }
  return true;
}

/** Whether the eigenvectors of a Gram matrix, which mix its columns freely, keep the accuracy that the data have. */
function mayMix(gram: Matrix, graded: boolean): boolean {
  const squares = new Float64Array(gram.cols).map((_, j) => gram.get(j, j));
  return squares[0] > 1e-250 && Math.sqrt(spread(squares)) <= (graded ? ALIKE : RESOLVED);
}

/** The eigenvectors by falling values, an order that saves a third of the sweeps; nothing if they did not converge. */
function eigenvectors(ws: Workspace, gram: Matrix, pair: BlockPair): BlockRotation | undefined {
  const [vectors, squares] = [ws.matrix(gram.rows, gram.cols), ws.reals(gram.cols)];
  if (ws.frame(() => hermitianEigen(ws, divideTridiagonal, gram, squares, vectors)) > 0) return undefined;
  return { pair, factor: vectors.flipCols, values: squares.map(Math.sqrt) };
}

/** A sweep of plane rotations within a pair. Returns whether it was far from orthogonal. */
function rotateWithin(ws: Workspace, x: Matrix, v: Matrix | undefined, pair: BlockPair): boolean {
  const both = gatherColumns(ws, x, pair);
  const columns = new Columns(ws, both, v && gatherColumns(ws, v, pair));
  copy(both, columns.matrix);
  const { cosine } = columns.sweep(orthogonalityTolerance(x.rows));
  scaleColumns(columns.matrix, columns.normalize());
  scatterColumns(columns.matrix, x, pair);
  if (v && columns.v) scatterColumns(columns.v, v, pair);
  return cosine > NEARLY_ORTHOGONAL;
}

/** Makes the columns of x nearly orthogonal. */
function blockSweeps(ws: Workspace, x: Matrix, v: Matrix | undefined, options: BlockOptions, graded: boolean): Outcome {
  const blocks = partition(x.cols, options.size);
  const updater = new BlockUpdater(ws, blocks, options.byCsd, x, v);
  const step = (): boolean => {
    const pairs = choosePairs(ws, x, blocks);
    const rotations: BlockRotation[] = [];
    let rotated = false;
    gramMatrices(ws, x, pairs, updater).forEach((gram, k) => {
      const mixable = mayMix(gram, graded);
      if (mixable && isNearlyDiagonal(gram)) return;
      const rotation = mixable && eigenvectors(ws, gram, pairs[k]);
      if (rotation) return rotations.push(rotation);
      updater.flush(pairs[k]);
      if (ws.frame(() => rotateWithin(ws, x, v, pairs[k]))) rotated = true;
    });
    updater.apply(rotations);
    return rotated || rotations.length > 0;
  };
  const outcome = runSweeps(() => blocks.slice(1).every(() => ws.frame(step)), BLOCK_SWEEPS);
  updater.flush();
  return outcome;
}

/** The SVD of the lower triangle of l, which is not singular. */
export function blockOneSidedSvd(ws: Workspace, l: Operand, svd: Svd, options: BlockOptions, graded: boolean): Outcome {
  return oneSidedSvd(ws, l, svd, { start: l.rows > 1 ? (x, v) => blockSweeps(ws, x, v, options, graded) : undefined });
}
