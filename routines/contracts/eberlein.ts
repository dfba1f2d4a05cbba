import { eberlein, eberleinScratch } from '../../lib/jacobi/eberlein/eberlein.js';
import { contract } from './contract.js';
import { eigenvalueOutputs } from '../nonsymmetric/outputs.js';

type Values = { wr: Float64Array; wi: Float64Array } | { w: Float64Array };

interface Problem {
  work: Float64Array;
  lwork: number;
  jobv: string;
  n: number;
  nb: number;
  a: Float64Array;
  lda: number;
  v: Float64Array;
  ldv: number;
  nsweep: Int32Array;
}

export const geevj = contract<Problem & Values>((call) => {
  const { n, nb, lda, ldv } = call.args;
  const wantV = call.option('jobv', 'NV') === 'V';
  call.sizes('n');
  call.atLeast('nb', 1);
  call.leading('lda', n, 'n');
  call.leadingIf(wantV, 'ldv', n, 'n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'read');
  const write = eigenvalueOutputs(call, 'w');
  const v = wantV ? call.matrix('v', n, n, 'write') : undefined;
  const nsweep = call.integers('nsweep', 1);
  return call.run(eberleinScratch(n, call.width, nb) + (wantV ? 0 : n * n), (ws) => {
    const result = eberlein(ws, a.view, v?.view ?? ws.matrix(n, n), nb);
    nsweep[0] = result.sweeps;
    return write(result);
  });
});
