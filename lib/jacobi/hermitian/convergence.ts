// Sweeps that measure how far from diagonal they found their matrices.
import { rowCyclic, SERIAL_ORDERINGS, type SerialOrdering, sortBy, type Visit } from '../orderings.js';
import { MAX_SWEEPS, type Outcome, runSweeps } from '../sweeps.js';

/** The `info` for a pair that is not definite, or a factor that is rank-deficient or too ill-conditioned. */
export const BROKEN = 2;
export const REFUSED: Outcome = { sweeps: 0, info: BROKEN };

/** Graded rows and an ill-conditioned B put off the quadratic convergence, by about three sweeps for each digit. */
export const SWEEP_CAP = 4 * MAX_SWEEPS;

/** The largest off-diagonal entry that a sweep met, relative to its diagonal and at most 1; Infinity at a breakdown. */
export type Departure = number;

/** Whether no entry stands clear of the tolerance. Those just above it may be the sweep's own rounding errors. */
export const isSettled = (departure: Departure, tolerance: number): boolean => departure <= 4 * tolerance;

/** Sweeps until that holds. Such a last sweep must not exchange columns among blocks, or entries could escape it. */
export function sweepUntil(tolerance: number, sweep: () => Departure): Outcome {
  return runSweeps(() => {
    const departure = sweep();
    return departure <= 1 ? !isSettled(departure, tolerance) : { info: BROKEN };
  }, SWEEP_CAP);
}

export type Ordering = SerialOrdering | 'de-rijk';

/** Visits the pairs of n indices until one breaks down. De Rijk's ordering sorts with `select`, and again by row. */
export function sweepPairs(
  n: number,
  ordering: Ordering,
  select: (i: number) => void,
  treat: (i: number, j: number) => Departure,
): Departure {
  let departure = 0;
  const visit: Visit = (i, j) => {
    if (departure <= 1) departure = Math.max(departure, treat(i, j));
  };
  if (ordering === 'de-rijk') {
    sortBy(n, select);
    rowCyclic(n, visit, select);
  } else SERIAL_ORDERINGS[ordering](n, visit);
  return departure;
}
