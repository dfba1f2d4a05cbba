// The dynamic ordering of Bečka, Okša and Vajteršic, with the cheap weights that Kudo and Yamamoto studied with them.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { gemm, norm } from '../kernels/index.js';
import { normalizeColumns, scaleColumns } from '../primitives/dense/columns.js';
import { product } from '../primitives/dense/products.js';
import { columnsOf } from './blocks.js';
import { type Exchange, heldBlocks } from './exchange.js';
import { heaviestPairs, type Pair } from './orderings.js';

/**
 * The pairs of a step, by the weights ‖Xᵢᴴ·Xⱼ·e‖ / (‖Xᵢ·e‖·‖Xⱼ·e‖) with e all ones, which one product gives. X is x with
 * its columns multiplied by `factors`. The weights choose well, but are unsafe as a test of convergence.
 */
export function dynamicStep(ws: Workspace, exchange: Exchange, x: Matrix, factors?: Float64Array): Pair[] {
  const { count } = exchange;
  if (count === 2) return [[0, 1]];
  return ws.frame(() => {
    const held = heldBlocks(exchange);
    const [e, sums, weights] = [ws.vector(x.cols), ws.matrix(x.rows, count), ws.matrix(count, count, 1)];
    for (let j = 0; j < x.cols; j++) e.set(j, 0, factors?.[j] ?? 1);
    held.forEach((block, k) => gemm(1, columnsOf(x, block), e.col(0, block.from, block.count), 0, sums.col(k)));
    exchange.sum(sums);
    const sizes = normalizeColumns(sums);
    const overlaps = product(ws, x.h, sums);
    if (factors) scaleColumns(overlaps.t, factors);
    held.forEach((block, i) => {
      for (let j = i + 1; j < count; j++)
        weights.set(i, j, norm(overlaps.col(j, block.from, block.count)) / sizes[i] || 0);
    });
    exchange.sum(weights);
    // An estimate of zero proves nothing, so such blocks pair off too.
    return heaviestPairs(count, (i, j) => weights.get(i, j) || Number.MIN_VALUE);
  });
}

/** A sweep's worth of steps, each chosen when the one before is done. */
export function* dynamicSweep(exchange: Exchange, choose: () => Pair[]): Iterable<Pair[]> {
  for (let step = 1; step < exchange.count; step++) yield choose();
}
