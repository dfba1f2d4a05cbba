// Each entry of the solutions of graded systems. Whole numbers and powers of two make the right sides exact.
import { product } from '../matgen/blas.js';
import { type Dense, diagonal, fromEntries, minus, type Width } from '../matgen/dense.js';
import { type Grading, GRADINGS, grade, wholeNumbers } from '../matgen/graded.js';
import { seeded } from '../support/matrices.js';
import { blank, type Given } from '../support/run.js';
import { relativeErrors, results, type Trial } from './trial.js';

function* trials(input: string, a: Dense, x: Dense): Iterable<Trial> {
  const { rows: m, cols: n, width } = a;
  const common = { m, n, nrhs: 1, a, b: product(a, x) };
  const calls: Record<string, Given> = {
    dgels: { trans: 'N' },
    dgelsy: { rcond: 0 },
    dgelss: { rcond: 0 },
    dgelsd: { rcond: 0 },
  };
  if (m === n)
    Object.assign(calls, {
      dgesv: {},
      dgesvx: { fact: 'E', trans: 'N', equed: ['N'], af: blank(n, n, width), x: blank(n, 1, width) },
    });
  const realParts = (data: Float64Array) => Array.from({ length: n }, (_, j) => data[j * width]);
  for (const [driver, given] of Object.entries(calls)) {
    yield {
      driver,
      input: `${m}×${n}, ${input}`,
      errors(library) {
        const found = results(library, driver, width, { ...common, ...given });
        return relativeErrors(realParts(found.x ?? found.b), realParts(x.data));
      },
    };
  }
}

export function* systems(width: Width, seed: number): Iterable<Trial> {
  // prettier-ignore
  for (const [m, n] of [[3, 3], [8, 8], [30, 30], [24, 8]]) {
    for (const grading of Object.keys(GRADINGS) as Grading[]) {
      for (const least of [1e-4, 1e-8, 1e-15]) {
        const powers = (count: number, sign: number) => {
          const { data } = grade(fromEntries(count, 1, 1, () => 1), 'rows', grading, least);
          return diagonal(count, count, width, (i) => 2 ** (sign * Math.round(Math.log2(data[i]))));
        };
        const [a, x] = [minus(wholeNumbers(m, n, width, seeded(seed++)), diagonal(m, n, width, () => 0.25)), fromEntries(n, 1, width, (j) => j + 1)];
        yield* trials(`rows ${grading} to ${least}`, product(powers(m, 1), a), x);
        yield* trials(`columns ${grading} to ${least}`, product(a, powers(n, 1)), product(powers(n, -1), x));
      }
    }
  }
}
