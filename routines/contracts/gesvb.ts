import { scaleSafely } from '../../lib/primitives/dense/scaling.js';
import { blockSweeps, blockSweepsScratch } from '../../lib/jacobi/one-sided/block-one-sided.js';
import { jacobiScratch, jacobiSvd } from '../../lib/jacobi/one-sided/one-sided.js';
import { contract } from './contract.js';
import { checkJobs, Outputs, type SvdOutputs } from './svd-outputs.js';

interface Gesvb extends SvdOutputs {
  method: string;
  m: number;
  n: number;
  nb: number;
  a: Float64Array;
  lda: number;
}

export const gesvb = contract<Gesvb>((call) => {
  const { m, n, nb, lda } = call.args;
  const method = call.option('method', 'HDC');
  const jobs = checkJobs(call);
  call.sizes('m', 'n', 'nb');
  call.leading('lda', m, 'm');
  const outputs = new Outputs(call, jobs, m, n);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'consume');
  const options = { size: nb, byCsd: method === 'C', hybrid: method === 'H' };
  return outputs.run(jacobiScratch(m, n) + blockSweepsScratch(Math.min(m, n), options), (ws, svd) => {
    const factor = scaleSafely(a.view);
    const outcome = jacobiSvd(ws, a.view, svd, { start: (columns) => blockSweeps(ws, columns, options) });
    svd.s.set(svd.s.map((value) => value / factor));
    return outcome;
  });
});
