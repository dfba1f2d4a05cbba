// One-sided block Jacobi, after Okša and Vajteršic, with the dynamic ordering of Kudo, Yamamoto, Bečka and Vajteršic.
// Each step pairs off the blocks of columns, and multiplies each pair by the eigenvectors of its Gram matrix. That errs
// little in each row, which after the preconditioner is all that small singular values need.
import { crossover, gramBlock } from '../../core/crossovers.js';
import { type Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { csdScratch } from '../../csd/complete.js';
import { eigenOnSimd, eigenWork } from '../../kernels/pivot-eigen.js';
import { spread } from '../../primitives/dense/columns.js';
import { scaleSafely } from '../../primitives/dense/scaling.js';
import { type Block, type BlockPair, columnsOf, indicesOf, partition } from '../blocks.js';
import { dynamicStep, dynamicSweep } from '../dynamic-ordering.js';
import { type Exchange, inOneProcess, sweepBlocks } from '../exchange.js';
import { roundRobin } from '../orderings.js';
import { jacobiTangent } from '../rotation.js';
import { orthogonalityTolerance, type Outcome, runSweeps } from '../sweeps.js';
import { concurrently, copy, gemm } from '../../kernels/index.js';
import { divideTridiagonal, tridiagonalDivideScratch } from '../../symmetric/tridiagonal-divide.js';
import { hermitianEigen } from '../../symmetric/eigen.js';
import { type BlockRotation, BlockUpdater } from './block-update.js';
import type { Svd } from './factors.js';
import { jacobiScratch, jacobiSvd } from './one-sided.js';
import type { Columns } from './rotated-columns.js';

/** The cosine from which cyclic sweeps take over: they finish in one or two, and test every pair exactly. */
const NEARLY_ORTHOGONAL = 1e-6;
/** The spread of lengths up to which a Gram matrix's eigenvectors reach that cosine. */
const RESOLVED = 1e4;
/** The coupling for each column, below which plane rotations do nearly as well as eigenvectors, and far faster. */
const WEAK = 1 / 64;
/** Block sweeps after which cyclic ones take over in any case. */
const BLOCK_SWEEPS = 20;

/** The order up to which a Gram matrix is diagonalized whole on one thread. */
const wholeUpTo = crossover(160, 16);
/** How often the blocks may be halved to suit the columns. */
const HALVINGS = 3;

export interface BlockOptions {
  /** Columns in a block, at most; or 0, to suit the blocks to the columns. */
  readonly size: number;
  /** Whether to apply the eigenvectors through their CSD. */
  readonly byCsd: boolean;
  /** Whether to leave weakly coupled pairs to plane rotations. */
  readonly hybrid: boolean;
  /** Whether the blocks pair off as in a tournament, and not by their weights. */
  readonly cyclic?: boolean;
}

const largestBlock = (n: number): number => Math.max(1, Math.min(gramBlock(), Math.ceil(n / 2)));

/** Variable blocking. Fewer blocks are faster, so these are the fewest of which most neighbours are resolved. */
function suitableBlocks(lengths: Float64Array): Block[] {
  for (let halvings = 0; ; halvings++) {
    const blocks = partition(lengths.length, Math.ceil(largestBlock(lengths.length) / 2 ** halvings));
    const spreads = blocks.slice(1).map((q, k) => spread(lengths.subarray(blocks[k].from, q.from + q.count)));
    if (halvings === HALVINGS || 2 * spreads.filter((each) => each <= RESOLVED).length >= spreads.length) return blocks;
  }
}

/** The sum of the squared tangents of the plane rotations that a Gram matrix calls for. */
function coupling(gram: Matrix): number {
  let sum = 0;
  for (let j = 0; j < gram.cols; j++) {
    for (let i = j + 1; i < gram.rows; i++) {
      const off = gram.abs(i, j);
      if (off * off <= NEARLY_ORTHOGONAL ** 2 * gram.get(i, i) * gram.get(j, j)) continue;
      sum += jacobiTangent(gram.get(i, i) - gram.get(j, j), off) ** 2;
    }
  }
  return sum;
}

/**
 * Eigenpairs by descending values, an order that saves sweeps; nothing where they did not converge. Several matrices
 * go to the threads whole. One alone is divided and conquered, which shares its products.
 */
function eigenproblems(ws: Workspace, grams: Matrix[]): ({ values: Matrix; vectors: Matrix } | undefined)[] {
  const tasks = grams.map((gram) => ({
    gram,
    values: ws.matrix(gram.cols, 1, 1),
    vectors: ws.matrix(gram.rows, gram.cols),
    work: ws.uncleared(eigenWork(gram.cols), 1, 1),
  }));
  const isWhole = (order: number) => order <= (grams.length > 1 ? wholeUpTo() : wholeUpTo() / 4);
  let queued: boolean[] = [];
  concurrently(() => {
    queued = tasks.map(
      ({ gram, values, vectors, work }) => isWhole(gram.cols) && eigenOnSimd(gram, values, vectors, work),
    );
  });
  return tasks.map(({ gram, values, vectors, work }, k) => {
    if (queued[k]) return work.get(0) === 0 ? { values, vectors } : undefined;
    const ascending = values.data.subarray(values.offset, values.offset + values.rows);
    if (ws.frame(() => hermitianEigen(ws, divideTridiagonal, gram, ascending, vectors)) > 0) return undefined;
    return { values: values.flipRows, vectors: vectors.flipCols };
  });
}

class BlockSteps {
  readonly exchange: Exchange;
  readonly updater: BlockUpdater;
  private readonly lengths: Float64Array;
  /** Blocks whose columns are orthogonal among themselves, so that their lengths give their Gram matrix. */
  private readonly orthogonal = new Set<Block>();

  constructor(
    private readonly ws: Workspace,
    private readonly columns: Columns,
    private readonly options: BlockOptions,
  ) {
    this.lengths = columns.normalize();
    const blocks = options.size > 0 ? partition(columns.all.count, options.size) : suitableBlocks(this.lengths);
    this.exchange = inOneProcess(blocks);
    this.updater = new BlockUpdater(ws, this.exchange.widest, options.byCsd, columns.matrix, columns.v);
  }

  /** Does nothing, and returns false, if no pair is worth its eigenvectors. */
  step(pairs: BlockPair[]): boolean {
    const resolved = pairs.filter((pair) => spread(this.lengthsOf(pair)) <= RESOLVED);
    const sizes = resolved.map((pair) => this.lengthsOf(pair).reduce((x, y) => Math.max(x, y)));
    const rest = new Set(pairs);
    const strong = this.gramMatrices(resolved, sizes).flatMap((gram, k) => {
      const strength = coupling(gram);
      if (strength === 0) rest.delete(resolved[k]);
      return strength > (this.options.hybrid ? WEAK * gram.cols : 0) ? { gram, pair: resolved[k], size: sizes[k] } : [];
    });
    const solutions = eigenproblems(
      this.ws,
      strong.map(({ gram }) => gram),
    );
    const rotations = strong.flatMap(({ pair, size }, k): BlockRotation[] => {
      const solution = solutions[k];
      if (!solution) return [];
      indicesOf(pair).forEach((j, at) => (this.lengths[j] = size * Math.sqrt(Math.max(0, solution.values.get(at)))));
      for (const block of pair) this.orthogonal.add(block);
      rest.delete(pair);
      return [{ pair, factor: solution.vectors }];
    });
    if (rotations.length === 0) return false;
    this.updater.apply(rotations);
    this.rotateInPlanes([...rest]);
    return true;
  }

  private lengthsOf(pair: BlockPair): Float64Array {
    return Float64Array.from(indicesOf(pair), (j) => this.lengths[j]);
  }

  /** The Gram matrix of each pair, whose columns it first brings to the pair's size. */
  private gramMatrices(pairs: BlockPair[], sizes: number[]): Matrix[] {
    const { ws, columns, updater, orthogonal } = this;
    const grams = pairs.map(([p, q]) => ws.matrix(p.count + q.count, p.count + q.count));
    pairs.forEach((pair, k) => pair.forEach((block) => columns.resize(block, sizes[k])));
    concurrently(() =>
      pairs.forEach(([p, q], k) => {
        const [first, second] = [columnsOf(columns.matrix, p), columnsOf(columns.matrix, q)];
        gemm(1, second.h, first, 0, grams[k].block(p.count, 0, q.count, p.count));
        if (!orthogonal.has(p)) gemm(1, first.h, first, 0, grams[k].block(0, 0, p.count, p.count));
        if (!orthogonal.has(q)) gemm(1, second.h, second, 0, grams[k].block(p.count, p.count));
      }),
    );
    pairs.forEach((pair, k) => {
      const [gram, cut] = [grams[k], pair[0].count];
      updater.correct(gram.block(cut, 0), pair);
      updater.correct(gram.columns(0, cut).t, pair, true);
      copy(gram.block(cut, 0, pair[1].count, cut).h, gram.block(0, cut, cut));
      this.lengthsOf(pair).forEach((length, j) => gram.set(j, j, (length / sizes[k]) ** 2));
    });
    return grams;
  }

  private rotateInPlanes(pairs: BlockPair[]): void {
    const { columns } = this;
    this.updater.flush(pairs.flat());
    columns.rotate(pairs, orthogonalityTolerance(columns.all.count));
    for (const block of pairs.flat()) {
      this.lengths.set(columns.normalize(block), block.from);
      this.orthogonal.delete(block);
    }
  }
}

/** Makes the columns nearly orthogonal. With ℓ blocks, ℓ − 1 steps count as a sweep. */
export function blockSweeps(ws: Workspace, columns: Columns, options: BlockOptions): Outcome {
  if (columns.all.count < 2) return { sweeps: 0, info: 0 };
  const steps = new BlockSteps(ws, columns, options);
  const { exchange } = steps;
  let isWorthwhile = true;
  const treat = (pairs: BlockPair[]) => Number((isWorthwhile = ws.frame(() => steps.step(pairs))));
  // The heaviest pairs come first, so a step of them that is not worthwhile ends the sweeps.
  const choose = () => (isWorthwhile ? dynamicStep(ws, exchange, columns.matrix) : []);
  const outcome = runSweeps(() => {
    const ordering = options.cyclic ? roundRobin(exchange.count) : dynamicSweep(exchange, choose);
    return sweepBlocks(exchange, ordering, [], treat) > 0 && (options.cyclic || isWorthwhile);
  }, BLOCK_SWEEPS);
  steps.updater.flush();
  return outcome;
}

/** The entries of scratch that `blockSweeps` takes for n columns. */
export function blockSweepsScratch(n: number, { size, byCsd }: BlockOptions): number {
  const blocks = partition(n, size || largestBlock(n));
  const half = blocks[0].count;
  const forPair = 4 * half * half + tridiagonalDivideScratch(2 * half);
  const forCsd = byCsd ? n * half + 6 * half * half + csdScratch(2 * half, half, half, 1, 4, false) : 0;
  return (
    4 * n * half +
    blocks.length * eigenWork(half + 1) +
    2 * n +
    Math.max(forPair, n * n, 2 * n * blocks.length * (size ? 1 : 2 ** HALVINGS)) +
    forCsd
  );
}

/** The SVD of a matrix of any shape and scale, which is destroyed. */
export function blockJacobiSvd(ws: Workspace, a: Matrix, svd: Svd, options: BlockOptions): Outcome {
  const factor = scaleSafely(a);
  const outcome = jacobiSvd(ws, a, svd, { start: (columns) => blockSweeps(ws, columns, options) });
  svd.s.set(svd.s.map((value) => value / factor));
  return outcome;
}

export const blockJacobiScratch = (m: number, n: number, options: BlockOptions): number =>
  jacobiScratch(m, n) + blockSweepsScratch(Math.min(m, n), options);
