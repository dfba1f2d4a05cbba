// The methods of `svd` that go through a bidiagonal matrix.
import { dgesdd, zgesdd } from '../routines/svd/dgesdd.js';
import { dgesvd, zgesvd } from '../routines/svd/dgesvd.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';

/** The arguments that the drivers share, with U to be written over A. */
function allocate(a: Matrix, vectors: boolean) {
  const s = new Float64Array(a.cols);
  const vt = new Matrix(vectors ? a.cols : 0, a.cols, a.complex);
  const args = [a.rows, a.cols, a.data, ld(a), s, new Float64Array(0), 1, vt.data, ld(vt)] as const;
  return { args, factors: { s, u: viewOf(a), vt: viewOf(vt) } };
}

export const byQrIteration: SvdMethod = (a, vectors) => {
  const { args, factors } = allocate(a, vectors);
  const jobs = [vectors ? 'O' : 'N', vectors ? 'S' : 'N'] as const;
  const info = withWork(
    a.complex,
    (w) =>
      a.complex
        ? zgesvd(...jobs, ...args, w.work, w.lwork, w.rwork, w.info)
        : dgesvd(...jobs, ...args, w.work, w.lwork, w.info),
    { rwork: a.complex ? 5 * a.cols : 0 },
  );
  return { ...factors, info };
};

let lastWork: WeakRef<Float64Array> | undefined;

/** `gesdd` asks for several times its matrix, and hardly touches it. A new array each time would keep the collector busy. */
function reusedWork(length: number): Float64Array {
  let work = lastWork?.deref();
  if (!work || work.length < length) lastWork = new WeakRef((work = new Float64Array(length)));
  return work;
}

export const byDivideAndConquer: SvdMethod = (a, vectors) => {
  const { rows: m, cols: n, complex } = a;
  const { args, factors } = allocate(a, vectors);
  const job = vectors ? 'O' : 'N';
  const ending = [new Int32Array(8 * n), new Int32Array(1)] as const;
  const run = (work: Float64Array, lwork: number) =>
    complex
      ? zgesdd(job, ...args, work, lwork, work.subarray(2 * lwork), ...ending)
      : dgesdd(job, ...args, work, lwork, ...ending);
  const query = new Float64Array(2);
  run(query, -1);
  const [lwork] = query;
  const rwork = 5 * n * (vectors ? Math.min(m, 2 * n) + 1 : 1);
  return { ...factors, info: run(reusedWork(complex ? 2 * lwork + rwork : lwork), lwork) };
};
