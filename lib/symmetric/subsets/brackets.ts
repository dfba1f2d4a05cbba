// Bisection, for any form of a symmetric matrix in which the eigenvalues below a point can be counted.
import { SAFE_MIN } from '../../core/scalars.js';

/** Points counted in one pass. A count is a chain of divisions, and four chains take little longer than one. */
export const PROBES = 4;

/** Replaces each of `PROBES` points by the number of eigenvalues that are at most that point. */
export type Counter = (points: Float64Array) => void;

/** A point inside (low, high), if there is one. It halves the range of exponents before the range of digits. */
function between(low: number, high: number): number {
  if (low < 0) return high > 0 ? 0 : -between(-high, -low);
  return high > 8 * low ? Math.sqrt(Math.max(low, SAFE_MIN)) * Math.sqrt(high) : low + (high - low) / 2;
}

/** The eigenvalue with `rank` + j others before it lies in (`lower[j]`, `upper[j]`]. */
export class Brackets {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly queue: number[] = [];
  private readonly counts = new Float64Array(PROBES);

  constructor(
    private readonly counter: Counter,
    private readonly rank: number,
    length: number,
    low: number,
    high: number,
  ) {
    this.lower = new Float64Array(length).fill(low);
    this.upper = new Float64Array(length).fill(high);
  }

  /** Tries guesses, which may be off by about `error(j)`. A bad guess costs time only. */
  guess(guesses: ArrayLike<number>, error: (j: number) => number): void {
    for (const widening of [1, 8, 512]) {
      for (let j = 0; j < guesses.length; j++) {
        this.probe(j, guesses[j] - widening * error(j));
        this.probe(j, guesses[j] + widening * error(j));
      }
      this.flush();
    }
  }

  /** Narrows each bracket to this width, or until no number lies inside it. */
  narrow(width: number = 0): this {
    const { lower, upper, queue } = this;
    const least = Math.max(width, 4 * SAFE_MIN);
    for (let first = 0; first < lower.length;) {
      let [j, probed] = [first, false];
      for (let last = NaN; j < lower.length; j++) {
        const point = between(lower[j], upper[j]);
        if (!(upper[j] - lower[j] > least && lower[j] < point && point < upper[j])) {
          if (j === first) first++;
        } else if (point !== last) {
          [last, probed] = [point, true];
          if (queue.push(point) === PROBES) break;
        }
      }
      if (probed) this.flush();
    }
    return this;
  }

  private probe(j: number, point: number): void {
    if (this.lower[j] < point && point < this.upper[j] && this.queue.push(point) === PROBES) this.flush();
  }

  /** Counts at the queued points. Each count serves every bracket that holds its point. */
  private flush(): void {
    const { lower, upper, queue, counts } = this;
    if (queue.length === 0) return;
    for (let k = 0; k < PROBES; k++) counts[k] = queue[k % queue.length];
    this.counter(counts);
    for (let k = 0; k < queue.length; k++) {
      const point = queue[k];
      const below = Math.max(0, Math.min(lower.length, counts[k] - this.rank));
      for (let j = below - 1; j >= 0 && upper[j] > point; j--) if (lower[j] < point) upper[j] = point;
      for (let j = below; j < lower.length && lower[j] < point; j++) if (upper[j] > point) lower[j] = point;
    }
    queue.length = 0;
  }
}
