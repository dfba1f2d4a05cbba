// Before any work, all ranks learn what each was given. So a fault on one is the same error on all, and none is left waiting.
import { toComplex } from '../easy/base/assemble.js';
import { borrowMatrix } from '../easy/base/input.js';
import type { MatrixLike } from '../easy/base/input-types.js';
import { Matrix } from '../easy/matrix.js';
import type { Communicator } from './communicator.js';

const CALLS = ['svd', 'gsvd', 'close'] as const;
export type CallName = (typeof CALLS)[number];

const KINDS = [Error, TypeError, RangeError];
const LONGEST_MESSAGE = 500;

/** This rank's columns of each matrix, and the number of columns that each rank has. */
export interface Shares {
  readonly matrices: Matrix[];
  readonly widths: number[];
}

/** Throws, on every rank, the error of the first rank that has one. */
function shareFault(communicator: Communicator, caller: CallName, fault: Error | undefined): void {
  const kinds = communicator
    .gather([
      fault
        ? 1 +
          Math.max(
            0,
            KINDS.findIndex(({ name }) => name === fault.name),
          )
        : 0,
    ])
    .flat();
  const rank = kinds.findIndex(Boolean);
  if (rank < 0) return;
  const text = rank === communicator.rank ? fault!.message.replace(`${caller}: `, '') : '';
  const codes = communicator.reduce(
    'sum',
    new Float64Array(LONGEST_MESSAGE).map((_, at) => text.charCodeAt(at) || 0),
  );
  throw new KINDS[kinds[rank] - 1](`${caller}: on rank ${rank}, ${String.fromCharCode(...codes.filter(Boolean))}`);
}

/** Throws on every rank unless all have made the same call. */
export function agreeOnCall(communicator: Communicator, caller: CallName): void {
  const calls = communicator.gather([CALLS.indexOf(caller)]).map(([index]) => CALLS[index]);
  const rank = calls.findIndex((name) => name !== calls[0]);
  if (rank > 0)
    throw new Error(`all ranks must make the same call, but rank 0 called ${calls[0]} and rank ${rank} ${calls[rank]}`);
}

function readShare(caller: CallName, inputs: Record<string, MatrixLike>): Matrix[] {
  const [a, b] = Object.entries(inputs).map(([name, input]) => borrowMatrix(caller, name, input));
  if (b && b.cols !== a.cols)
    throw new RangeError(`a has ${a.cols} columns and b has ${b.cols}, but they must have the same`);
  return b ? [a, b] : [a];
}

/** Checks the input of all ranks. A rank without columns may give any number of rows. */
export function agreeOnShares(
  communicator: Communicator,
  caller: CallName,
  inputs: Record<string, MatrixLike>,
): Shares {
  agreeOnCall(communicator, caller);
  let mine: Matrix[] = [];
  let fault: Error | undefined;
  try {
    mine = readShare(caller, inputs);
  } catch (error) {
    fault = error instanceof Error ? error : new Error(String(error));
  }
  shareFault(communicator, caller, fault);
  const shapes = communicator.gather([mine[0].cols, Number(mine.some((a) => a.complex)), ...mine.map((a) => a.rows)]);
  const widths = shapes.map(([cols]) => cols);
  const [n, first] = [widths.reduce((x, y) => x + y), Math.max(0, widths.findIndex(Boolean))];
  const complex = shapes.some(([, isComplex]) => isComplex);
  const matrices = Object.keys(inputs).map((name, k) => {
    const heights = shapes.map((shape) => shape[2 + k]);
    const rows = heights[first];
    const odd = heights.findIndex((height, rank) => widths[rank] > 0 && height !== rows);
    if (odd >= 0)
      throw new RangeError(
        `${caller}: on rank ${odd}, ${name} has ${heights[odd]} rows, but on rank ${first} it has ${rows}`,
      );
    if (rows < n)
      throw new RangeError(
        `${caller}: ${name} is ${rows}×${n} over all ranks, but must have no fewer rows than columns`,
      );
    return mine[k].cols === 0 ? new Matrix(rows, 0, complex) : complex ? toComplex(mine[k]) : mine[k];
  });
  return { matrices, widths };
}
