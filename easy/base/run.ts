// How an easy call reaches `lib/`: its matrices are copied to the kernels' memory, where the algorithm may destroy them.
import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { runStaged, Staged } from '../../lib/kernels/staging.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { type Matrix, viewOf } from '../matrix.js';

/** The entries up to which the portable kernels' copies are made in scratch, which is quicker than in new arrays. */
const FEW = 4096;

/**
 * Runs an algorithm on copies of matrices that are all real or all complex. `scratch` counts the other entries that it
 * holds at its peak. Views do not outlive the run, so results are taken out with `copyOf`.
 */
export function compute<T>(
  matrices: readonly Matrix[],
  scratch: number,
  algorithm: (ws: Workspace, ...copies: View[]) => T,
): T {
  const stages = matrices.map((a) => new Staged(viewOf(a), 'consume'));
  const entries = matrices.reduce((sum, a) => sum + a.rows * a.cols, 0);
  const body = (ws: Workspace) =>
    algorithm(ws, ...stages.map(({ view, given }) => (view === given ? clone(ws, given) : view)));
  const width = matrices[0].complex ? 2 : 1;
  return entries > FEW
    ? runStaged(width, stages, scratch, body, undefined, 'copy')
    : runStaged(width, stages, scratch + entries, body);
}
