import { current, type Heap, scratchAddress, type Team } from '../simd/heap.js';
import { type Binary, decode, type Exports } from '../simd/module.js';
import { CALL_SIZE, CAPACITY, CLAIMED, COUNTERS, FAILED, FINISHED, HEADER, QUEUED } from './queue.js';
import { SLEEPING, SPINS, STOPPED } from './queue.js';
import { spawn, type Spawned } from './spawn.js';

const BINARY_BYTES = 2 ** 18;
const NAP_MS = 50;
/** A worker that is killed cannot say so. It is given up after this long, and twenty times our own share's time. */
const PATIENCE_MS = 10_000;

/** Workers that take kernel calls from one queue. The calling thread takes its share too. */
export class Pool implements Team {
  private readonly counters = new Int32Array(new SharedArrayBuffer(4 * COUNTERS));
  private readonly calls = new Float64Array(new SharedArrayBuffer(8 * CALL_SIZE * CAPACITY));
  private readonly binaries = new Uint8Array(new SharedArrayBuffer(BINARY_BYTES));
  private binariesEnd = 0;
  private readonly recorders = new Map<Binary, Exports>();
  /** The calls not yet run, as this thread would make them. */
  private pending: (() => void)[] = [];
  /** The count of all the calls before those. */
  private first = 0;
  private readonly workers: Spawned[] = [];
  private death: string | undefined = undefined;

  constructor(private readonly heap: Heap) {}

  async start(): Promise<void> {
    const { heap, counters, calls, binaries } = this;
    for (let thread = 1; thread < heap.threads; thread++) {
      const setup = { memory: heap.memory, counters, calls, binaries, scratch: scratchAddress(thread) };
      const worker = spawn(setup, (cause) => (this.death ??= cause));
      // If a later spawn throws, nobody else waits for this one.
      worker.ready.catch(() => {});
      this.workers.push(worker);
    }
    await Promise.all(this.workers.map(({ ready }) => ready));
  }

  stop(): void {
    Atomics.store(this.counters, STOPPED, 1);
    for (const worker of this.workers) worker.terminate();
  }

  recorder(binary: Binary): Exports {
    let recorder = this.recorders.get(binary);
    if (recorder) return recorder;
    const bytes = decode(binary, true);
    const place = this.binariesEnd;
    this.binaries.set(bytes, place);
    this.binariesEnd += bytes.length;
    const entries = Object.entries(this.heap.instance(binary)).map(([name, kernel], index) => [
      name,
      (...args: number[]) => this.enqueue(place, bytes.length, index, args, () => kernel(...args)),
    ]);
    this.recorders.set(binary, (recorder = Object.fromEntries(entries) as Exports));
    return recorder;
  }

  publish(): void {
    const { counters, pending } = this;
    Atomics.store(counters, QUEUED, this.first + pending.length);
    if (Atomics.load(counters, SLEEPING) > 0) Atomics.notify(counters, QUEUED);
  }

  runQueued(): void {
    const { counters, pending, first } = this;
    if (pending.length === 0) return;
    this.publish();
    const end = (first + pending.length) | 0;
    this.pending = [];
    this.first = end;
    if (Atomics.load(counters, FINISHED) === end) return;
    const start = performance.now();
    for (let next; (next = Atomics.load(counters, CLAIMED)) !== end;) {
      if (Atomics.compareExchange(counters, CLAIMED, next, next + 1) !== next) continue;
      pending[(next - first) | 0]();
      Atomics.add(counters, FINISHED, 1);
    }
    this.awaitFinished(end, PATIENCE_MS + 20 * (performance.now() - start));
  }

  checkAlive(): void {
    if (this.death === undefined && Atomics.load(this.counters, FAILED)) this.death = 'a kernel failed in it';
    if (this.death === undefined) return;
    // The memory goes too, in case a worker that was given up still writes to it.
    this.stop();
    current.heap = undefined;
    throw new Error(`lapack-ts: a worker thread died (${this.death}). Later calls run on one thread.`);
  }

  private enqueue(place: number, length: number, index: number, args: number[], run: () => void): void {
    const at = ((this.first + this.pending.length) & (CAPACITY - 1)) * CALL_SIZE;
    this.calls[at] = place;
    this.calls[at + 1] = length;
    this.calls[at + 2] = index;
    for (let i = 0; i < args.length; i++) this.calls[at + HEADER + i] = args[i];
    if (this.pending.push(run) === CAPACITY) this.runQueued();
  }

  /** Counts naps, not the clock, which also runs while the whole process is suspended. */
  private awaitFinished(end: number, patience: number): void {
    for (let spins = 0, waited = 0, seen; (seen = Atomics.load(this.counters, FINISHED)) !== end;) {
      if (++spins < SPINS) continue;
      if (Atomics.wait(this.counters, FINISHED, seen, NAP_MS) === 'timed-out') waited += NAP_MS;
      if (waited > patience) this.death = 'it stopped answering';
      this.checkAlive();
    }
  }
}
