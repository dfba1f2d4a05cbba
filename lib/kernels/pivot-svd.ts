// The subproblems of the two-sided block methods, each as one deferrable call. They return false if SIMD cannot run it.
import type { Matrix } from '../core/matrix.js';
import { across, at } from './simd/addresses.js';
import { real } from './simd/binaries/pivot-svd.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

/** A real matrix that is not wide, and is to become Uᵀ·a·V. All matrices come from the workspace. */
export interface SvdPivot {
  readonly a: Matrix;
  readonly u: Matrix;
  readonly v: Matrix;
  /** The columns of the first block. */
  readonly cut: number;
  /** The norm below which the two blocks beside the cut are small enough. With 0, a becomes diagonal, falling in size. */
  readonly goal: number;
  /** `svdWork` doubles. The first gets 1 on a failure to converge, or else 0. */
  readonly work: Matrix;
}

export const svdWork = (rows: number, cols: number): number => 49 * rows + (cols + 52) * cols + 6;

const isInHeap = ({ a, u, v, work }: SvdPivot): boolean => [a, u, v, work].every(inHeap);

/** Up to `cap` row-cyclic sweeps on a square pivot. */
export function kogbetliantzOnSimd(pivot: SvdPivot, cap: number): boolean {
  const { a, u, v, cut, goal, work } = pivot;
  if (!isInHeap(pivot)) return false;
  deferrableOf(real).kogbetliantz(a.cols, at(a), at(u), at(v), across(a), cut, goal, cap, at(work));
  return true;
}

export function golubReinschOnSimd(pivot: SvdPivot): boolean {
  const { a, u, v, cut, goal, work } = pivot;
  if (!isInHeap(pivot)) return false;
  deferrableOf(real).golubReinsch(a.rows, a.cols, at(a), at(u), across(a), at(v), across(v), cut, goal, at(work));
  return true;
}
