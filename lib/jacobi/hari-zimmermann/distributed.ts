// The SVD and the GSVD by blocked sweeps on columns that may lie in several processes. No step needs a whole matrix, so
// there is no preconditioner. Sweeps on the Gram matrices keep small values accurate without one.
import type { Workspace } from '../../core/workspace.js';
import { columnLengths } from '../../primitives/dense/columns.js';
import { type Block, columnsOf } from '../blocks.js';
import { dynamicStep, dynamicSweep } from '../dynamic-ordering.js';
import { type Exchange, heldBlocks } from '../exchange.js';
import { type Departure, sweepUntil } from '../hermitian/convergence.js';
import { roundRobin } from '../orderings.js';
import { orthogonalityTolerance, type Outcome } from '../sweeps.js';
import { sweepBlocked } from './blocked.js';
import type { Factors } from './pointwise.js';
import { floorFor, hasSafeSquare, shortestOf, tidyColumns } from './upkeep.js';

/** The cosine from which cyclic sweeps take over from the dynamic ordering: they test every pair. */
const NEARLY_ORTHOGONAL = 1e-2;
/** Sweeps after which they take over in any case. */
const DYNAMIC_SWEEPS = 12;
/** Every process takes part in weighing every pair, which beyond this many blocks costs more than it saves. */
const DYNAMIC_BLOCKS = 128;

/** Makes the columns of F orthogonal and those of G orthonormal. Without G, the first sweeps are dynamically ordered. */
export function orthogonalizeAcross(ws: Workspace, exchange: Exchange, factors: Factors): Outcome {
  const { f, g } = factors;
  const tolerance = orthogonalityTolerance(Math.max(f.rows, g?.rows ?? 0));
  const held = (): Block[] => [...heldBlocks(exchange).values()];
  const lengths = () => Float64Array.from(held().flatMap((block) => [...columnLengths(columnsOf(f, block))]));
  const floor = floorFor(-exchange.max(-shortestOf(lengths())), tolerance);
  const tidy = () => held().forEach((block) => tidyColumns(factors, block, floor));
  const choose = () =>
    dynamicStep(
      ws,
      exchange,
      f,
      columnLengths(f).map((length) => (length > 1e-300 ? 1 / length : 0)),
    );
  const mayChoose = !g && exchange.count > 2 && exchange.count <= DYNAMIC_BLOCKS;
  let [done, departure]: [number, Departure] = [0, 1];
  const outcome = sweepUntil(tolerance, () => {
    tidy();
    const innerSweeps = exchange.max(Number(!lengths().every(hasSafeSquare))) > 0 ? 0 : 1;
    const isDynamic = mayChoose && done++ < DYNAMIC_SWEEPS && departure > NEARLY_ORTHOGONAL;
    const steps = isDynamic ? dynamicSweep(exchange, choose) : roundRobin(exchange.count);
    departure = sweepBlocked(ws, exchange, steps, factors, { tolerance, innerSweeps });
    // A dynamic sweep may have passed over some pairs, so it proves nothing.
    return isDynamic ? Math.max(departure, NEARLY_ORTHOGONAL) : departure;
  });
  tidy();
  return outcome;
}
