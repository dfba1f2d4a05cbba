// The α/β of dggsvd3.
import { type Dense, diagonal, identity, scaled, type Width } from '../matgen/dense.js';
import { differences, grade, type Grading, GRADINGS, wholeNumbers } from '../matgen/graded.js';
import { gsvdArguments } from '../support/gsvd.js';
import { gaussian, seeded } from '../support/matrices.js';
import { referenceQuotients } from '../support/precise-values.js';
import { falling, results, type Trial } from './trial.js';

/** A is multiplied by `factor`, a power of two. The error in a zero or an infinite value is that in α or β. */
function trial(input: string, a: Dense, b: Dense, factor: number = 1): Trial {
  const exact = referenceQuotients(a, b);
  return {
    driver: 'dggsvd3',
    input: `${a.rows}, ${b.rows} × ${a.cols}, ${input}`,
    errors(library) {
      const { alpha, beta } = results(library, 'dggsvd3', a.width, gsvdArguments(scaled(a, factor), b, 'NNN'));
      const values = falling(alpha.map((cosine, j) => (cosine === 0 ? 0 : cosine / beta[j] / factor)));
      return exact.map((value, j) =>
        value === 0 ? values[j] : value === Infinity ? 1 / values[j] : Math.abs(values[j] / value - 1),
      );
    },
  };
}

/** Rows of A, rows of B, and columns. */
const SHAPES = [
  [4, 4, 4],
  [13, 13, 13],
  [20, 15, 13],
  [14, 13, 14],
  [9, 14, 14],
  [12, 10, 16],
];
const LEAST = [1e-2, 1e-4, 1e-8, 1e-12, 1e-20];

export function* gsvd(width: Width, seed: number): Iterable<Trial> {
  const gradings = Object.keys(GRADINGS) as Grading[];
  const next = (rows: number, cols: number) => gaussian(rows, cols, width, seed++);
  for (const [m, p, n] of SHAPES) {
    for (const lines of ['rows', 'columns'] as const) {
      for (const grading of gradings) {
        const [least, other] = [LEAST[seed % 5], gradings[(seed >> 2) % 5]];
        const graded = (rows: number) => grade(next(rows, n), lines, grading, least);
        const how = `${lines} ${grading} to ${least}`;
        yield trial(`A's ${how}`, graded(m), next(p, n));
        yield trial(`B's ${how}`, next(m, n), graded(p));
        yield trial(`A's ${how}, B of differences`, graded(m), differences(Math.min(p, n), n, width));
        yield trial(`A of differences, B's ${how}`, differences(Math.min(m, n), n, width), graded(p));
        yield trial(`A's ${how}, B's columns ${other}`, graded(m), grade(next(p, n), 'columns', other, 1e-6));
        yield trial(`A's ${how}, B's rows ${other}`, graded(m), grade(next(p, n), 'rows', other, 1e-6));
        seed++;
      }
    }
    for (const factor of [2 ** -600, 2 ** 40, 2 ** 900])
      yield trial(`A times ${factor}`, next(m, n), next(p, n), factor);
    const whole = (rows: number, rank?: number) => wholeNumbers(rows, n, width, seeded(seed++), rank);
    yield trial('whole numbers', whole(m), whole(p));
    yield trial('A of rank 3', whole(m, 3), whole(p));
    yield trial('B of rank 3', whole(m), whole(p, 3));
    yield trial('both of rank 1', whole(m, 1), whole(p, 1));
  }
  for (const least of LEAST) {
    yield trial(
      `diag(1, …, 1, ${least}) and I`,
      diagonal(12, 12, width, (i) => (i < 11 ? 1 : least)),
      identity(12, width),
    );
    const grading = gradings[seed % 5];
    const a = grade(next(32, 32), 'rows', grading, least);
    yield trial(`A's rows ${grading} to ${least}, B of differences`, a, differences(31, 32, width));
  }
}
