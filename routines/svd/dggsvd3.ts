import { decomposePair, gsvdScratch, planFor, recordSort } from '../../lib/gsvd/decompose.js';
import type { Arguments } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import { family } from '../call/family.js';
import { checkJobs, checkLeading, declareFactors, type PairArgs, shapeOf } from './pair.js';

type DriverArgs = PairArgs & Arguments<'k:i[1] l:i[1] alpha:r[] beta:r[] +lwork +rwork:r[] iwork:i[]'>;

/** Also serves `dggsvd`, which has no `lwork`. */
export function decompose<Args extends DriverArgs>(call: Call<Args>): number {
  const { m, n, p } = call.args;
  const jobs = checkJobs(call);
  call.sizes('m', 'n', 'p');
  checkLeading(call, jobs);
  if (call.has('lwork')) call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const [k, l] = [call.integers('k', 1), call.integers('l', 1)];
  const [a, b] = [call.matrix('a', m, n, 'update'), call.matrix('b', p, n, 'update')];
  const [alpha, beta] = [call.reals('alpha', n, 'write'), call.reals('beta', n, 'write')];
  const pair = declareFactors(call, jobs, a, b);
  if (!call.has('lwork')) call.fixedWork('work', call.width * (Math.max(3 * n, m, p) + n));
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  const iwork = call.integers('iwork', n);
  const plan = planFor(a.view, b.view, call.precision);
  return call.run(gsvdScratch(shapeOf(call, jobs), plan), (ws) => {
    const result = decomposePair(ws, pair(), plan, alpha, beta);
    k[0] = result.k;
    l[0] = result.l;
    recordSort(alpha, result.k, Math.min(m, result.k + result.l), iwork);
    return result.info;
  });
}

/**
 * Computes the generalized SVD of a m×n matrix A and a p×n matrix B:
 *
 *     Uᵀ·A·Q = D1·[0 R],   Vᵀ·B·Q = D2·[0 R]
 *
 * U, V and Q are orthogonal. R is upper triangular and nonsingular, of order k + l, the numerical rank of A stacked on
 * B; l is that of B. D1 has alpha(i) at (i, i), and D2 has beta(k + i) at (i, k + i), with alpha² + beta² = 1. So D1 =
 * diag(I, C) and D2 = [0 S], with zero rows below. If m < k + l, C has order m − k, and S goes on in ones.
 *
 * The ranks are found as by `dggsvp3`, with tolerances max(rows, n)·ε times the 1-norm of each matrix; where that may
 * overstate k + l, the stack itself decides. The rest is done as by `dtgcsd`, or for a small l by `dtgsja`. If the rows
 * or the columns of either matrix are graded, small values of alpha and beta are found to high relative accuracy.
 *
 * @param jobu - `'U'` computes U; `'N'` does not.
 * @param jobv - `'V'` computes V; `'N'` does not.
 * @param jobq - `'Q'` computes Q; `'N'` does not.
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B.
 * @param k - Gets k.
 * @param l - Gets l.
 * @param a - A. Gets [0 R] in its first min(m, k + l) rows.
 * @param lda - At least max(1, m).
 * @param b - B. Overwritten. If m < k + l, its rows m − k + 1 to l get the rest of [0 R].
 * @param ldb - At least max(1, p).
 * @param alpha - Gets n values: k ones, the diagonal of C, then zeros.
 * @param beta - Gets n values: k zeros, the diagonal of S, ones up to entry k + l, then zeros.
 * @param u - Gets U, of order m, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Gets V, of order p, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Gets Q, of order n, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param iwork - Gets n indices, from 1. Exchanging alpha(i) with alpha(iwork(i)), for i = k + 1, …, min(m, k + l) in
 *   turn, puts alpha in descending order.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the iteration did not converge.
 * @returns `info`.
 */
export const [sggsvd3, dggsvd3, cggsvd3, zggsvd3] = family(
  'sggsvd3 dggsvd3 cggsvd3 zggsvd3',
  `jobu:UN jobv:VN jobq:QN m n p k:i[1] l:i[1] a:x[] lda b:x[] ldb alpha:r[] beta:r[] u:x[] ldu v:x[] ldv q:x[] ldq
   work:x[] lwork +rwork:r[] iwork:i[] info`,
  decompose,
);
