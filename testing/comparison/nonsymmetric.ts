// The eigenvalues of the nonsymmetric drivers. D²·H, for a definite H, is similar to D·H·D, whose values can be had exactly.
import { inner } from '../matgen/blas.js';
import { type Dense, parts, type Width } from '../matgen/dense.js';
import { grade, type Grading, GRADINGS } from '../matgen/graded.js';
import { eigenvaluesOf } from '../support/eigenpairs.js';
import { gaussian } from '../support/matrices.js';
import { referenceQuotients, referenceSingularValues } from '../support/precise-values.js';
import { blank, type Given } from '../support/run.js';
import { falling, relativeErrors, results, type Trial } from './trial.js';

function* trials(input: string, exact: number[], a: Dense, b?: Dense): Iterable<Trial> {
  const { rows: n, width } = a;
  const name = b ? 'dggev' : 'dgeev';
  for (const jobvr of 'NV') {
    const given: Given = { jobvl: 'N', jobvr, n, a, ...(b && { b }), vl: blank(1, 1, width), vr: blank(n, n, width) };
    yield {
      driver: `${name} ${jobvr}`,
      input: `order ${n}, ${input}`,
      errors(library) {
        const values = eigenvaluesOf({ floats: results(library, name, width, given) });
        return relativeErrors(
          falling(values.map(({ alpha, beta }) => Math.hypot(...parts(alpha)) / Math.hypot(...parts(beta)))),
          exact,
        );
      },
    };
  }
}

export function* nonsymmetric(width: Width, seed: number): Iterable<Trial> {
  for (const n of [3, 8, 30]) {
    for (const grading of Object.keys(GRADINGS) as Grading[]) {
      for (const least of [1e-2, 1e-4, 1e-8]) {
        const [f, g] = [gaussian(2 * n, n, width, seed++), gaussian(2 * n, n, width, seed++)];
        const graded = grade(f, 'columns', grading, least);
        const exact = referenceSingularValues(graded).map((root) => root * root);
        for (const lines of ['rows', 'columns'] as const) {
          yield* trials(`${lines} ${grading} to ${least ** 2}`, exact, grade(inner(f, f), lines, grading, least ** 2));
        }
        const quotients = referenceQuotients(graded, g).map((root) => root * root);
        yield* trials(`A ${grading} to ${least}`, quotients, inner(graded, graded), inner(g, g));
      }
    }
  }
}
