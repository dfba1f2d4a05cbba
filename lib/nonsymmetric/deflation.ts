// Where a Hessenberg–triangular pencil falls apart.
import type { Matrix } from '../core/matrix.js';
import { EPSILON, hypot, SAFE_MIN } from '../core/scalars.js';
import { norm } from '../kernels/index.js';
import type { Pencil, Span } from './pencil.js';

/** An entry below this counts as zero. The matrices have been scaled so that their norms are far above it. */
export const NEGLIGIBLE = SAFE_MIN / EPSILON;

/** The Frobenius norm of a diagonal block of a Hessenberg matrix. */
export function blockNorm(m: Matrix, { start, end }: Span): number {
  let size = 0;
  for (let j = start; j < end; j++) size = hypot(size, norm(m.col(j, start, Math.min(end, j + 2) - start)));
  return size;
}

/** Whether entry (k, k − 1) of A is negligible beside its neighbours. */
function isNegligible({ a, b }: Pencil, k: number, { start, end }: Span): boolean {
  const below = a.abs(k, k - 1);
  const corner = a.abs(k, k);
  const neighbours =
    a.abs(k - 1, k - 1) + corner || (k - 1 > start ? a.abs(k - 1, k - 2) : 0) + (k + 1 < end ? a.abs(k + 1, k) : 0);
  if (below > EPSILON * neighbours) return false;
  if (b) return true;
  // Ahues and Tisseur's test, which keeps the small eigenvalues of graded matrices: the one at the corner would move
  // by about below·above/gap.
  const above = a.abs(k - 1, k);
  const gap = a.at(k - 1, k - 1).minus(a.at(k, k)).abs;
  const size = Math.max(above, below, gap, corner);
  return below * (above / size) <= Math.max(NEGLIGIBLE, EPSILON * corner * (gap / size));
}

/** The last unreduced block in `span`. A subdiagonal entry that is negligible, or at most `floor`, becomes zero. */
export function lastUnreducedBlock(pencil: Pencil, span: Span, floor: number): Span {
  const { a } = pencil;
  let start = span.end - 1;
  while (start > span.start && a.abs(start, start - 1) > floor && !isNegligible(pencil, start, span)) start--;
  if (start > span.start) a.set(start, start - 1, 0);
  return { start, end: span.end };
}

/**
 * If a diagonal entry of B in the block is at most `floor`, makes it zero and moves it to the top, where it splits off
 * as an infinite eigenvalue. Returns whether there was one.
 */
export function splitOffInfinite(pencil: Pencil, { start, end }: Span, floor: number): boolean {
  const { a, b } = pencil;
  if (!b) return false;
  let k = start;
  while (k < end && b.abs(k, k) > floor) k++;
  if (k === end) return false;
  b.set(k, k, 0);
  for (; k > start; k--) {
    pencil.zeroByColumns(b, k - 1, k - 1, Math.min(end, k + 2));
    if (k + 1 < end) pencil.zeroByRows(a, k + 1, k - 1);
  }
  pencil.zeroByRows(a, start + 1, start);
  return true;
}
