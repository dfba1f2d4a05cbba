import { formTridiagonalizer } from '../../lib/symmetric/tridiagonalize.js';
import { copy } from '../../lib/kernels/index.js';
import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { reflectorsPart, turned } from './stages.js';
import { fixedWork } from './work-arrays.js';

/**
 * Forms the orthogonal or unitary Q that `dsptrd` stored.
 *
 * @param uplo - As it was given to `dsptrd`.
 * @param n - Order of Q.
 * @param ap - The reflectors. Not changed.
 * @param tau - The factors of the reflectors, one fewer than the order of Q.
 * @param q - Gets Q.
 * @param ldq - At least max(1, n).
 * @param work - Workspace of n − 1 entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sopgtr, dopgtr, cupgtr, zupgtr] = family(
  'sopgtr dopgtr cupgtr zupgtr',
  'uplo:UL n ap:x[] tau:x[] q:x[] ldq work:x[] info',
  (call) => {
    const { n } = call.args;
    const lower = isLower(call);
    call.sizes('n');
    call.leading('ldq', n, 'n');
    fixedWork(call, n - 1, n - 1);
    const a = call.packed('ap', n, lower, 'read', reflectorsPart(lower));
    const tau = call.vector('tau', n - 1, 'read');
    const q = call.matrix('q', n, n, 'write');
    return call.run(lower ? 0 : n * n, (ws) => {
      copy(a.view, q.view);
      formTridiagonalizer(ws, turned(q, lower), turned(tau, lower));
    });
  },
);
