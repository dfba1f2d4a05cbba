import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import { gaussian } from '../matrices.js';
import { type CallName, eigenIsReady, PEERS } from '../peers.js';
import { beside, type Row, type Suite } from '../suite.js';
import { hermitian } from './linear.js';

const easy: typeof Easy = load('lapack-ts/easy');
const CALLS: CallName[] = ['solve', 'eigh', 'eig', 'svd'];

function row(call: CallName, n: number, peer: string): Row {
  const contenders = () => {
    const a = new easy.Matrix(n, n, false, (call === 'eigh' ? hermitian(1, n) : gaussian(n, n)).data);
    const b = Array.from(gaussian(n, 1, 1, 2).data);
    const own = {
      solve: () => easy.solve(a, b),
      eigh: () => easy.eigh(a),
      eig: () => easy.eig(a),
      svd: () => easy.svd(a),
    };
    return [own[call], PEERS[peer](a.toArray(), b)[call]!];
  };
  return beside(`${call}, n = ${n}`, peer, contenders, { target: 1 });
}

/** numpy-ts takes minutes for a decomposition of order 500, and eigen's SVD of that order crashes. */
const peersWith = (call: CallName, n: number) =>
  Object.keys(PEERS).filter((peer) => {
    if (peer === 'numpy-ts') return call === 'solve' || (call !== 'eig' && n < 500);
    return peer !== 'eigen' || call === 'eig' || (call === 'svd' && n < 500);
  });

export const suite: Suite = {
  title: 'The easy calls beside other JavaScript libraries',
  setUp: eigenIsReady,
  rows: CALLS.flatMap((call) => [6, 50, 500].flatMap((n) => peersWith(call, n).map((peer) => row(call, n, peer)))),
};
