// Chosen eigenpairs of any problem that has been reduced to tridiagonal form.
import type { Matrix, Width } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import type { Reduced } from '../eigen.js';
import { sharesOf, sizeOf, type Subset } from './bisection.js';
import { type SubsetMethod, tridiagonalEigenpairs } from './eigenpairs.js';
import { splitIntoBlocks } from './sturm.js';

export interface Eigenpairs {
  /** Ascending. */
  readonly values: Float64Array;
  /** In scratch memory. */
  readonly vectors: Matrix | undefined;
  /** The columns for which no method converged. */
  readonly failed: number[];
}

/** The entries of scratch that `solveSubset` takes for up to `count` vectors. */
export const subsetScratch = (n: number, count: number, width: Width): number =>
  (width === 2 ? 1.5 : 1) * n * count + 8 * n;

/** The work is in proportion to the number of values in the subset. */
export function solveSubset(
  ws: Workspace,
  method: SubsetMethod,
  { d, e, factor, restore }: Reduced,
  subset: Subset,
  wantsVectors: boolean,
): Eigenpairs {
  const scaled = 'first' in subset ? subset : { above: subset.above * factor, upTo: subset.upTo * factor };
  const shares = sharesOf(splitIntoBlocks(d, e), scaled);
  const values = new Float64Array(sizeOf(shares));
  const vectors = wantsVectors ? ws.uncleared(d.length, values.length) : undefined;
  const z = vectors?.width === 2 ? ws.uncleared(d.length, values.length, 1) : vectors;
  const failed = tridiagonalEigenpairs(ws, method, shares, values, z);
  if (z && vectors) restore(z, vectors);
  return { values: values.map((value) => value / factor), vectors, failed };
}
