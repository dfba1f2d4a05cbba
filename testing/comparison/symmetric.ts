// The eigenvalues of the symmetric and Hermitian drivers, with either triangle, with and without vectors.
import { inner } from '../matgen/blas.js';
import { adjoint, type Dense, fromEntries, get, minus, scaled, type Width } from '../matgen/dense.js';
import { grade, type Grading, GRADINGS, wholeNumbers } from '../matgen/graded.js';
import { banded, driverArguments } from '../support/hermitian.js';
import { gaussian, seeded } from '../support/matrices.js';
import { referenceQuotients, referenceSingularValues } from '../support/precise-values.js';
import { falling, relativeErrors, results, type Trial } from './trial.js';

const DENSE = ['dsyev', 'dsyevd', 'dsyevx', 'dsyevr', 'dspev'];
const BAND = ['dsbev', 'dsbevd', 'dsbevx'];
const PAIRS = ['dsygv', 'dsygvd', 'dsygvx'];
const BAND_PAIRS = ['dsbgv', 'dsbgvd'];
const LEAST = [1e-2, 1e-4, 1e-8, 1e-15];

/** `exact` has the moduli of the values, falling. */
function* trials(drivers: string[], input: string, exact: number[], a: Dense, b?: Dense): Iterable<Trial> {
  for (const driver of drivers) {
    for (const [jobz, uplo] of ['NU', 'NL', 'VU', 'VL']) {
      const given = { ...driverArguments(driver, jobz, uplo, a, b), abstol: 1e-307 };
      yield {
        driver: `${driver} ${jobz} ${uplo}`,
        input: `order ${a.rows}, ${input}`,
        errors: (library) => relativeErrors(falling(results(library, driver, a.width, given).w.map(Math.abs)), exact),
      };
    }
  }
}

const standard = (drivers: string[], input: string, a: Dense) => trials(drivers, input, referenceSingularValues(a), a);

/** The pair Fᴴ·F and Gᴴ·G. */
function pair(drivers: string[], input: string, f: Dense, g: Dense): Iterable<Trial> {
  const exact = referenceQuotients(f, g).map((root) => root * root);
  return trials(drivers, input, exact, inner(f, f), inner(g, g));
}

export function* symmetric(width: Width, seed: number): Iterable<Trial> {
  const hermitian = (g: Dense) => minus(g, scaled(adjoint(g), -1));
  const tall = (n: number) => gaussian(2 * n, n, width, seed++);
  const dominant = (n: number, reach: number) => {
    const g = banded(gaussian(n, n, width, seed++), reach);
    return fromEntries(n, n, width, (i, j) => (i === j ? 4 : i < j ? get(g, i, j) : 0));
  };
  for (const n of [3, 8, 30]) {
    for (const grading of Object.keys(GRADINGS) as Grading[]) {
      for (const least of LEAST) {
        const how = `${grading} to ${least}`;
        const columns = (f: Dense) => grade(f, 'columns', grading, least);
        const gram = (f: Dense) => inner(f, f);
        const indefinite = grade(hermitian(gaussian(n, n, width, seed++)), 'both', grading, least);
        yield* standard(DENSE, `definite, ${how}`, gram(columns(tall(n))));
        yield* standard(DENSE, `indefinite, ${how}`, indefinite);
        yield* standard(BAND, `a definite band, ${how}`, gram(columns(dominant(n, 3))));
        yield* standard(BAND, `an indefinite band, ${how}`, banded(indefinite, 2));
        yield* pair(PAIRS, `A ${how}`, columns(tall(n)), tall(n));
        yield* pair(PAIRS, `B ${how}`, tall(n), columns(tall(n)));
        yield* pair(BAND_PAIRS, `bands, A ${how}`, columns(dominant(n, 3)), dominant(n, 2));
        yield* pair(BAND_PAIRS, `bands, B ${how}`, dominant(n, 3), columns(dominant(n, 2)));
      }
    }
    const whole = wholeNumbers(2, n, width, seeded(seed++));
    yield* standard(DENSE, 'whole numbers of rank 2', inner(whole, whole));
  }
}
