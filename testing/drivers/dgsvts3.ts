// The tests of one generalized SVD.
import { copy, inner, product } from '../matgen/blas.js';
import { wrap, type Dense } from '../matgen/dense.js';
import { gsvdMiddle } from '../matgen/middle-factors.js';
import { dort01, residual, verdict } from './ratios.js';
import type { Subject } from './subject.js';
import type { Part } from './tally.js';

/** Whether the swaps in `iwork` put alpha[first … end − 1] in falling order. */
function swapsSort(alpha: Float64Array, iwork: Int32Array, first: number, end: number): boolean {
  const sorted = [...alpha];
  for (let i = first; i < end; i++) [sorted[i], sorted[iwork[i] - 1]] = [sorted[iwork[i] - 1], sorted[i]];
  return sorted.slice(first, end).every((value, i, all) => value >= (all[i + 1] ?? 0));
}

/** The residuals of A and B, the orthogonality of U, V and Q, and the sorting information. */
function gsvdRatios(subject: Subject, [a, b]: Dense[]): number[] {
  const [m, p, n, width] = [a.rows, b.rows, a.cols, a.width];
  const [af, bf] = [copy(a), copy(b)];
  // prettier-ignore
  const { floats, ints } = subject.call('dggsvd3', {
    jobu: 'U', jobv: 'V', jobq: 'Q', m, n, p, a: af.data, lda: a.ld, b: bf.data, ldb: b.ld,
    ldu: a.ld, ldv: b.ld, ldq: Math.max(1, n),
  });
  const [[k], [l], { alpha, beta }] = [ints.k, ints.l, floats];
  const [u, v, q] = [wrap(m, m, width, floats.u), wrap(p, p, width, floats.v), wrap(n, n, width, floats.q)];
  const { c, s, r } = gsvdMiddle({ a: af, b: bf, k, l, alpha, beta });
  return [
    residual(inner(u, product(a, q)), product(c, r), Math.max(m, n), a),
    residual(inner(v, product(b, q)), product(s, r), Math.max(p, n), b),
    ...[u, v, q].map(dort01),
    verdict(swapsSort(alpha, ints.iwork, k, Math.min(k + l, m))),
  ];
}

export const dgsvts3: Part<Dense[]>[] = [{ tests: [1, 6], needs: ['dggsvd3'], ratios: gsvdRatios }];
