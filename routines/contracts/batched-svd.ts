import { batchedSvd } from '../../lib/kernels/batched-svd.js';
import { contract } from './contract.js';

interface Lasvb {
  jobz: string;
  n: number;
  a: Float64Array;
  s: Float64Array;
  iexp: Int32Array;
  u: Float64Array;
  vt: Float64Array;
  work: Float64Array;
  lwork: number;
}

export const lasvb = contract<Lasvb>((call) => {
  const { n } = call.args;
  const vectors = call.option('jobz', 'VN') === 'V';
  call.sizes('n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  // As plain arrays the batches stay where they are, and pass through WebAssembly memory in pieces.
  const doubles = 4 * call.width * n;
  const a = call.reals('a', doubles, 'read');
  const s = call.reals('s', 2 * n, 'write');
  const exponents = call.integers('iexp', n);
  const u = call.reals('u', vectors ? doubles : 0, 'write');
  const vt = call.reals('vt', vectors ? doubles : 0, 'write');
  return call.run(0, () => batchedSvd(call.width, { a, s, exponents, u, vt }));
});
