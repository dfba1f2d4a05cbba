import { type HyperbolicMethod, hyperbolicSvd, oneSidedJacobi } from '../../lib/jacobi/hyperbolic/hsvd.js';
import { kogbetliantz } from '../../lib/jacobi/hyperbolic/two-sided.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { contract } from './contract.js';
import { signsOf } from './signs.js';

interface Gehsv {
  jobv: string;
  m: number;
  n: number;
  g: Float64Array;
  ldg: number;
  jsign: Int32Array;
  s: Float64Array;
  v: Float64Array;
  ldv: number;
  nsweep: Int32Array;
  work: Float64Array;
  lwork: number;
}

/** The contract of a method for the hyperbolic SVD that takes this many times G's size in scratch, beside V. */
/* @__NO_SIDE_EFFECTS__ */
function hyperbolic(method: HyperbolicMethod, copies: number) {
  return contract<Gehsv>((call) => {
    const { m, n, ldg, ldv } = call.args;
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
    return call.run((copies * m + n) * n, (ws) =>
      report(hyperbolicSvd(ws, method, { g: g.view, signs, v: v?.view }, s), nsweep),
    );
  });
}

export const gehsvj = hyperbolic(oneSidedJacobi, 1);
export const gehsvk = hyperbolic(kogbetliantz, 5);
