// The methods of `svd` that make the columns orthogonal.
import { dgejsv } from '../routines/dgejsv.js';
import { dgesvb } from '../routines/dgesvb.js';
import { zgejsv } from '../routines/zgejsv.js';
import { zgesvb } from '../routines/zgesvb.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';

/** The results, and the arguments from `a` to `ldv` or `ldvt`, which the routines share. */
function allocate(a: Matrix, vectors: boolean) {
  const s = new Float64Array(a.cols);
  const [u, v] = [a.rows, a.cols].map((rows) => new Matrix(rows, vectors ? a.cols : 0, a.complex));
  return { s, u: viewOf(u), v: viewOf(v), arrays: [a.data, ld(a), s, u.data, ld(u), v.data, ld(v)] as const };
}

export const byJacobi: SvdMethod = (a, vectors) => {
  const { s, u, v, arrays } = allocate(a, vectors);
  const args = ['F', vectors ? 'U' : 'N', vectors ? 'V' : 'N', 'N', 'N', 'N', a.rows, a.cols, ...arrays] as const;
  let findings!: Float64Array;
  const info = withWork(
    a.complex,
    (w) =>
      a.complex
        ? zgejsv(...args, w.work, w.lwork, (findings = w.rwork), w.lrwork, w.iwork, w.info)
        : dgejsv(...args, (findings = w.work), w.lwork, w.iwork, w.info),
    { iwork: 4 },
  );
  return { info, s: s.map((value) => value * (findings[0] / findings[1])), u, vt: v.h };
};

export const byBlockJacobi: SvdMethod = (a, vectors) => {
  const { s, u, v: vt, arrays } = allocate(a, vectors);
  const job = vectors ? 'S' : 'N';
  const args = ['Hybrid', job, job, a.rows, a.cols, 0, ...arrays, new Int32Array(1)] as const;
  const info = withWork(a.complex, (w) => (a.complex ? zgesvb : dgesvb)(...args, w.work, w.lwork, w.info));
  return { info, s, u, vt };
};
