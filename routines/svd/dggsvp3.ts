import { reductionScratch, triangularizePair } from '../../lib/gsvd/preprocess.js';
import type { Arguments } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import { family } from '../call/family.js';
import { checkJobs, checkLeading, declareFactors, type PairArgs, shapeOf } from './pair.js';

type ReductionArgs = PairArgs & Arguments<'tola:r tolb:r k:i[1] l:i[1] iwork:i[] +rwork:r[] tau:x[] +lwork'>;

/** Also serves `dggsvp`, which has no `lwork`. */
export function reduce<Args extends ReductionArgs>(call: Call<Args>): number {
  const { m, n, p, tola, tolb } = call.args;
  const jobs = checkJobs(call);
  call.sizes('m', 'p', 'n');
  checkLeading(call, jobs);
  if (call.has('lwork')) call.workspace('lwork', 1);
  call.real('tola');
  call.real('tolb');
  if (call.answerQuery()) return 0;
  const [a, b] = [call.matrix('a', m, n, 'update'), call.matrix('b', p, n, 'update')];
  const [k, l] = [call.integers('k', 1), call.integers('l', 1)];
  const pair = declareFactors(call, jobs, a, b);
  call.integers('iwork', n);
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  call.fixedWork('tau', call.width * n);
  if (!call.has('lwork')) call.fixedWork('work', call.width * Math.max(3 * n, m, p));
  const { kept, passing } = reductionScratch(shapeOf(call, jobs), false);
  return call.run(kept + passing, (ws) => {
    const reduced = triangularizePair(ws, pair(), { tolerances: { a: tola, b: tolb }, graded: false });
    reduced.finish();
    k[0] = reduced.k;
    l[0] = reduced.l;
  });
}

/**
 * Reduces a m×n matrix A and a p×n matrix B to the triangular form that `dtgsja` and `dtgcsd` take:
 *
 *                n−k−l   k    l                      n−k−l  k   l
 *     Uᵀ·A·Q = [   0   A12  A13 ] k       Vᵀ·B·Q = [   0    0  B13 ] l
 *              [   0    0   A23 ] l                [   0    0   0  ]
 *              [   0    0    0  ]
 *
 * A12 and B13 are upper triangular and nonsingular. A23 is upper triangular, and has only m − k rows if m < k + l.
 * Pivoted QR factorizations decide l, the rank of B, and k + l, the rank of A stacked on B.
 *
 * @param jobu - `'U'` computes U; `'N'` does not.
 * @param jobv - `'V'` computes V; `'N'` does not.
 * @param jobq - `'Q'` computes Q; `'N'` does not.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - A. Gets Uᵀ·A·Q.
 * @param lda - At least max(1, m).
 * @param b - B. Gets Vᵀ·B·Q.
 * @param ldb - At least max(1, p).
 * @param tola - A pivot of A no larger than this is zero. Usually max(m, n)·‖A‖·ε.
 * @param tolb - The same for B. Usually max(p, n)·‖B‖·ε.
 * @param k - Gets k.
 * @param l - Gets l.
 * @param u - Gets U, of order m, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Gets V, of order p, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Gets Q, of order n, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param iwork - Workspace of n entries.
 * @param rwork - Real workspace of 2n entries.
 * @param tau - Workspace of n entries.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggsvp3, dggsvp3, cggsvp3, zggsvp3] = family(
  'sggsvp3 dggsvp3 cggsvp3 zggsvp3',
  `jobu:UN jobv:VN jobq:QN m p n a:x[] lda b:x[] ldb tola:r tolb:r k:i[1] l:i[1] u:x[] ldu v:x[] ldv q:x[] ldq
   iwork:i[] +rwork:r[] tau:x[] work:x[] lwork info`,
  reduce,
);
