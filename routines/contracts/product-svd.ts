// The SVDs of products that are never formed.
import { clone } from '../../lib/primitives/dense/entries.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { productScratch, productSvd } from '../../lib/jacobi/product/product.js';
import { reduceInverseTriplet, reduceTriplet } from '../../lib/jacobi/product/triplet.js';
import { factorWeight, weightedSvd } from '../../lib/jacobi/product/weighted.js';
import { contract } from './contract.js';
import { checkJobs, Outputs, type SvdOutputs, vectorCount } from './svd-outputs.js';
import { hermitian, isLower, lowerHalf } from '../call/triangles.js';

/** The codes in `info` of broken preconditions. */
const [SINGULAR_B, INDEFINITE_H, INDEFINITE_K] = [3, 3, 4];

interface FirstFactor {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
}

interface TwoFactors extends FirstFactor, SvdOutputs {
  b: Float64Array;
  ldb: number;
}

export const psvd2 = contract<TwoFactors & { k: number }>((call) => {
  const { m, n, k, lda, ldb } = call.args;
  const jobs = checkJobs(call);
  call.sizes('m', 'n', 'k');
  call.leading('lda', m, 'm');
  call.leading('ldb', k, 'k');
  const outputs = new Outputs(call, jobs, m, n);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, k, 'read');
  const b = call.matrix('b', k, n, 'read');
  return outputs.run((m + n) * k + productScratch(m, n, k), (ws, svd) =>
    productSvd(ws, { x: clone(ws, a.view), exponents: new Array(k).fill(0), y: clone(ws, b.view.t) }, svd),
  );
});

export const psvd3 = contract<TwoFactors & { jobb: string; p: number; q: number; c: Float64Array; ldc: number }>(
  (call) => {
    const { m, n, p, q, lda, ldb, ldc } = call.args;
    const inverse = call.option('jobb', 'NI') === 'I';
    const jobs = checkJobs(call);
    call.sizes('m', 'n', 'p', 'q');
    if (inverse && Number.isInteger(p)) call.require('q', q === p, `p = ${p}, if B is to be inverted`);
    call.leading('lda', m, 'm');
    call.leading('ldb', p, 'p');
    call.leading('ldc', q, 'q');
    const outputs = new Outputs(call, jobs, m, n);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, p, 'read');
    const b = call.matrix('b', p, q, 'read');
    const c = call.matrix('c', q, n, 'read');
    const rank = Math.min(p, q);
    return outputs.run(m * p + p * q + q * n + (m + p + q + n) * rank + productScratch(m, n, rank), (ws, svd) => {
      const reduce = inverse ? reduceInverseTriplet : reduceTriplet;
      const product = reduce(ws, clone(ws, a.view), clone(ws, b.view), clone(ws, c.view.t));
      return product ? productSvd(ws, product, svd) : { sweeps: 0, info: SINGULAR_B };
    });
  },
);

interface Hksvd extends FirstFactor, Pick<SvdOutputs, 's' | 'nsweep' | 'work' | 'lwork'> {
  jobh: string;
  joby: string;
  jobz: string;
  uplo: string;
  h: Float64Array;
  ldh: number;
  k: Float64Array;
  ldk: number;
  y: Float64Array;
  ldy: number;
  z: Float64Array;
  ldz: number;
}

export const hksvd = contract<Hksvd>((call) => {
  const { m, n, lda, ldh, ldk, ldy, ldz } = call.args;
  const inverse = call.option('jobh', 'NI') === 'I';
  const [joby, jobz] = [call.option('joby', 'ASN'), call.option('jobz', 'ASN')];
  const lower = isLower(call);
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  call.leading('ldh', m, 'm');
  call.leading('ldk', n, 'n');
  call.leadingIf(joby !== 'N', 'ldy', m, 'm');
  call.leadingIf(jobz !== 'N', 'ldz', n, 'n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const rank = Math.min(m, n);
  const a = call.matrix('a', m, n, 'read');
  const weights = [hermitian(call, 'h', lower, m, 'read'), hermitian(call, 'k', lower, n, 'read')];
  const s = call.reals('s', rank, 'write');
  const y = call.matrix('y', m, vectorCount(joby, m, n), 'write');
  const z = call.matrix('z', n, vectorCount(jobz, n, m), 'write');
  const nsweep = call.integers('nsweep', 1);
  const forProduct = m * n + (m + n) * rank + productScratch(m, n, rank);
  return call.run(m * m + n * n + Math.max(Math.max(m, n) ** 2, forProduct), (ws) => {
    const [h, k] = weights.map((weight) => factorWeight(ws, lowerHalf(weight, lower)));
    if (!h || !k) return report({ sweeps: 0, info: h ? INDEFINITE_K : INDEFINITE_H }, nsweep);
    const [u, v] = [y, z].map(({ view }) => (view.cols > 0 ? view : undefined));
    return report(weightedSvd(ws, clone(ws, a.view), h, k, inverse, { s, u, v }), nsweep);
  });
});
