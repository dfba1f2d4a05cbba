// What a file in suites/ is made of. Each exports a `suite`:
//
//   export const suite: Suite = {
//     title: 'The SVD',
//     rows: [
//       besideFortran('dgesvd', 'n = 500', () => svd(gaussian(500, 500)), { target: 1.5 }),
//       beside('svd, n = 500', 'ml-matrix', () => [() => easy.svd(rows), () => new SVD(rows)]),
//       beside('dgesvj, n = 500', 'our dgesvd', () => [ours('dgesvj', jacobiSvd(a)), ours('dgesvd', svd(a))]),
//     ],
//   };
import { prepare } from '../testing/fortran/call.js';
import { fortran } from '../testing/fortran/native.js';
import type { Library } from '../testing/fortran/signatures.js';
import { loadPackage } from '../testing/fortran/system.js';
import type { Contender, Measurement } from './measure.js';
import type { Problem } from './problems.js';

export interface RowOptions {
  /** For both sides; 1 by default. */
  threads?: number;
  /** Whether ours runs on OpenBLAS's BLAS. */
  native?: boolean;
  /** The speed over the baseline's that the project aims for. */
  target?: number;
}

export interface Row extends RowOptions {
  label: string;
  baseline: string;
  /** Ours, then the baseline if there is one. Called only if the row is run. */
  contenders(): Contender[];
}

export interface Outcome {
  row: Row;
  ours: Measurement;
  theirs?: Measurement;
}

export interface Suite {
  title: string;
  rows: Row[];
  /** A long suite runs only when a filter is its name. */
  onRequest?: boolean;
  /** Runs before the first row. */
  setUp?(): Promise<unknown>;
  /** Runs after the table is printed, if every row gave a right answer. */
  conclude?(outcomes: Outcome[]): void;
}

/** The built package. */
export const lapack = loadPackage();

function calling(library: Library, routine: string, problem: Problem): Contender {
  if (!library[routine]) throw new Error(`the built package has no ${routine}`);
  return {
    prepare() {
      const call = prepare(library, routine, problem.given());
      return {
        run: () => library[routine](...call.args),
        errors: () => (call.ints.info?.[0] ? { residual: NaN } : problem.errors?.(call)),
      };
    },
  };
}

/** A routine of the package on a problem. */
export const ours = (routine: string, problem: Problem): Contender => calling(lapack, routine, problem);

/** A routine of Fortran LAPACK, on OpenBLAS, on a problem. */
export const fortrans = (routine: string, problem: Problem): Contender => calling(fortran, routine, problem);

/** A row for any two contenders, or for one alone. */
export function beside(label: string, baseline: string, contenders: () => Contender[], options: RowOptions = {}): Row {
  return { label, baseline, contenders, ...options };
}

/** A row for a routine beside Fortran's of the same name, or beside the one that `options.fortran` names. */
export function besideFortran(
  routine: string,
  size: string,
  makeProblem: () => Problem,
  { fortran: theirs = routine, ...options }: RowOptions & { fortran?: string } = {},
): Row {
  const contenders = () => {
    const problem = makeProblem();
    return [ours(routine, problem), fortrans(theirs, problem)];
  };
  return beside(`${routine}, ${size}`, `Fortran ${theirs}`, contenders, options);
}
