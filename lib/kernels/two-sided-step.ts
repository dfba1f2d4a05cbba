// All that one step of a bidiagonalization does to one block, or to two stacked ones, in one pass over them.
import { stepInPartsFrom } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import type { Complex } from '../core/scalars.js';
import { borrowed } from './borrowed.js';
import { axpy, gemm, rankOne, reflect } from './index.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { complex, real } from './simd/binaries/two-sided-step.js';
import { inHeap } from './simd/heap.js';
import { concurrently, deferrableOf } from './simd/sharing.js';

/** The columns are cut in this many parts however many threads there are, so that the sums round the same. */
export const PARTS = 8;

/** A block with dense columns and at least one row, and dense vectors of its height. */
export interface StepBlock {
  readonly a: Matrix;
  readonly z: Matrix;
  /** Starts with 1. */
  readonly u: Matrix;
  readonly tau: Complex;
  readonly weight: number;
  /** Room for `PARTS` vectors. */
  readonly sums: Matrix;
}

const isInHeap = ({ a, z, u, sums }: StepBlock): boolean => inHeap(a) && inHeap(z) && inHeap(u) && inHeap(sums);

/** The step from the general kernels, on `size` columns at a time. */
function stepInPanels(size: number, blocks: readonly StepBlock[], v: Matrix): void {
  for (let first = 0; first < v.rows; first += size) {
    const end = Math.min(first + size, v.rows);
    for (const { a, z, u, tau } of blocks) {
      rankOne(-1, z, v.col(0, first, end - first), a.columns(first, end - first));
      reflect(u, tau, a.columns(first, end - first));
    }
    for (let j = first; j < end; j++) {
      v.set(j, 0, 0);
      for (const { a, weight } of blocks) {
        v.set(j, 0, v.get(j) + weight * a.get(0, j), v.imag(j) - weight * a.imag(0, j));
      }
    }
    const from = Math.max(1, first);
    for (const { a, sums } of blocks) {
      gemm(1, a.columns(from, end - from), v.col(0, from, end - from), first === 0 ? 0 : 1, sums.col(0));
    }
  }
}

function simdStep(blocks: readonly StepBlock[], v: Matrix, first: number, count: number, part: number): void {
  const t = blocks[0];
  const b = blocks[blocks.length - 1];
  // prettier-ignore
  deferrableOf(v.width === 1 ? real : complex).twoSidedStep(
    count, 8 * v.index(first, 0), Number(first === 0),
    columnBytes(t.a), 8 * t.a.index(0, first), across(t.a), at(t.z), at(t.u),
    t.tau.re, t.tau.im, t.weight, 8 * t.sums.index(0, part),
    b === t ? 0 : columnBytes(b.a), 8 * b.a.index(0, first), across(b.a), at(b.z), at(b.u),
    b.tau.re, b.tau.im, b.weight, 8 * b.sums.index(0, part),
  );
}

/**
 * Each a becomes (I − τ·u·uᴴ)(a − z·vᴴ). Then v gets the conjugate of the weighted sum of their first rows, and the
 * first of each `sums` gets a·v, with the first column left out.
 */
export function twoSidedStep(blocks: readonly StepBlock[], v: Matrix): void {
  const cols = v.rows;
  if (cols === 0) return;
  const panel = borrowed.blas?.panelWidth(blocks[0].a);
  if (panel || !blocks.every(isInHeap) || !inHeap(v)) return stepInPanels(panel || cols, blocks, v);
  tally(8 * cols * blocks[0].a.rows * blocks.length);
  if (cols < stepInPartsFrom()) return simdStep(blocks, v, 0, cols, 0);
  const size = 4 * Math.ceil(cols / (4 * PARTS));
  concurrently(() => {
    for (let j = 0; j < cols; j += size) simdStep(blocks, v, j, Math.min(size, cols - j), j / size);
  });
  for (const { sums } of blocks) for (let k = 1; k * size < cols; k++) axpy(1, sums.col(k), sums.col(0));
}
