// The methods of `svd` that make the columns orthogonal.
import { dgejsv } from '../routines/dgejsv.js';
import { zgejsv } from '../routines/zgejsv.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';

/** The arguments from `a` to `ldv`, which the routines share. */
function allocate(a: Matrix, vectors: boolean) {
  const s = new Float64Array(a.cols);
  const [u, v] = [a.rows, a.cols].map((rows) => new Matrix(rows, vectors ? a.cols : 0, a.complex));
  const jobs = [vectors ? 'U' : 'N', vectors ? 'V' : 'N'] as const;
  const arrays = [a.data, ld(a), s, u.data, ld(u), v.data, ld(v)] as const;
  return { jobs, arrays, factors: { s, u: viewOf(u), vt: viewOf(v).h } };
}

export const byJacobi: SvdMethod = (a, vectors) => {
  const { jobs, arrays, factors } = allocate(a, vectors);
  const args = ['F', ...jobs, 'N', 'N', 'N', a.rows, a.cols, ...arrays] as const;
  let findings!: Float64Array;
  const info = withWork(
    a.complex,
    (w) =>
      a.complex
        ? zgejsv(...args, w.work, w.lwork, (findings = w.rwork), w.lrwork, w.iwork, w.info)
        : dgejsv(...args, (findings = w.work), w.lwork, w.iwork, w.info),
    { iwork: 4 },
  );
  return { ...factors, s: factors.s.map((value) => value * (findings[0] / findings[1])), info };
};
