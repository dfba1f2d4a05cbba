import type { Floats } from '../../lib/blas/layout.js';
import { eberlein, eberleinScratch } from '../../lib/jacobi/eberlein/eberlein.js';
import type { SerialOrdering } from '../../lib/jacobi/orderings.js';
import type { Call } from '../call/call.js';
import { eigenvalueOutputs } from '../nonsymmetric/outputs.js';

type Problem = Record<'n' | 'nb' | 'lda' | 'ldv' | 'lwork', number> &
  Record<'a' | 'v' | 'work', Floats> &
  Partial<Record<'w' | 'wr' | 'wi', Floats>> & { jobv: string; nsweep: Int32Array };

/** Makes the checks from `jobv` on, and runs Eberlein's method. */
export function runEberlein<Args extends Problem>(call: Call<Args>, ordering: SerialOrdering): number {
  const { n, nb } = call.args;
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
    const result = eberlein(ws, a.view, v?.view ?? ws.matrix(n, n), { blockSize: nb, ordering });
    nsweep[0] = result.sweeps;
    return write(result);
  });
}
