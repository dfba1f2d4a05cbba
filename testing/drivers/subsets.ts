// What the drivers of dbdsvdx and dgesvdx share.
import type { Named } from '../fortran/call.js';
import { inner, product } from '../matgen/blas.js';
import { adjoint, diagonal, type Dense } from '../matgen/dense.js';
import { dort01, residual, type Svd, verdict } from './ratios.js';

export const ALL: Named = { range: 'A', vl: 0, vu: 0, il: 0, iu: 0 };

/** The middle third of the values s, by index and by an interval that holds at least those. */
export function middleRanges(s: Float64Array): [byIndex: Named, byValue: Named] {
  const [il, iu] = [1 + Math.floor(s.length / 3), Math.ceil((2 * s.length) / 3)];
  return [
    { ...ALL, range: 'I', il, iu },
    { ...ALL, range: 'V', vl: 0.99 * s[iu - 1], vu: 1.01 * s[il - 1] || 1 },
  ];
}

/** How far Uᴴ·A·V is from Σ, and the vectors from orthonormal, and whether the values descend. */
export function subsetRatios(a: Dense, { u, s, vt }: Svd): [number, number, number, number] {
  const sigma = diagonal(s.length, s.length, a.width, (i) => s[i]);
  const fit = residual(inner(u, product(a, adjoint(vt))), sigma, Math.max(a.rows, a.cols), a);
  return [fit, dort01(u), dort01(adjoint(vt)), verdict(s.every((value, i) => value >= (s[i + 1] ?? 0)))];
}
