// What the two-sided Jacobi methods for the SVD share.
import type { Floats } from '../../lib/blas/layout.js';
import { blockKogbetliantz } from '../../lib/jacobi/two-sided/block-kogbetliantz.js';
import { butterflyModulus, type Diagonalizer, kogbetliantz } from '../../lib/jacobi/two-sided/kogbetliantz.js';
import { tunedBlocks, twoSidedScratch, twoSidedSvd } from '../../lib/jacobi/two-sided/driver.js';
import type { Call } from '../call/call.js';
import { Outputs, type SvdOutputs } from './svd-outputs.js';

interface General extends SvdOutputs {
  m: number;
  n: number;
  a: Floats;
  lda: number;
}

/** A method, and its blocks along each side, or 0. */
export type Method = readonly [Diagonalizer, number];

/** Checks `method`, and returns what makes that form of Kogbetliantz's method for an order. */
export function checkMethod<Args extends { method?: string }>(call: Call<Args>): (order: number) => Method {
  const method = call.option('method', call.width === 1 ? 'CMBF' : 'CM');
  if ('BF'.includes(method))
    return (order) => [blockKogbetliantz(tunedBlocks(order), method === 'F'), tunedBlocks(order)];
  return () => [method === 'M' ? kogbetliantz(butterflyModulus) : kogbetliantz(), 0];
}

/** Makes the checks from `lda` on, and runs a method on a general matrix. */
export function runGeneral<Args extends General>(
  call: Call<Args>,
  jobs: string[],
  [method, blocks]: Method,
  precondition: boolean,
): number {
  const { m, n } = call.args;
  call.leading('lda', m, 'm');
  const outputs = new Outputs(call, jobs, m, n);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'consume');
  return outputs.run(twoSidedScratch(m, n, blocks, precondition), (ws, svd) =>
    twoSidedSvd(ws, a.view, svd, method, precondition),
  );
}
