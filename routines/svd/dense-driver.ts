// What `gesvd` and `gesdd` share. The jobs are those of `gesvd`.
import { svd, type SvdMethod, svdScratch } from '../../lib/svd/svd.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';

type Driver = Record<'m' | 'n' | 'lda' | 'ldu' | 'ldvt', number> & Record<'a' | 's' | 'u' | 'vt', Floats>;

export function checkSizes<Args extends Driver>(call: Call<Args>, jobu: string, jobvt: string): void {
  const { m, n } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  call.leadingIf('AS'.includes(jobu), 'ldu', m, 'm');
  if (jobvt === 'A') call.leading('ldvt', n, 'n');
  else if (jobvt === 'S') call.leading('ldvt', Math.min(m, n), 'min(m, n)');
  else call.atLeast('ldvt', 1);
}

/** Checks the matrices, and returns what runs the SVD. That leaves the unconverged off-diagonal in `e`, if given. */
export function plan<Args extends Driver>(
  call: Call<Args>,
  jobu: string,
  jobvt: string,
  method: SvdMethod,
): (e?: Float64Array) => number {
  const { m, n } = call.args;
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
