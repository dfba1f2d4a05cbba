// The singular values of the SVD's drivers, with and without vectors.
import { adjoint, type Dense, scaled, type Width } from '../matgen/dense.js';
import { wholeNumbers } from '../matgen/graded.js';
import { gaussian, seeded } from '../support/matrices.js';
import { referenceSingularValues } from '../support/precise-values.js';
import { blank, type Given } from '../support/run.js';
import { gradings } from './inputs.js';
import { relativeErrors, results, type Trial } from './trial.js';

const valuesOf = (a: Dense) => referenceSingularValues(a.rows < a.cols ? adjoint(a) : a);

function* trials(input: string, a: Dense, exact: number[] = valuesOf(a)): Iterable<Trial> {
  const { rows: m, cols: n, width } = a;
  const k = Math.min(m, n);
  const [u, vt, v] = [blank(m, k, width), blank(k, n, width), blank(n, n, width)];
  const calls: [string, Given][] = [...'NS'].flatMap((job): [string, Given][] => [
    [`dgesvd ${job}`, { jobu: job, jobvt: job, u, vt }],
    [`dgesdd ${job}`, { jobz: job, u, vt }],
  ]);
  if (m >= n) {
    calls.push(['dgesvj', { joba: 'G', jobu: 'U', jobv: 'V', mv: 0, v }]);
    calls.push(['dgejsv', { joba: 'F', jobu: 'U', jobv: 'V', jobr: 'N', jobt: 'N', jobp: 'N', u, v }]);
  }
  for (const [driver, given] of calls) {
    yield {
      driver,
      input: `${m}×${n}, ${input}`,
      errors(library) {
        const work: Given = driver.includes('j') ? { lwork: 8 * (m + n) * n + 64 } : {};
        const { s, sva } = results(library, driver.split(' ')[0], width, { m, n, a, ...given, ...work });
        return relativeErrors(s ?? sva, exact);
      },
    };
  }
}

export function* svd(width: Width, seed: number): Iterable<Trial> {
  // prettier-ignore
  for (const [m, n] of [[3, 3], [8, 8], [30, 30], [24, 8], [8, 24]]) {
    for (const [input, a] of gradings(() => gaussian(m, n, width, seed++))) yield* trials(input, a);
    const whole = wholeNumbers(m, n, width, seeded(seed++), 2);
    yield* trials('whole numbers of rank 2', whole);
    const a = gaussian(m, n, width, seed++);
    for (const factor of [2 ** 990, 2 ** -990]) {
      yield* trials(`scaled by ${factor}`, scaled(a, factor), valuesOf(a).map((value) => value * factor));
    }
  }
}
