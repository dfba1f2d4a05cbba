// The workers that share the kernels.
import { workerProgram, type WorkerSetup } from './queue.js';
import { hasWorkers, launch, NO_WORKERS } from './worker.js';

export interface Spawned {
  /** Rejects if the worker dies before it is ready. */
  readonly ready: Promise<unknown>;
  terminate(): void;
}

/** Why threads cannot run here, if they cannot. */
export function obstacle(): string | undefined {
  if (typeof WebAssembly === 'undefined') return 'there is no WebAssembly';
  if (typeof SharedArrayBuffer === 'undefined' || globalThis.crossOriginIsolated === false) {
    return 'there is no shared memory: a page must be cross-origin isolated';
  }
  if (!hasWorkers()) return NO_WORKERS;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
  } catch {
    return "a page's main thread may not wait for others: call from inside a worker";
  }
  return undefined;
}

export function spawn(setup: WorkerSetup, onDeath: (cause: string) => void): Spawned {
  let started: (value: unknown) => void;
  let failed: (error: Error) => void;
  const ready = new Promise((resolve, reject) => ([started, failed] = [resolve, reject]));
  const worker = launch(
    `port.onmessage = ({ data }) => (${workerProgram()})(data, () => port.postMessage(0));`,
    () => started(worker.keepAlive(false)),
    (cause) => {
      failed(new Error(cause));
      onDeath(cause);
    },
  );
  worker.post(setup);
  return { ready, terminate: worker.terminate };
}
