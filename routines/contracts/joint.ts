import { LOWER, STRICTLY_LOWER, STRICTLY_UPPER, UPPER, WHOLE } from '../../lib/core/matrix.js';
import { copyPart, setIdentity, setZero } from '../../lib/primitives/dense/entries.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { diagonalizeJointly } from '../../lib/jacobi/joint/diagonalize.js';
import { Family } from '../../lib/jacobi/joint/family.js';
import { half, QuaternionFamily } from '../../lib/jacobi/joint/quaternion.js';
import { contract } from './contract.js';

interface Joint {
  jobq: string;
  uplo?: string;
  n: number;
  k: number;
  a: Float64Array;
  lda: number;
  q: Float64Array;
  ldq: number;
  tol: number;
  off: Float64Array;
  nsweep: Int32Array;
  work: Float64Array;
  lwork: number;
}

/* @__NO_SIDE_EFFECTS__ */
function joint(kind: 'symmetric' | 'normal' | 'quaternion') {
  return contract<Joint>((call) => {
    const { n, k, lda, ldq, tol } = call.args;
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
  });
}

export const syjd = joint('symmetric');
export const gejd = joint('normal');
export const qujd = joint('quaternion');
