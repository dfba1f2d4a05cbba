// Workers, in Node and in browsers.
import { workerProgram, type WorkerSetup } from './queue.js';

export interface Spawned {
  /** Rejects if the worker dies before it is ready. */
  readonly ready: Promise<unknown>;
  terminate(): void;
}

// A `node:` import would break browser bundlers.
const nodeThreads = () => globalThis.process?.getBuiltinModule?.('node:worker_threads');

/** Why threads cannot run here, if they cannot. */
export function obstacle(): string | undefined {
  if (typeof WebAssembly === 'undefined') return 'there is no WebAssembly';
  if (typeof SharedArrayBuffer === 'undefined' || globalThis.crossOriginIsolated === false) {
    return 'there is no shared memory: a page must be cross-origin isolated';
  }
  if (!nodeThreads() && typeof Worker === 'undefined') return 'there are no workers: Node must be 20.16 or later';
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
  const die = (cause: string): void => {
    failed(new Error(cause));
    onDeath(cause);
  };

  const threads = nodeThreads();
  if (threads) {
    const program = `const { workerData, parentPort } = require('node:worker_threads');
      (${workerProgram()})(workerData, () => parentPort.postMessage(0));`;
    const worker = new threads.Worker(program, { eval: true, workerData: setup, execArgv: [] });
    // Once it is ready, a worker does not keep the process alive.
    worker.once('message', () => started(worker.unref()));
    worker.on('error', (error) => die(error.message));
    worker.on('exit', (code) => die(`it exited with code ${code}`));
    return { ready, terminate: () => void worker.terminate() };
  }

  const program = `onmessage = ({ data }) => (${workerProgram()})(data, () => postMessage(0));`;
  const url = URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = (event) => started(event);
  worker.onerror = (event) => die(event.message || 'one did not load; a content security policy must allow blob:');
  worker.postMessage(setup);
  return { ready: ready.finally(() => URL.revokeObjectURL(url)), terminate: () => worker.terminate() };
}
