import type { Matrix } from '../core/matrix.js';
import { across, at } from './simd/addresses.js';
import { complex, real } from './simd/binaries/pivot-eigen.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

/** The doubles of `work` for a matrix of order n. */
export const eigenWork = (n: number): number => 54 * n + 2;

/**
 * The eigenvalues, falling, and the vectors of a full Hermitian matrix whose largest entry is near 1, which is
 * destroyed. All come from the workspace. The first entry of `work` gets 1 on a failure to converge, or else 0.
 * Returns false if SIMD cannot run it. Deferrable.
 */
export function eigenOnSimd(a: Matrix, values: Matrix, vectors: Matrix, work: Matrix): boolean {
  if (![a, values, vectors, work].every(inHeap)) return false;
  deferrableOf(a.width === 1 ? real : complex).eigen(a.cols, at(a), at(vectors), across(a), at(values), at(work));
  return true;
}
