// How kernel calls reach WebAssembly: at once, or through the queue that the threads empty.
import { threadsFrom } from '../../core/crossovers.js';
import type { Width } from '../../core/matrix.js';
import { complex, real } from './binaries/kernels.js';
import { current } from './heap.js';
import type { Binary, Exports } from './module.js';

const state = { queueing: false };

/** The kernels that run at once. Those that return a value must be called through these. */
export function immediate(width: Width): Exports {
  return current.heap!.kernels[width - 1];
}

/** The kernels to call: inside `concurrently`, they queue their work. */
export function deferrable(width: Width): Exports {
  return state.queueing ? current.heap!.team!.recorder(width === 1 ? real : complex) : immediate(width);
}

/** The same for a module of special kernels. */
export function deferrableOf(binary: Binary): Exports {
  return state.queueing ? current.heap!.team!.recorder(binary) : current.heap!.instance(binary);
}

/**
 * Shares the `gemm` and other deferrable calls that `body` makes among the threads, if there are any. They run in any
 * order, so none may touch what another writes, and `body` must not read their results.
 */
export function concurrently(body: () => void): void {
  const team = current.heap?.team;
  if (!team || state.queueing) return body();
  state.queueing = true;
  try {
    body();
  } finally {
    state.queueing = false;
    team.runQueued();
  }
}

/**
 * Leaves the deferrable calls of `body` to the workers, if there are any, and goes on. It first waits for the last such
 * calls. Nothing else may touch what they write until `joinBackground`. `body` gets the number of workers.
 */
export function inBackground(body: (workers: number) => void): void {
  const team = current.heap?.team;
  if (!team || state.queueing) return body(1);
  team.runQueued();
  state.queueing = true;
  try {
    body(current.heap!.threads - 1);
  } finally {
    state.queueing = false;
    team.publish();
  }
}

export function joinBackground(): void {
  current.heap?.team?.runQueued();
}

/** Whether to split a call of this many multiplications. */
export function worthSharing(multiplications: number): boolean {
  return current.heap!.team !== undefined && !state.queueing && multiplications >= threadsFrom();
}

/** Gives each thread a slice of `length` rows or columns. */
export function inSlices(length: number, slice: (from: number, count: number) => void): void {
  const size = 8 * Math.ceil(length / (8 * current.heap!.threads));
  concurrently(() => {
    for (let from = 0; from < length; from += size) slice(from, Math.min(size, length - from));
  });
}
