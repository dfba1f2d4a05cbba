import type { Operand } from '../../core/matrix.js';
import { complex, real } from './binaries/kernels.js';
import { type Binary, compile, type Exports } from './module.js';

const PAGE = 65536;
const MOST_PAGES = 65536;
const LEAST_PAGES = 2048;
/** Enough that small problems never grow the memory. */
const FIRST_PAGES = 24;
/** A thread's private area. It holds the packed operands of a product, or a panel for rotations. */
export const SCRATCH_BYTES = 7 * PAGE;
/** Address zero means "no vector" to the kernels, so nothing lives there. */
export const scratchAddress = (thread: number): number => 64 + thread * SCRATCH_BYTES;

/** The threads that share a heap: see `threads/pool.ts`. */
export interface Team {
  /** Stand-ins for a module's exports, which queue each call. */
  recorder(binary: Binary): Exports;
  /** Lets the workers start on the queued calls. */
  publish(): void;
  /** Runs the queued calls in any order, and returns when all have ended. */
  runQueued(): void;
  /** Throws if a worker has died. */
  checkAlive(): void;
  stop(): void;
}

/** A shared memory reserves its whole maximum at once, which some hosts refuse, so smaller ones are tried in turn. */
function newMemory(shared: boolean, maximum: number = MOST_PAGES): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: FIRST_PAGES, maximum, shared });
  } catch (error) {
    if (!shared || maximum <= LEAST_PAGES) throw error;
    return newMemory(shared, maximum / 2);
  }
}

/** The WebAssembly memory that large problems are copied into, with the kernels that work on it. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  /** The real kernels, then the complex ones. */
  readonly kernels: readonly Exports[];
  /** The first double that is free for matrices. */
  readonly base: number;
  doubles: Float64Array;
  team: Team | undefined = undefined;
  private readonly instances = new Map<Binary, Exports>();

  constructor(
    readonly threads: number = 1,
    memory?: WebAssembly.Memory,
  ) {
    this.memory = memory ?? newMemory(threads > 1);
    this.doubles = new Float64Array(this.memory.buffer);
    this.base = scratchAddress(threads) / 8;
    this.kernels = [this.instance(real), this.instance(complex)];
    if (!this.reserve(0)) throw new RangeError(`no memory for ${threads} threads`);
  }

  /** The exports of an embedded module, working on this memory. */
  instance(binary: Binary): Exports {
    let instance = this.instances.get(binary);
    if (!instance) {
      const imports = { env: { memory: this.memory } };
      instance = new WebAssembly.Instance(compile(binary, this.threads > 1), imports).exports as Exports;
      instance.setScratch?.(scratchAddress(0));
      this.instances.set(binary, instance);
    }
    return instance;
  }

  /** Makes room for `count` doubles, if it can. This voids all views, so it happens between calls only. */
  reserve(count: number): boolean {
    const missing = this.base + count - this.doubles.length;
    if (missing <= 0) return true;
    try {
      this.memory.grow(Math.ceil((8 * missing) / PAGE));
    } catch {
      return false;
    }
    this.doubles = new Float64Array(this.memory.buffer);
    return true;
  }
}

/** The one heap of all calls, while there is one. */
export const current: { heap: Heap | undefined } = { heap: undefined };

/** Whether the SIMD kernels can reach a view. */
export function inHeap(a: Operand): boolean {
  return a.data === current.heap?.doubles;
}
