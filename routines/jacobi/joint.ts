import type { Floats } from '../../lib/blas/layout.js';
import { LOWER, STRICTLY_LOWER, STRICTLY_UPPER, UPPER, WHOLE } from '../../lib/core/matrix.js';
import { copyPart, setIdentity, setZero } from '../../lib/primitives/dense/entries.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { diagonalizeJointly } from '../../lib/jacobi/joint/diagonalize.js';
import { Family } from '../../lib/jacobi/joint/family.js';
import { half, QuaternionFamily } from '../../lib/jacobi/joint/quaternion.js';
import type { Call } from '../call/call.js';

interface Joint {
  jobq: string;
  uplo?: string;
  n: number;
  k: number;
  a: Floats;
  lda: number;
  q: Floats;
  ldq: number;
  tol: number;
  off: Floats;
  nsweep: Int32Array;
  work: Floats;
  lwork: number;
}

/** Diagonalizes k matrices of one kind together. */
export function runJoint<Args extends Joint>(call: Call<Args>, kind: 'symmetric' | 'normal' | 'quaternion'): number {
  const { n, k, tol } = call.args;
  const wantQ = call.option('jobq', 'NV') === 'V';
  const part = kind !== 'symmetric' ? WHOLE : call.option('uplo', 'UL') === 'U' ? UPPER : LOWER;
  const [rows, formula] = kind === 'quaternion' ? [2 * n, '2n'] : [n, 'n'];
  call.sizes('n', 'k');
  call.leading('lda', rows, formula);
  call.leadingIf(wantQ, 'ldq', rows, formula);
  call.real('tol');
  call.require('tol', !(tol < 0), 'at least 0');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', rows, k * n, 'update', part === WHOLE ? WHOLE : null);
  for (let member = 0; member < k && part !== WHOLE; member++) call.finite('a', a.view.columns(member * n, n), part);
  const q = call.matrix('q', wantQ ? rows : 0, n, 'write');
  const off = call.reals('off', k, 'write');
  const nsweep = call.integers('nsweep', 1);
  return call.run(0, () => {
    const family = new (kind === 'quaternion' ? QuaternionFamily : Family)(a.view, q.view, k);
    for (let member = 0; member < k && part !== WHOLE; member++) {
      copyPart(family.member(member).t, family.member(member), part === UPPER ? STRICTLY_LOWER : STRICTLY_UPPER);
    }
    setZero(q.view);
    setIdentity(kind === 'quaternion' ? half(q.view, 0) : q.view);
    return report(diagonalizeJointly(family, tol, off), nsweep);
  });
}
