// The methods of `svd` that make the columns orthogonal.
import { dgejsv } from '../routines/dgejsv.js';
import { dgesvb } from '../routines/dgesvb.js';
import { zgejsv } from '../routines/zgejsv.js';
import { zgesvb } from '../routines/zgesvb.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';
import { by } from './svd-two-sided.js';

export const byJacobi: SvdMethod = (a, vectors) => {
  const s = new Float64Array(a.cols);
  const [u, v] = [a.rows, a.cols].map((rows) => new Matrix(rows, vectors ? a.cols : 0, a.complex));
  const jobs = ['F', vectors ? 'U' : 'N', vectors ? 'V' : 'N', 'N', 'T', 'N'] as const;
  const args = [...jobs, a.rows, a.cols, a.data, ld(a), s, u.data, ld(u), v.data, ld(v)] as const;
  let findings!: Float64Array;
  const info = withWork(
    a.complex,
    (w) =>
      a.complex
        ? zgejsv(...args, w.work, w.lwork, (findings = w.rwork), w.lrwork, w.iwork, w.info)
        : dgejsv(...args, (findings = w.work), w.lwork, w.iwork, w.info),
    { iwork: 4 },
  );
  return { info, s: s.map((value) => value * (findings[0] / findings[1])), u: viewOf(u), vt: viewOf(v).h };
};

export const byBlockJacobi: SvdMethod = /* @__PURE__ */ by((job, a, tail) =>
  (a.complex ? zgesvb : dgesvb)('Hybrid', job, job, a.rows, a.cols, 0, ...tail),
);
