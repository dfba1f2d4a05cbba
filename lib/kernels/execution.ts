// Picks the kernels and the memory for one call.
import { simdFrom } from '../core/crossovers.js';
import type { Width } from '../core/matrix.js';
import { DOUBLE, type Precision } from '../core/precision.js';
import { settings } from '../core/settings.js';
import { Workspace } from '../core/workspace.js';
import { borrowed } from './borrowed.js';
import { current, Heap } from './simd/heap.js';

/** Memory of more doubles than this is held weakly between calls, so that the collector may take it. */
const LARGE = 2 ** 21;
/** A refusal of WebAssembly memory costs several full collections, so the next request waits this long. */
const RETRY_MS = 60_000;
const EMPTY = /* @__PURE__ */ new Float64Array(0);

let noWebAssemblyUntil = 0;
let smallArena = EMPTY;
let largeArena: WeakRef<Float64Array> | undefined;
let largeHeap: WeakRef<Heap> | undefined;
let lastOnSimd = false;
let lastBlas: string | undefined;
let running = false;

/**
 * What the last routine ran on. Routines without matrices, auxiliaries and workspace queries do not count. `blas` is the
 * native library that took its large kernels, if `useBlas` was in force.
 */
export function lastRun(): { kernels: 'simd' | 'portable'; threads: number; blas?: string } {
  const threads = (lastOnSimd && current.heap?.threads) || 1;
  return { kernels: lastOnSimd ? 'simd' : 'portable', threads, ...(lastBlas && { blas: lastBlas }) };
}

/** Sets what `lastRun` reports. */
export function noteRun(onSimd: boolean): void {
  if (running) return;
  lastOnSimd = onSimd;
  lastBlas = borrowed.blas?.library;
}

const weakly = <T extends object>(target: T): WeakRef<T> | undefined =>
  typeof WeakRef === 'function' ? new WeakRef(target) : undefined;

function heapWith(doubles: number): Heap | undefined {
  if (noWebAssemblyUntil > 0 && !current.heap && Date.now() < noWebAssemblyUntil) return undefined;
  try {
    current.heap ??= largeHeap?.deref() ?? new Heap();
  } catch (error) {
    // A lack of memory may pass; a missing or forbidden WebAssembly does not.
    noWebAssemblyUntil = error instanceof RangeError ? Date.now() + RETRY_MS : Infinity;
    return undefined;
  }
  current.heap.team?.checkAlive();
  return current.heap.reserve(doubles) ? current.heap : undefined;
}

function releaseLargeHeap(): void {
  const { heap } = current;
  // Workers hold on to shared memory, so that goes at `stopThreads`.
  if (!heap || heap.team || heap.doubles.length <= LARGE) return;
  if (largeHeap?.deref() !== heap) largeHeap = weakly(heap);
  current.heap = undefined;
}

function arenaWith(doubles: number): Float64Array {
  if (doubles <= LARGE) return smallArena.length >= doubles ? smallArena : (smallArena = new Float64Array(doubles));
  const kept = largeArena?.deref();
  if (kept && kept.length >= doubles) return kept;
  try {
    const arena = new Float64Array(doubles);
    largeArena = weakly(arena);
    return arena;
  } catch {
    // The stated scratch is an upper bound. The workspace then asks for each piece as it is needed.
    return EMPTY;
  }
}

/** Whether matrices of so many doubles are to be copied to the SIMD kernels. */
export const wantsSimd = (doubles: number): boolean =>
  settings.kernels === 'simd' || (settings.kernels === 'auto' && doubles >= simdFrom());

/**
 * Runs `body` with `scratch` doubles of workspace. On the SIMD kernels the workspace lies in their heap, and has room
 * for `operands` more doubles, into which `body` copies its matrices. With `portable`, it never does.
 */
export function withWorkspace<T>(
  width: Width,
  operands: number,
  scratch: number,
  body: (ws: Workspace, onSimd: boolean) => T,
  precision: Precision = DOUBLE,
  portable: boolean = false,
): T {
  // A call from within a selection function must leave the memory of the call around it alone.
  if (running) return body(new Workspace(EMPTY, 0, 0, width, precision), false);
  const heap = !portable && wantsSimd(operands) ? heapWith(operands + scratch) : undefined;
  noteRun(heap !== undefined);
  running = true;
  try {
    if (heap)
      return body(new Workspace(heap.doubles, heap.base, heap.base + operands + scratch, width, precision), true);
    const arena = arenaWith(scratch);
    return body(new Workspace(arena, 0, Math.min(scratch, arena.length), width, precision), false);
  } finally {
    running = false;
    releaseLargeHeap();
  }
}
