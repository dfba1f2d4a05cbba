// The queue of kernel calls that the threads share, and the program that each worker runs on it.

/** Places among the counters. The first three only grow, and wrap around: calls queued, claimed and finished. */
export const QUEUED = 0;
export const CLAIMED = 16;
export const FINISHED = 32;
export const FAILED = 48;
export const SLEEPING = 49;
export const STOPPED = 50;
export const COUNTERS = 64;

/** A call is its module's place and length among the binaries, the export's index, then the arguments. */
export const HEADER = 3;
export const CALL_SIZE = 24;
export const CAPACITY = 256;

/** Looks at the queue before a thread sleeps. The steps of a reduction come too fast to wake a thread for each. */
export const SPINS = 50_000;

export interface WorkerSetup {
  readonly memory: WebAssembly.Memory;
  readonly counters: Int32Array;
  readonly calls: Float64Array;
  /** The modules in use. A worker cannot get messages while it waits, so it compiles them from here. */
  readonly binaries: Uint8Array;
  readonly scratch: number;
}

/** A function of a `WorkerSetup` and a way to report that it is ready. It is text, so that no bundler need know of it. */
export const workerProgram = (): string => `({ memory, counters, calls, binaries, scratch }, ready) => {
  const modules = new Map();
  const exportsAt = (place, length) => {
    if (!modules.has(place)) {
      const module = new WebAssembly.Module(binaries.slice(place, place + length));
      const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
      kernels.setScratch?.(scratch);
      modules.set(place, Object.values(kernels));
    }
    return modules.get(place);
  };
  ready();
  try {
    for (let idle = 0; !Atomics.load(counters, ${STOPPED}); ) {
      const next = Atomics.load(counters, ${CLAIMED});
      if (next === Atomics.load(counters, ${QUEUED})) {
        if (++idle < ${SPINS}) continue;
        Atomics.add(counters, ${SLEEPING}, 1);
        Atomics.wait(counters, ${QUEUED}, next);
        Atomics.sub(counters, ${SLEEPING}, 1);
      } else if (Atomics.compareExchange(counters, ${CLAIMED}, next, next + 1) === next) {
        const at = (next & ${CAPACITY - 1}) * ${CALL_SIZE};
        exportsAt(calls[at], calls[at + 1])[calls[at + 2]](...calls.subarray(at + ${HEADER}, at + ${CALL_SIZE}));
        Atomics.add(counters, ${FINISHED}, 1);
        Atomics.notify(counters, ${FINISHED});
      }
      idle = 0;
    }
  } catch (error) {
    Atomics.store(counters, ${FAILED}, 1);
    throw error;
  }
}`;
