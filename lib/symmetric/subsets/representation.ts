// A shifted tridiagonal matrix held as L·D·Lᵀ, with the differential qd transforms that Dhillon and Parlett build on.
// Each transform is exact for entries that differ from its input and its output in their last digits.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import { scale } from '../../kernels/index.js';
import type { Counter } from './brackets.js';

/** What stands for a pivot that is smaller, so that every quotient is finite. */
const LEAST_PIVOT = 2 ** -960;
const guarded = (pivot: number): number => (Math.abs(pivot) < LEAST_PIVOT ? -LEAST_PIVOT : pivot);

export class Representation {
  /** L(i + 1, i)²·D(i). */
  private readonly lld: Float64Array;

  /** D has the `pivots`. The subdiagonal e of the product is the same for every shift, and gives L. */
  constructor(
    readonly pivots: Float64Array,
    private readonly e: Float64Array,
  ) {
    this.lld = new Float64Array(pivots.length);
    for (let i = 0; i < e.length; i++) this.lld[i] = e[i] * (e[i] / pivots[i]);
  }

  /** The largest pivot. While it is of the size of the spectrum, the pivots determine the small values well. */
  get growth(): number {
    return this.pivots.reduce((most, pivot) => Math.max(most, Math.abs(pivot)), 0);
  }

  /** The representation of L·D·Lᵀ − τ·I, by the stationary transform. */
  shifted(tau: number): Representation {
    const { pivots, lld } = this;
    const next = new Float64Array(pivots.length);
    for (let i = 0, s = -tau; i < pivots.length; i++) {
      next[i] = guarded(pivots[i] + s);
      s = (s / next[i]) * lld[i] - tau;
    }
    return new Representation(next, this.e);
  }

  /** Counts the negative pivots of the same transform. */
  readonly counter: Counter = (points) => {
    const { pivots, lld } = this;
    const [x0, x1, x2, x3] = [points[0], points[1], points[2], points[3]];
    let [s0, s1, s2, s3] = [-x0, -x1, -x2, -x3];
    let [n0, n1, n2, n3] = [0, 0, 0, 0];
    for (let i = 0; i < pivots.length; i++) {
      const pivot = pivots[i];
      const weight = lld[i];
      const p0 = guarded(pivot + s0);
      const p1 = guarded(pivot + s1);
      const p2 = guarded(pivot + s2);
      const p3 = guarded(pivot + s3);
      n0 += +(p0 < 0);
      n1 += +(p1 < 0);
      n2 += +(p2 < 0);
      n3 += +(p3 < 0);
      s0 = (s0 / p0) * weight - x0;
      s1 = (s1 / p1) * weight - x1;
      s2 = (s2 / p2) * weight - x2;
      s3 = (s3 / p3) * weight - x3;
    }
    points[0] = n0;
    points[1] = n1;
    points[2] = n2;
    points[3] = n3;
  };

  /**
   * Writes the unit vector of an accurate eigenvalue to a dense vector of zeros, by products alone. It comes from
   * Fernando's twisted factorization, which runs from both ends to the row where the vector is largest. Tails that do
   * not matter beside `gap` stay zero. `spare` has 4n entries.
   */
  eigenvector(value: number, gap: number, vector: Matrix, spare: Float64Array): void {
    const { pivots, lld, e } = this;
    const n = pivots.length;
    const [down, up, stationary, progressive] = [0, n, 2 * n, 3 * n];
    let [s, p] = [0, pivots[n - 1] - value];
    for (let i = 0, k = n - 2; k >= 0; i++, k--) {
      spare[stationary + i] = s;
      spare[progressive + k + 1] = p;
      const fromAbove = guarded(pivots[i] + (s - value));
      const fromBelow = guarded(lld[k] + p);
      spare[down + i] = e[i] / fromAbove;
      spare[up + k] = e[k] / fromBelow;
      s = ((s - value) / fromAbove) * lld[i];
      p = (p / fromBelow) * pivots[k] - value;
    }
    spare[stationary + n - 1] = s;
    spare[progressive] = p;
    let twist = 0;
    for (let i = 0, least = Infinity; i < n; i++) {
      const pivot = Math.abs(spare[stationary + i] + spare[progressive + i]);
      if (pivot < least) [least, twist] = [pivot, i];
    }
    const { data: x, offset } = vector;
    const negligible = (EPSILON / 4) * gap;
    let squares = (x[offset + twist] = 1);
    for (const step of [-1, 1]) {
      for (let i = twist + step, last = 1; i >= 0 && i < n; i += step) {
        const link = step < 0 ? i : i - 1;
        const entry = -spare[(step < 0 ? down : up) + link] * last;
        if ((Math.abs(entry) + Math.abs(last)) * Math.abs(e[link]) < negligible) break;
        squares += entry * entry;
        last = x[offset + i] = entry;
      }
    }
    scale(1 / Math.sqrt(squares), vector);
  }
}
