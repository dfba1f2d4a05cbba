// From the complex eigenpairs of a real matrix, conjugate only to rounding, to LAPACK's real storage.
import { component, type Matrix } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { normalizeColumns } from '../../primitives/dense/columns.js';
import { range, sortedOrder } from '../../primitives/dense/permutations.js';
import { multiplyRight } from '../../primitives/dense/products.js';
import { copy } from '../../kernels/index.js';
import { factorPivotedQr } from '../../qr/pivoted.js';

/** Vectors of length 1 that are nearer than this to dependence do not vouch for their eigenvalues. */
const INDEPENDENT = 1e-7;

export interface Limits {
  /** An imaginary part up to this is a rounding error. */
  readonly noise: number;
  /** How far a value may be moved, to make it real or the conjugate of another. */
  readonly slack: number;
}

/** The indices of the values that lead a conjugate pair, those of the real ones, and the farthest that one must move. */
function classify(values: Complex[], noise: number): { leaders: number[]; reals: number[]; move: number } {
  const left = new Set(range(values.length));
  const leaders: number[] = [];
  let move = 0;
  for (const j of sortedOrder(
    values.map(({ im }) => im),
    'falling',
  )) {
    let [partner, distance] = [-1, values[j].im];
    if (distance <= noise) break;
    for (const k of left) {
      const apart = values[k].minus(values[j].conj).abs;
      if (apart < distance) [partner, distance] = [k, apart];
    }
    if (!left.delete(partner)) continue;
    left.delete(j);
    leaders.push(j);
    move = Math.max(move, distance);
  }
  for (const j of left) move = Math.max(move, Math.abs(values[j].im));
  return { leaders, reals: [...left], move };
}

/**
 * Multiplies t by a real basis made of the vectors w: the two parts of each pair's vector, then the real vectors.
 * Returns the values in that order. If there is no such basis it returns nothing, and leaves t alone.
 */
export function pairConjugates(
  ws: Workspace,
  values: Complex[],
  w: Matrix,
  { noise, slack }: Limits,
  t: Matrix,
): Complex[] | undefined {
  const n = values.length;
  const { leaders, reals, move } = classify(values, noise);
  if (!(move <= slack)) return undefined;
  const sources = [...leaders, ...reals];
  const part = (k: number) => component(w.col(sources[k >> 1]), k % 2 === 0 ? 0 : 1);
  normalizeColumns(w);
  // Either part of a real value's vector is a vector too. Pivoting picks parts that span each eigenspace.
  const order = range(2 * sources.length);
  const parts = ws.matrix(n, order.length);
  for (const k of order) copy(part(k), parts.col(k));
  factorPivotedQr(ws, parts, ws.vector(n), order, 2 * leaders.length);
  if (reals.length > 0 && !(parts.abs(n - 1, n - 1) > INDEPENDENT)) return undefined;
  for (let j = 0; j < n; j++) copy(part(order[j]), parts.col(j));
  multiplyRight(ws, t, parts.columns(0, n));
  return range(n).map((j) => {
    const value = values[sources[order[j] >> 1]];
    return j >= 2 * leaders.length ? new Complex(value.re) : j % 2 === 0 ? value : value.conj;
  });
}
