import type { Floats } from '../../lib/blas/layout.js';
import { type oneSidedHyperbolicSvd } from '../../lib/jacobi/hyperbolic/hsvd.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { signsOf } from './signs.js';
import type { Call } from '../call/call.js';

interface Gehsv {
  jobv: string;
  m: number;
  n: number;
  g: Floats;
  ldg: number;
  jsign: Int32Array;
  s: Floats;
  v: Floats;
  ldv: number;
  nsweep: Int32Array;
  work: Floats;
  lwork: number;
}

export function runHyperbolic<Args extends Gehsv>(
  call: Call<Args>,
  method: typeof oneSidedHyperbolicSvd,
  scratch: (m: number, n: number) => number,
): number {
  const { m, n } = call.args;
  const wantV = call.option('jobv', 'VN') === 'V';
  call.sizes('m');
  call.between('n', 0, m, 'm');
  call.leading('ldg', m, 'm');
  call.leadingIf(wantV, 'ldv', n, 'n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const g = call.matrix('g', m, n, 'update');
  const signs = signsOf(call, n);
  const s = call.reals('s', n, 'write');
  const v = wantV ? call.matrix('v', n, n, 'update', null) : undefined;
  const nsweep = call.integers('nsweep', 1);
  return call.run(scratch(m, n), (ws) => report(method(ws, { g: g.view, signs, v: v?.view }, s), nsweep));
}
