// From the complex eigenpairs of a real matrix, conjugate only to rounding, to LAPACK's real storage.
import { component, type Matrix } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { range, sortedOrder } from '../dense/permutations.js';
import { copy, norm, scale } from '../kernels/index.js';
import { factorPivotedQr } from '../qr/pivoted.js';

/** Vectors of length 1 that are nearer than this to dependence do not vouch for their eigenvalues. */
const INDEPENDENT = 1e-7;

/** The indices of the values that lead a conjugate pair, and of those that are real but for errors. */
function classify(values: Complex[], noise: number): { leaders: number[]; reals: number[] } {
  const left = new Set(range(values.length));
  const leaders = sortedOrder(values.map(({ im }) => im), 'falling').filter((j) => {
    let [partner, distance] = [-1, values[j].im];
    if (distance <= noise) return false;
    for (const k of left) {
      const apart = values[k].minus(values[j].conj).abs;
      if (apart < distance) [partner, distance] = [k, apart];
    }
    return left.delete(partner) && left.delete(j);
  });
  return { leaders, reals: [...left] };
}

/**
 * Writes a real basis to `basis`, from the vectors w of a nearly normal matrix: the two parts of each pair's vector,
 * then the real vectors. Returns the values in that order, or nothing if there is no such basis.
 */
export function pairConjugates(ws: Workspace, values: Complex[], w: Matrix, noise: number, basis: Matrix): Complex[] | undefined {
  const n = values.length;
  const { leaders, reals } = classify(values, noise);
  const sources = [...leaders, ...reals];
  const part = (k: number) => component(w.col(sources[k >> 1]), k % 2 === 0 ? 0 : 1);
  for (const j of sources) scale(1 / norm(w.col(j)), w.col(j));
  // Either part of a real value's vector is a vector too. Pivoting picks parts that span each eigenspace.
  const order = range(2 * sources.length);
  const parts = ws.matrix(n, order.length);
  for (const k of order) copy(part(k), parts.col(k));
  factorPivotedQr(ws, parts, ws.vector(n), order, 2 * leaders.length);
  if (reals.length > 0 && !(parts.abs(n - 1, n - 1) > INDEPENDENT)) return undefined;
  return range(n).map((j) => {
    copy(part(order[j]), basis.col(j));
    const value = values[sources[order[j] >> 1]];
    return j >= 2 * leaders.length ? new Complex(value.re) : j % 2 === 0 ? value : value.conj;
  });
}
