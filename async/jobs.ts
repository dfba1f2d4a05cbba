// The one worker, and the calls that wait for it.
import { hasMatrixFields } from '../easy/base/forms.js';
import { Tensor } from '../easy/base/tensor.js';
import type { MatrixFields } from '../easy/base/input-types.js';
import { Matrix } from '../easy/matrix.js';
import { hasWorkers, launch, type Launched, NO_WORKERS } from '../lib/kernels/threads/worker.js';
import type { Control } from './control.js';
import { mapLeaves, type Reply, type Request } from './messages.js';
import { program } from './program.js';
import type { Snapshot } from './snapshot.js';

export interface Order extends Control {
  request: Request;
  snapshot: Snapshot;
}

interface Job extends Order {
  resolve(result: unknown): void;
  reject(reason: unknown): void;
  /** The last share that was reported. */
  share: number;
}

/** The first is running. */
const jobs: Job[] = [];
let worker: Launched | undefined;
/** The factorizations that this worker holds. */
const held = new Set<number>();

function revive(value: unknown): unknown {
  if (hasMatrixFields(value)) {
    const { rows, cols, complex, data } = value as MatrixFields;
    return new Matrix(rows, cols, complex, data);
  }
  const { shape, data } = Object(value);
  return Array.isArray(shape) && data ? new Tensor(shape, data) : value;
}

function stopWorker(): void {
  worker?.terminate();
  worker = undefined;
  held.clear();
}

function startWorker(): Launched {
  if (!hasWorkers()) throw new Error(`${jobs[0].request.name}: ${NO_WORKERS}`);
  const started: Launched = launch<Reply>(
    program(),
    (reply) => started === worker && hear(jobs[0], reply),
    (cause) => {
      if (started !== worker) return;
      stopWorker();
      if (jobs.length > 0) fail(jobs[0], new Error(`${jobs[0].request.name}: the worker stopped: ${cause}`));
    },
  );
  return started;
}

function runFirst(): void {
  if (jobs.length === 0) return worker?.keepAlive(false);
  const [{ request, snapshot }] = jobs;
  try {
    worker ??= startWorker();
    worker.keepAlive(true);
    const known = held.has(request.factorization ?? -1);
    // Arguments that may be posted again cannot be handed over.
    const once = !snapshot.callback && (request.factorization === undefined || request.solve);
    worker.post(known ? { ...request, args: [] } : request, once ? snapshot.buffers : []);
  } catch (error) {
    fail(jobs[0], error);
  }
}

function remove(job: Job): void {
  const place = jobs.indexOf(job);
  if (place >= 0) jobs.splice(place, 1);
  if (place === 0) runFirst();
}

function fail(job: Job, reason: unknown): void {
  job.reject(reason);
  remove(job);
}

/** A running call can be stopped only with its worker. */
function abort(job: Job, reason: unknown): void {
  if (job === jobs[0]) stopWorker();
  fail(job, reason);
}

function report(job: Job, share: number): void {
  if (share > job.share) job.onProgress?.((job.share = share));
}

function hear(job: Job, reply: Reply): void {
  const { request, snapshot } = job;
  try {
    if ('share' in reply) {
      // A call with a function runs twice.
      report(job, snapshot.callback ? (Math.sign(request.answers.size) + reply.share) / 2 : reply.share);
    } else if ('questions' in reply) {
      for (const parts of reply.questions) request.answers.set(String(parts), snapshot.callback!(...parts));
      if (job === jobs[0]) runFirst();
    } else if ('error' in reply) {
      const Kind = [TypeError, RangeError].find(({ name }) => name === reply.error.name) ?? Error;
      fail(job, new Kind(reply.error.message));
    } else {
      if (request.factorization !== undefined) held.add(request.factorization);
      report(job, 1);
      job.resolve(mapLeaves(reply.result, revive));
      remove(job);
    }
  } catch (error) {
    abort(job, error); // One of the caller's functions threw.
  }
}

/** Runs a call in the worker, after those that came before it. */
export function submit(order: Order): Promise<unknown> {
  const { signal } = order;
  let onAbort: () => void;
  const outcome = new Promise((resolve, reject) => {
    const job = { ...order, resolve, reject, share: 0 };
    signal?.addEventListener('abort', (onAbort = () => abort(job, signal.reason)));
    if (jobs.push(job) === 1) runFirst();
  });
  return outcome.finally(() => signal?.removeEventListener('abort', onAbort));
}

export function forget(factorization: number): void {
  if (held.delete(factorization)) worker?.post({ forget: factorization });
}
