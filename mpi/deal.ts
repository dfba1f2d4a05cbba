// From each rank's columns to its share of the factors: deal out blocks, sweep, and deal the sorted columns back.
import { Matrix, viewOf } from '../easy/matrix.js';
import { crossover } from '../lib/core/crossovers.js';
import type { Matrix as View } from '../lib/core/matrix.js';
import { footprint, type Workspace } from '../lib/core/workspace.js';
import { blockedScratch } from '../lib/jacobi/hari-zimmermann/blocked.js';
import { orthogonalizeAcross } from '../lib/jacobi/hari-zimmermann/distributed.js';
import { type Factors, matricesOf } from '../lib/jacobi/hari-zimmermann/pointwise.js';
import { BROKEN } from '../lib/jacobi/hermitian/convergence.js';
import type { Outcome } from '../lib/jacobi/sweeps.js';
import { withWorkspace } from '../lib/kernels/execution.js';
import { columnLengths, normalizeColumns } from '../lib/primitives/dense/columns.js';
import { maxAbs } from '../lib/primitives/dense/entries.js';
import { divideByPowers, equilibrateColumns, exponentOf, timesPower } from '../lib/primitives/dense/exponents.js';
import { range, sortedOrder } from '../lib/primitives/dense/permutations.js';
import { EPSILON } from '../lib/core/scalars.js';
import type { Shares } from './agreement.js';
import type { Communicator } from './communicator.js';
import { completeAcross } from './completion.js';
import { AcrossRanks } from './ranks.js';
import type { Place } from './transfer.js';

/** Columns in a block, at most. */
const blockSize = crossover(48, 2);

/** A·z = u·diag(values), and with a B, B·z = v. The values descend, and are whole on every rank. */
export interface Decomposition extends Outcome {
  readonly values: Float64Array;
  readonly u: Matrix;
  readonly v?: Matrix;
  readonly z: Matrix;
}

const pairUp = (sources: Place[], targets: Place[]) => sources.map((from, j) => ({ from, to: targets[j], count: 1 }));

/** Scales B's columns to one size, and A as a whole into range. Returns the powers of two that were taken out. */
function prescale(exchange: AcrossRanks, { f, g }: Factors): { columns: number[]; common: number } {
  const columns = g ? equilibrateColumns(g) : new Array<number>(f.cols).fill(0);
  const powers = columns.map((exponent, j) => exponentOf(maxAbs(f.col(j))) - exponent).filter(Number.isFinite);
  const [most, least] = [1, -1].map(
    (sign) => sign * exchange.max(powers.reduce((x, y) => Math.max(x, sign * y), -Infinity)),
  );
  const common = Number.isFinite(most) ? Math.max(Math.round((most + least) / 2), most - 900) : 0;
  divideByPowers(f, (_, j) => columns[j] + common);
  return { columns, common };
}

/** One number for each of the n columns, from those of the columns that this rank holds. */
function gatherValues(communicator: Communicator, places: Place[], local: ArrayLike<number>): Float64Array {
  return communicator.reduce(
    'sum',
    Float64Array.from(places, ({ rank, column }) => (rank === communicator.rank ? local[column] : 0)),
  );
}

function solve(
  ws: Workspace,
  communicator: Communicator,
  exchange: AcrossRanks,
  { matrices, widths }: Shares,
): Decomposition {
  const given = widths.flatMap((width, rank) => range(width).map((column) => ({ rank, column })));
  const [dealt, n] = [exchange.placesOfColumns, given.length];
  const [f, g] = matrices.map((a) => {
    const share = ws.matrix(a.rows, exchange.columns);
    exchange.transfers.run(pairUp(given, dealt), viewOf(a), share);
    return share;
  });
  const factors = { f, g: g as View | undefined, z: ws.matrix(n, exchange.columns) };
  const { columns, common } = prescale(exchange, factors);
  const exponents = gatherValues(communicator, dealt, columns);
  dealt.forEach(({ rank, column }, j) => rank === communicator.rank && factors.z.set(j, column, 1));
  const hasZeroColumn = g && gatherValues(communicator, dealt, columnLengths(g)).includes(0);
  let outcome = hasZeroColumn ? { sweeps: 0, info: BROKEN } : orthogonalizeAcross(ws, exchange, factors);

  const found = exchange.placesOfColumns;
  // B·z has unit columns, so a long z shows that B is singular to within rounding.
  if (
    g &&
    !gatherValues(communicator, found, columnLengths(factors.z)).every((length) => length * g.rows * EPSILON < 1)
  ) {
    outcome = { ...outcome, info: BROKEN };
  }
  const lengths = gatherValues(communicator, found, columnLengths(f));
  const order = sortedOrder(lengths, 'falling');
  const moves = pairUp(
    order.map((j) => found[j]),
    given,
  );
  const [u, ...others] = matricesOf(factors).map((share) => {
    const result = new Matrix(share.rows, widths[communicator.rank], share.width === 2);
    exchange.transfers.run(moves, share, viewOf(result));
    return result;
  });
  const z = others.pop()!;
  normalizeColumns(viewOf(u));
  if (g) divideByPowers(viewOf(z), (i) => exponents[i]);
  const first = widths.slice(0, communicator.rank).reduce((x, y) => x + y, 0);
  if (outcome.info === 0) completeAcross(exchange, viewOf(u), first, lengths.filter(Boolean).length, n);
  return { ...outcome, values: Float64Array.from(order, (j) => timesPower(lengths[j], common)), u, v: others[0], z };
}

export function decompose(communicator: Communicator, shares: Shares): Decomposition {
  const n = shares.widths.reduce((x, y) => x + y);
  const exchange = new AcrossRanks(communicator, n, blockSize());
  const { columns, count, widest } = exchange;
  const [heights, width] = [
    [n, ...shares.matrices.map(({ rows }) => rows)],
    shares.matrices[0].complex ? 2 : 1,
  ] as const;
  const [all, most] = [heights.reduce((x, y) => x + y), Math.max(...heights)];
  const held = heights.reduce((sum, rows) => sum + footprint(rows, columns, width), 0);
  const scratch = blockedScratch(all + 32, most + 16, columns, widest) + (most + columns + count + 32) * (count + 1);
  return withWorkspace(width, held, width * scratch + 4096, (ws) => solve(ws, communicator, exchange, shares));
}
