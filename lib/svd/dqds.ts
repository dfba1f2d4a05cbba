// Singular values by Fernando and Parlett's differential qd algorithm with shifts, which works on the squares of the
// chain, q₀, e₀, q₁, …, and takes no square root. The shifts are Laguerre's lower bounds on the least eigenvalue, and a
// value that converges away from the end is deflated as by Li, Gu and Parlett.
import { EPSILON, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { type Bidiagonal, largestEntry, toChain } from './chain.js';

/** The largest entry is scaled to this, and values down to its inverse are found. Fourth powers stay in range. */
const RANGE = 2 ** 200;
const FLOOR = 2 ** -400;
/** The bound on the steps for each value. About four are usual. */
const STEPS_PER_VALUE = 100;

/** The sum of the shifts that a block has had, with the rounding errors of that sum. */
interface Origin {
  readonly sum: number;
  readonly error: number;
}

function moved({ sum, error }: Origin, shift: number): Origin {
  const total = sum + shift;
  return { sum: total, error: error + (Math.min(sum, shift) - (total - Math.max(sum, shift))) };
}

/** Whether dropping e, which stands before q, moves each eigenvalue by at most ε times itself plus the origin. */
function isNegligible(e: number, q: number, noise: number): boolean {
  return e <= EPSILON * noise || e * (e + q) <= noise * noise;
}

/**
 * One step from z to `next`, which lowers each eigenvalue by `shift`. Returns false if the shift was too large.
 * A pivot up to `flush` counts as zero.
 */
function step(z: Float64Array, next: Float64Array, last: number, shift: number, flush: number): boolean {
  let pivot = z[0] - shift;
  for (let p = 0; p < last; p += 2) {
    if (pivot <= flush) {
      if (pivot < 0) return false;
      pivot = 0;
    }
    const q = pivot + z[p + 1];
    const ratio = z[p + 2] / q;
    next[p] = q;
    next[p + 1] = z[p + 1] * ratio;
    pivot = pivot * ratio - shift;
  }
  next[last] = pivot;
  return pivot >= 0;
}

/** Finds the place of a negligible e, or else a shift, from the traces of (BᵀB)⁻¹ and of its square. */
function survey(z: Float64Array, last: number, noise: number): { split: number; shift: number } {
  // The squared norm of a column of B⁻¹, and the sum of its squared inner products with the columns before.
  let column = 1 / z[0];
  let overlap = 0;
  let trace = column;
  let squares = column * column;
  let converged = column * noise >= 1;
  for (let p = 1; p < last; p += 2) {
    if (z[p] * column <= EPSILON * EPSILON || isNegligible(z[p], z[p + 1], noise)) return { split: p, shift: 0 };
    const inverse = 1 / z[p + 1];
    const ratio = z[p] * inverse;
    overlap = ratio * (overlap + column * column);
    column = inverse + ratio * column;
    trace += column;
    squares += column * column + 2 * overlap;
    if (column * noise >= 1) converged = true;
  }
  if (converged) return { split: 0, shift: 0 };
  const n = last / 2 + 1;
  const spread = n * squares * (1 + 8 * n * EPSILON) - trace * trace;
  return { split: 0, shift: n / (trace + Math.sqrt((n - 1) * spread)) };
}

/** Replaces the q's of a chain of squares by its eigenvalues, in any order. Returns false at the bound on the steps. */
function findEigenvalues(squares: Float64Array, spare: Float64Array): boolean {
  const pending = [{ z: squares, origin: { sum: 0, error: 0 } }];
  let budget = (STEPS_PER_VALUE * (squares.length + 1)) / 2;
  for (let block = pending.pop(); block; block = pending.pop()) {
    const { z } = block;
    let { origin } = block;
    if (z[0] < z[z.length - 1]) z.reverse();
    for (let last = z.length - 1; last >= 0;) {
      const noise = EPSILON * Math.max(origin.sum, FLOOR);
      if (last === 0 || isNegligible(z[last - 1], z[last], noise)) {
        z[last] = origin.sum + (origin.error + z[last]);
        last -= 2;
        continue;
      }
      const { split, shift: bound } = survey(z, last, noise);
      if (split > 0) {
        pending.push({ z: z.subarray(split + 1, last + 1), origin });
        last = split - 1;
        continue;
      }
      let shift = bound;
      while (budget-- > 0 && !step(z, spare, last, shift, shift === 0 ? 2 * noise : 0)) shift /= 2;
      if (budget < 0) return false;
      z.set(spare.subarray(0, last + 1));
      origin = moved(origin, shift);
    }
  }
  return true;
}

/** The singular values that are exactly zero: one for each unreduced block with a zero on its diagonal. */
function nullity({ d, e }: Bidiagonal): number {
  let count = 0;
  for (let i = 0, singular = false; i < d.length; i++) {
    if (d[i] === 0 && !singular) count++;
    singular = (singular || d[i] === 0) && i < e.length && e[i] !== 0;
  }
  return count;
}

/**
 * Overwrites d with the singular values, falling, and e with zeros. Returns false, and changes nothing, if they span
 * too wide a range for squares or do not converge.
 */
export function dqds(ws: Workspace, b: Bidiagonal): boolean {
  return ws.frame(() => {
    const { d, e } = b;
    const factor = scaleToUnit(largestEntry(b));
    const z = toChain(ws, b, factor);
    for (let p = 0; p < z.length; p++) z[p] = RANGE * z[p] * (RANGE * z[p]);
    if (!findEigenvalues(z, ws.reals(z.length))) return false;
    const rising = ws.reals(d.length);
    for (let i = 0; i < d.length; i++) rising[i] = z[2 * i];
    if (rising.sort()[nullity(b)] < FLOOR) return false;
    for (let i = 0; i < d.length; i++) d[i] = Math.sqrt(rising[d.length - 1 - i]) / RANGE / factor;
    e.fill(0);
    return true;
  });
}
