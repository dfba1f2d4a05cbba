// The graded matrices that the studies of the unsymmetric drivers share.
import type { Dense } from '../matgen/dense.js';
import { grade, type Grading, GRADINGS } from '../matgen/graded.js';

/** A fresh matrix from `make`, with its rows or its columns graded in every way, and a description of each. */
export function* gradings(make: () => Dense): Iterable<[description: string, a: Dense]> {
  for (const lines of ['rows', 'columns'] as const) {
    for (const grading of Object.keys(GRADINGS) as Grading[]) {
      for (const least of [1e-4, 1e-8, 1e-15])
        yield [`${lines} ${grading} to ${least}`, grade(make(), lines, grading, least)];
    }
  }
}
