// What a driver is given, and the count that it keeps of its ratios.
import type { Iseed } from '../matgen/dlarnd.js';
import type { Subject } from './subject.js';

export interface Setup {
  subject: Subject;
  /** A ratio passes if it is less than this. */
  threshold: number;
  /** The matrix types to run, counted from 1. */
  types: number[];
  iseed: Iseed;
}

/** Some of a driver's tests, under LAPACK's numbers, and the routines that they call. */
export interface Part<Problem> {
  tests: [first: number, last: number];
  needs: string[];
  /** The ratios in order; none where the part does not apply to the problem. */
  ratios?(subject: Subject, problem: Problem): number[];
}

export class Tally {
  count = 0;
  readonly failures: string[] = [];
  readonly skipped = new Set<string>();

  /** Runs each part on a problem. A routine that throws fails its part, and the rest go on. */
  check<Problem>({ subject, threshold }: Setup, parts: Part<Problem>[], label: string, problem: Problem): void {
    for (const { tests, needs, ratios } of parts) {
      const range = `tests ${tests[0]} to ${tests[1]}`;
      const missing = subject.missing(needs);
      if (missing.length > 0 || !ratios) {
        this.skip(range, missing);
        continue;
      }
      try {
        ratios(subject, problem).forEach((ratio, at) => {
          this.record(ratio < threshold, `${label}, test ${tests[0] + at}, ratio = ${ratio.toPrecision(6)}`);
        });
      } catch (error) {
        this.record(false, `${label}, ${range}: ${(error as Error).message}`);
      }
    }
  }

  record(passed: boolean, failure: string): void {
    this.count++;
    if (!passed) this.failures.push(failure);
  }

  skip(what: string, missing: string[]): void {
    this.skipped.add(`${what}, for want of ${missing.join(' and ') || 'a driver'}`);
  }
}
