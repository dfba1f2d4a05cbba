// The two-sided Jacobi methods for the SVD.
import { twoSidedSvdBlock } from '../../lib/core/crossovers.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { blockKogbetliantz } from '../../lib/jacobi/two-sided/block-kogbetliantz.js';
import { butterflyModulus, type Diagonalizer, kogbetliantz } from '../../lib/jacobi/two-sided/kogbetliantz.js';
import { twoSidedScratch, twoSidedSvd } from '../../lib/jacobi/two-sided/svd.js';
import { vanLoan } from '../../lib/jacobi/two-sided/van-loan.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import { checkJobs, Outputs, type SvdOutputs } from './svd-outputs.js';
import { checkTriangle, isLower, triangle, type Triangular } from '../call/triangles.js';

interface General extends SvdOutputs {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
}

/** The form of Kogbetliantz's method that `method` names, and the size of its blocks. */
function checkMethod<Args extends { method: string }>(call: Call<Args>): [Diagonalizer, number] {
  const method = call.option('method', call.width === 1 ? 'CMB' : 'CM');
  if (method === 'B') return [blockKogbetliantz(twoSidedSvdBlock()), twoSidedSvdBlock()];
  return [method === 'M' ? kogbetliantz(butterflyModulus) : kogbetliantz(), 0];
}

export const trsvk = contract<SvdOutputs & Triangular & { method: string }>((call) => {
  const { n, lda } = call.args;
  const [method, block] = checkMethod(call);
  const part = triangle(isLower(call));
  const jobs = checkJobs(call, 'VN');
  checkTriangle(call);
  const outputs = new Outputs(call, jobs, n, n, ['n', 'n']);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'read', part);
  return outputs.run(twoSidedScratch(n, n, block), (ws, svd) =>
    twoSidedSvd(ws, clone(ws, a.view, part), svd, method, false),
  );
});

/** Makes the checks from `lda` on, and runs a method on a general matrix. */
function runGeneral<Args extends General>(
  call: Call<Args>,
  jobs: string[],
  [method, block]: [Diagonalizer, number],
  precondition: boolean,
): number {
  const { m, n, lda } = call.args;
  call.leading('lda', m, 'm');
  const outputs = new Outputs(call, jobs, m, n);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'consume');
  return outputs.run(twoSidedScratch(m, n, block), (ws, svd) => twoSidedSvd(ws, a.view, svd, method, precondition));
}

export const gesvk = contract<General & { method: string }>((call) => {
  const method = checkMethod(call);
  const jobs = checkJobs(call);
  call.sizes('m', 'n');
  return runGeneral(call, jobs, method, true);
});

export const gesvl = contract<General & { joba: string; nb: number; theta: number }>((call) => {
  const { m, n, nb, theta } = call.args;
  const threshold = call.option('joba', 'RA') === 'R' ? 'relative' : 'absolute';
  const jobs = checkJobs(call);
  call.sizes('m', 'n', 'nb');
  call.real('theta');
  call.require('theta', !(theta < 0 || theta >= 1), 'at least 0 and less than 1');
  const block = nb || twoSidedSvdBlock();
  return runGeneral(call, jobs, [vanLoan(block, theta, threshold), block], threshold === 'relative' || m !== n);
});
