// Runs in the browser, on the page or in a worker: one CSD before the threads start, and the same one after.
import { lastRun, startThreads, stopThreads, type ThreadStatus } from 'lapack-ts';
import { csd } from 'lapack-ts/easy';

export interface Report {
  started: ThreadStatus;
  ran: ReturnType<typeof lastRun>;
  /** Whether the factors were the same to the bit. */
  same: boolean;
  /** What this thread added to each counter of the queue, which tells whether it did all the work itself. */
  added: Record<number, number>;
}

/** Large enough for the threads to share, and for their memory to grow. */
const N = 500;
const REPEATS = 2;
const sineTransform = Array.from({ length: N }, (_, i) =>
  Array.from({ length: N }, (_, j) => Math.sqrt(2 / (N + 1)) * Math.sin((Math.PI * (i + 1) * (j + 1)) / (N + 1))),
);

function factors(): number[] {
  const { u, theta, vt } = csd(sineTransform, N / 2, N / 2);
  return [...u.data, ...theta, ...vt.data];
}

function watchCounters(): Report['added'] {
  const [added, { add, store }] = [{} as Report['added'], Atomics];
  Atomics.add = ((counters: Int32Array, at: number, value: number) => {
    added[at] = (added[at] ?? 0) + value;
    return add(counters, at, value);
  }) as typeof add;
  Atomics.store = ((counters: Int32Array, at: number, value: number) =>
    store(counters, at, (added[at] = value))) as typeof store;
  return added;
}

export async function compare(): Promise<Report> {
  const [alone, added] = [factors(), watchCounters()];
  const started = await startThreads(2);
  const same = Array.from({ length: REPEATS }, factors).every((shared) => shared.every((x, at) => x === alone[at]));
  const ran = lastRun();
  stopThreads();
  return { started, ran, same, added };
}

if (typeof document === 'undefined') compare().then((report) => postMessage(report), reportError);
