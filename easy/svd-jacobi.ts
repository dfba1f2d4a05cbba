// The methods of `svd` that rotate, on one side or on both.
import { dgejsv, zgejsv } from '../routines/jacobi/dgejsv.js';
import { dgesvb, zgesvb } from '../routines/jacobi/dgesvb.js';
import { dgesvk, zgesvk } from '../routines/jacobi/dgesvk.js';
import { dgesvl } from '../routines/jacobi/dgesvl.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';
import type { Svd } from './svd.js';

/** The arguments from `s` to `nsweep`. */
type Outputs = readonly [Float64Array, Float64Array, number, Float64Array, number, Int32Array];

/** The results for an m×n matrix, and the arguments that stand for them. */
export function allocateSvd(m: number, n: number, complex: boolean, vectors: boolean): Svd & { outputs: Outputs } {
  const s = new Float64Array(Math.min(m, n));
  const count = vectors ? s.length : 0;
  const [u, vt] = [new Matrix(m, count, complex), new Matrix(count, n, complex)];
  return { u, s, vt, outputs: [s, u.data, ld(u), vt.data, ld(vt), new Int32Array(1)] };
}

/** A routine's arguments from `a` on. */
type Tail = readonly [Float64Array, number, ...Outputs, Float64Array, number, Int32Array];

/** The method that calls a routine whose arguments end as those of `dgesvk` do. */
const by =
  (routine: (job: 'S' | 'N', a: Matrix, tail: Tail) => number): SvdMethod =>
  (a, vectors) => {
    const { u, s, vt, outputs } = allocateSvd(a.rows, a.cols, a.complex, vectors);
    const job = vectors ? 'S' : 'N';
    const info = withWork(a.complex, (w) => routine(job, a, [a.data, ld(a), ...outputs, w.work, w.lwork, w.info]));
    return { info, s, u: viewOf(u), vt: viewOf(vt) };
  };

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

export const byKogbetliantz: SvdMethod = /* @__PURE__ */ by((job, a, tail) =>
  (a.complex ? zgesvk : dgesvk)('Cyclic', job, job, a.rows, a.cols, ...tail),
);

export const byBlockKogbetliantz: SvdMethod = /* @__PURE__ */ by((job, a, tail) =>
  dgesvk('Block', job, job, a.rows, a.cols, ...tail),
);

export const byTwoSidedBlockJacobi: SvdMethod = /* @__PURE__ */ by((job, a, tail) =>
  dgesvl('Relative', job, job, a.rows, a.cols, 0, 0.25, ...tail),
);
