// The drivers for the SVD of a dense matrix.
import { svd, type SvdMethod, svdScratch } from '../../lib/svd/svd.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';

interface Driver {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  s: Float64Array;
  u: Float64Array;
  ldu: number;
  vt: Float64Array;
  ldvt: number;
  work: Float64Array;
  lwork: number;
  rwork?: Float64Array;
}

/** Makes LAPACK's checks of the sizes, for gesvd's jobs. */
function checkSizes<Args extends Driver>(call: Call<Args>, jobu: string, jobvt: string): void {
  const { m, n } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  call.leadingIf('AS'.includes(jobu), 'ldu', m, 'm');
  if (jobvt === 'A') call.leading('ldvt', n, 'n');
  else if (jobvt === 'S') call.leading('ldvt', Math.min(m, n), 'min(m, n)');
  else call.atLeast('ldvt', 1);
}

/** Checks the matrices, and returns what runs the SVD. That leaves the unconverged off-diagonal in `e`, if given. */
function plan<Args extends Driver>(call: Call<Args>, jobu: string, jobvt: string, method: SvdMethod) {
  const { m, n, lda, ldu, ldvt } = call.args;
  const order = Math.min(m, n);
  const vectors = (job: string, all: number) => (job === 'A' ? all : job === 'N' ? 0 : order);
  const [uCols, vtRows] = [vectors(jobu, m), vectors(jobvt, n)];
  const a = call.matrix('a', m, n, jobu === 'O' || jobvt === 'O' ? 'update' : 'consume');
  const s = call.reals('s', order, 'write');
  const u = jobu === 'O' ? a : call.matrix('u', m, uCols, 'write');
  const vt = jobvt === 'O' ? a : call.matrix('vt', vtRows, n, 'write');
  return (e?: Float64Array) =>
    call.run(svdScratch(m, n, uCols, vtRows, method), (ws) =>
      svd(ws, a.view, s, { u: u.view.columns(0, uCols), vt: vt.view.block(0, 0, vtRows), method, e }),
    );
}

/** The least `lwork` that LAPACK's gesvd accepts. `longVectors` says whether those of the long side are wanted. */
function leastGesvdWork(complex: boolean, long: number, short: number, longVectors: boolean): number {
  const side = !longVectors && long >= Math.floor((8 * short) / 5) ? short : long;
  return short === 0 ? 1 : complex ? 2 * short + side : Math.max(3 * short + side, 5 * short);
}

export const gesvd = contract<Driver & { jobu: string; jobvt: string }>((call) => {
  const { m, n } = call.args;
  const complex = call.width === 2;
  const [long, short] = [Math.max(m, n), Math.min(m, n)];
  const jobu = call.option('jobu', 'ASON');
  const jobvt = call.option('jobvt', jobu === 'O' ? 'ASN' : 'ASON');
  checkSizes(call, jobu, jobvt);
  call.workspace('lwork', leastGesvdWork(complex, long, short, (m < n ? jobvt : jobu) !== 'N'));
  if (call.answerQuery()) return 0;
  const run = plan(call, jobu, jobvt, 'qr');
  if (complex) call.fixedWork('rwork', 5 * short);
  const e = new Float64Array(Math.max(0, short - 1));
  const info = run(e);
  if (info > 0) (call.args.rwork ?? call.args.work.subarray(1)).set(e);
  return info;
});

/** Whether LAPACK's gesdd starts with a QR factorization, on which its workspace depends. */
function isSlender(complex: boolean, long: number, short: number): boolean {
  return long >= Math.floor(complex ? (17 * short) / 9 : (11 * short) / 6);
}

/** The least `lwork` that LAPACK's gesdd accepts. */
function leastGesddWork(complex: boolean, long: number, short: number, jobz: string): number {
  if (short === 0) return 1;
  const square = short * short;
  const overwriting = jobz === 'O' ? square : 0;
  const bidiagonal = complex ? 0 : jobz === 'N' ? 7 * short : 3 * square + 4 * short;
  if (!isSlender(complex, long, short)) {
    return complex ? 2 * short + long + overwriting : 3 * short + Math.max(long, bidiagonal + overwriting);
  }
  if (jobz === 'N') return complex ? 3 * short : 8 * short;
  return square + overwriting + Math.max(3 * short + bidiagonal, jobz === 'A' ? short + long : 0);
}

/** The `rwork` that zgesdd documents. */
function gesddRealWork(long: number, short: number, jobz: string): number {
  if (jobz === 'N') return 5 * short;
  return short * Math.max(5 * short + 5, isSlender(true, long, short) ? 0 : 2 * long + 2 * short + 1);
}

export const gesdd = contract<Driver & { jobz: string; iwork: Int32Array }>((call) => {
  const { m, n } = call.args;
  const complex = call.width === 2;
  const [long, short] = [Math.max(m, n), Math.min(m, n)];
  const jobz = call.option('jobz', 'ASON');
  const [jobu, jobvt] = jobz !== 'O' ? [jobz, jobz] : m < n ? ['S', 'O'] : ['O', 'S'];
  checkSizes(call, jobu, jobvt);
  call.workspace('lwork', leastGesddWork(complex, long, short, jobz));
  if (call.answerQuery()) return 0;
  const run = plan(call, jobu, jobvt, 'divide-and-conquer');
  if (complex) call.fixedWork('rwork', gesddRealWork(long, short, jobz));
  call.integers('iwork', 8 * short);
  return run();
});
