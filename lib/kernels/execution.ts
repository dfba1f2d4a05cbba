// Picks the kernels and the memory for one call.
import { simdFrom } from '../core/crossovers.js';
import type { Width } from '../core/matrix.js';
import { settings } from '../core/settings.js';
import { Workspace } from '../core/workspace.js';
import { current, Heap } from './simd/heap.js';

/** Memory of more doubles than this is let go once it has been idle for a while. */
const LARGE = 2 ** 21;
const IDLE_MS = 2000;

let noWebAssembly = false;
let portableArena = new Float64Array(0);
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let lastOnSimd = false;

/** What the last routine ran on. Routines without matrices, and workspace queries, do not count. */
export function lastRun(): { kernels: 'simd' | 'portable'; threads: number } {
  return lastOnSimd ? { kernels: 'simd', threads: current.heap?.threads ?? 1 } : { kernels: 'portable', threads: 1 };
}

function releaseLargeMemory(): void {
  if (portableArena.length > LARGE) portableArena = new Float64Array(0);
  // Workers hold on to shared memory, so that goes at `stopThreads`.
  if (current.heap && !current.heap.team && current.heap.doubles.length > LARGE) current.heap = undefined;
}

function releaseWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(releaseLargeMemory, IDLE_MS);
  idleTimer.unref?.();
}

function heapWith(doubles: number): Heap | undefined {
  if (noWebAssembly) return undefined;
  try {
    current.heap ??= new Heap();
  } catch (error) {
    // A lack of memory may pass; a missing or forbidden WebAssembly does not.
    noWebAssembly = !(error instanceof RangeError);
    return undefined;
  }
  current.heap.team?.checkAlive();
  return current.heap.reserve(doubles) ? current.heap : undefined;
}

/**
 * Runs `body` with `scratch` doubles of workspace. On the SIMD kernels the workspace lies in their heap, and has room
 * for `operands` more doubles, into which `body` copies its matrices.
 */
export function withWorkspace<T>(
  width: Width,
  operands: number,
  scratch: number,
  body: (ws: Workspace, onSimd: boolean) => T,
): T {
  const wanted = settings.kernels === 'simd' || (settings.kernels === 'auto' && operands >= simdFrom());
  const heap = wanted ? heapWith(operands + scratch) : undefined;
  lastOnSimd = heap !== undefined;
  if (operands + scratch > LARGE / 2) releaseWhenIdle();
  if (heap) return body(new Workspace(heap.doubles, heap.base, heap.base + operands + scratch, width), true);
  if (portableArena.length < scratch) portableArena = new Float64Array(scratch);
  return body(new Workspace(portableArena, 0, scratch, width), false);
}
