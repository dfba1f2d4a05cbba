// Sweeps of the one-sided Hari–Zimmermann method, on a pair (F, G) in which G has unit columns.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { identity, maxAbs } from '../dense/entries.js';
import { type BlockPair, gatherColumns, multiplyPairs, partition, scatterColumns } from '../jacobi/blocks.js';
import { modulusStep } from '../jacobi/orderings.js';
import { axpy, concurrently, copy, dot, gemm, norm, scale } from '../kernels/index.js';
import { Columns } from './columns.js';
import { congruenceBlock } from './crossovers.js';
import { applyStep, hariZimmermannStep } from './steps.js';
import { type Departure, sweepPairs } from './sweeps.js';
import { sweepElements } from './two-sided.js';

/** A transformation with larger entries cancels too much to be applied in one piece. */
const LARGEST_GROWTH = 4;
/** The cosine at which one step reaches that growth. */
const NEARLY_PARALLEL = 0.97;

/** Scales column j of both matrices so that G's has norm 1. */
export function normalizeColumn(f: Matrix, g: Matrix, j: number): void {
  const factor = 1 / norm(g.col(j));
  scale(factor, f.col(j));
  scale(factor, g.col(j));
}

function orthogonalizePair(columns: Columns, g: Matrix, i: number, j: number, tolerance: number): Departure {
  const { f, norms } = columns;
  let cosine = dot(g.col(i), g.col(j));
  const found = Math.min(1, cosine.abs);
  if (found > NEARLY_PARALLEL) {
    // The shear alone is backward stable, however small the angle.
    const [kept, sheared, factor] = norms[i] <= norms[j] ? [i, j, cosine] : [j, i, cosine.conj];
    for (const matrix of [f, g]) axpy(factor.scaled(-1), matrix.col(kept), matrix.col(sheared));
    normalizeColumn(f, g, sheared);
    columns.measure(sheared);
    cosine = dot(g.col(i), g.col(j));
  }
  const off = columns.cosine(i, j);
  const departure = Math.max(found, Math.min(1, off.abs));
  if (departure <= tolerance) return departure;
  const pivot = columns.pivot(i, j, off);
  if (!pivot || !(cosine.abs < 1)) return Infinity;
  const step = hariZimmermannStep(pivot, cosine, tolerance);
  applyStep(step, f, i, j);
  applyStep(step, g, i, j);
  columns.measure(i);
  columns.measure(j);
  return departure;
}

export function sweepPointwise(ws: Workspace, f: Matrix, g: Matrix, tolerance: number): Departure {
  const columns = new Columns(ws, f, [g]);
  return sweepPairs(f.cols, 'de-rijk', columns.pivoting(), (i, j) => orthogonalizePair(columns, g, i, j, tolerance));
}

/** The Gram matrices of some pairs of block columns, spread over the threads. */
function gramMatrices(ws: Workspace, a: Matrix, pairs: BlockPair[]): Matrix[] {
  const grams = pairs.map(([p, q]) => ws.matrix(p.count + q.count, p.count + q.count));
  concurrently(() =>
    pairs.forEach(([p, q], k) => {
      const [x, y] = [a.columns(p.from, p.count), a.columns(q.from, q.count)];
      gemm(1, x.h, x, 0, grams[k].block(0, 0, p.count, p.count));
      gemm(1, x.h, y, 0, grams[k].block(0, p.count, p.count));
      gemm(1, y.h, y, 0, grams[k].block(p.count, p.count));
    }),
  );
  pairs.forEach(([p], k) =>
    copy(grams[k].block(0, p.count, p.count).h, grams[k].block(p.count, 0, undefined, p.count)),
  );
  return grams;
}

/** The pointwise method on two block columns, for where their Gram matrices say too little. */
function treatPointwise(ws: Workspace, f: Matrix, g: Matrix, pair: BlockPair, tolerance: number): Departure {
  return ws.frame(() => {
    const [x, y] = [gatherColumns(ws, f, pair), gatherColumns(ws, g, pair)];
    const departure = sweepPointwise(ws, x, y, tolerance);
    scatterColumns(x, f, pair);
    scatterColumns(y, g, pair);
    return departure;
  });
}

/** Gives each of some disjoint pairs of blocks one two-sided sweep on its Gram matrices. */
function treatBlocks(ws: Workspace, f: Matrix, g: Matrix, pairs: BlockPair[], tolerance: number): Departure {
  const [a, b] = [gramMatrices(ws, f, pairs), gramMatrices(ws, g, pairs)];
  const moved: BlockPair[] = [];
  const factors: Matrix[] = [];
  const departures = pairs.map((pair, k) => {
    const v = identity(ws, a[k].cols);
    const departure = sweepElements({ a: a[k], b: b[k], v }, 'de-rijk', tolerance);
    if (departure <= tolerance) return departure;
    if (!(departure <= 1 && maxAbs(v) <= LARGEST_GROWTH)) return treatPointwise(ws, f, g, pair, tolerance);
    moved.push(pair);
    factors.push(v);
    return departure;
  });
  multiplyPairs(ws, f, moved, factors);
  multiplyPairs(ws, g, moved, factors);
  return Math.max(0, ...departures);
}

/** Novaković and Singer's block-oriented sweep. The squares of F's column norms must be in range. */
export function sweepBlocked(ws: Workspace, f: Matrix, g: Matrix, tolerance: number): Departure {
  const blocks = partition(f.cols, congruenceBlock());
  let departure = 0;
  for (let t = 0; t < blocks.length; t++) {
    const pairs = modulusStep(blocks.length, t).map(([i, j]): BlockPair => [blocks[i], blocks[j]]);
    departure = Math.max(
      departure,
      ws.frame(() => treatBlocks(ws, f, g, pairs, tolerance)),
    );
  }
  return departure;
}
