import type { Matrix } from '../../core/matrix.js';

/** The wanted parts of a = U·diag(s)·Vᴴ. The factors may be thin or full, and have any layout. */
export interface Svd {
  readonly s: Float64Array;
  readonly u?: Matrix;
  readonly v?: Matrix;
}
