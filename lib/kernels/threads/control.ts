import { current, Heap } from '../simd/heap.js';
import { Pool } from './pool.js';
import { obstacle } from './spawn.js';

export interface ThreadStatus {
  /** The threads now in use, the calling one included. */
  threads: number;
  /** Why there is only one, if more were asked for. */
  reason?: string;
}

const MOST_THREADS = 256;

/** Counts starts and stops, so that a start which another call overtook stands down. */
let requests = 0;
/** The collector is slow to take shared memory, so until it does, the last one is used again. */
let lastShared: WeakRef<WebAssembly.Memory> | undefined;

/** Ends the workers, if there are any, and lets go of the WebAssembly memory. */
export function stopThreads(): void {
  requests++;
  if (current.heap?.team) lastShared = new WeakRef(current.heap.memory);
  current.heap?.team?.stop();
  current.heap = undefined;
}

/**
 * Shares the large SIMD kernels among `n` threads: the calling one, and n − 1 workers. Calls stay synchronous, their
 * results are the same to the bit for any n, and idle workers do not keep a process alive. Where threads cannot run,
 * the result says why, and everything works on one.
 */
export async function startThreads(n: number): Promise<ThreadStatus> {
  if (!Number.isInteger(n) || n < 1 || n > MOST_THREADS) {
    throw new RangeError(`startThreads: n is ${String(n)}, but must be a whole number from 1 to ${MOST_THREADS}`);
  }
  stopThreads();
  if (n === 1) return { threads: 1 };
  const reason = obstacle();
  if (reason) return { threads: 1, reason };

  const request = requests;
  let pool: Pool | undefined;
  try {
    const heap = new Heap(n, lastShared?.deref());
    lastShared = undefined;
    heap.team = pool = new Pool(heap);
    await pool.start();
    if (request !== requests) throw new Error('a later startThreads or stopThreads took over');
    current.heap = heap;
    return { threads: n };
  } catch (error) {
    pool?.stop();
    return { threads: current.heap?.threads ?? 1, reason: `the workers did not start: ${(error as Error).message}` };
  }
}
