import type { PivotMethod } from '../../lib/jacobi/two-sided/pivots.js';
import { tunedBlocks } from '../../lib/jacobi/two-sided/driver.js';
import { vanLoan } from '../../lib/jacobi/two-sided/van-loan.js';
import { family } from '../call/family.js';
import { checkJobs } from './svd-outputs.js';
import { runGeneral } from './two-sided.js';

const PIVOTS: Record<string, PivotMethod> = { R: 'fastest', A: 'kogbetliantz', G: 'golub-reinsch' };

/**
 * Computes the SVD A = U·diag(s)·Vᵀ of a real m×n matrix, by Van Loan's two-sided block Jacobi method with a threshold.
 * An extension: LAPACK has no such routine.
 *
 * @param joba - The accuracy of the values. 'R' for relative accuracy: A is made triangular as in `dgesvk`, and each
 *   entry is measured against its two diagonal entries. 'A' for accuracy beside the largest value, with Van Loan's own
 *   threshold: a square A is then taken as it is, and sweeps solve the subproblems, his Method 1. 'G' likewise, but
 *   by his Method 2, Golub and Reinsch's SVD with the bidiagonal pause: any A is then taken as it is, in rectangular
 *   blocks.
 * @param jobu - 'A' for all m columns of U, 'S' for the first min(m, n), 'N' for none.
 * @param jobvt - 'A' for all n rows of Vᵀ, 'S' for the first min(m, n), 'N' for none.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nb - The largest order of a block, or 0 for the tuned one. There are at least two blocks.
 * @param theta - The factor by which a step must shrink the two blocks that it works on, at least 0 and less than 1.
 *   With 0 it annihilates them; Van Loan recommends up to 0.25.
 * @param a - A. It is destroyed.
 * @param lda - At least max(1, m).
 * @param s - Gets the min(m, n) singular values, descending.
 * @param u - Gets the columns of U that are asked for.
 * @param ldu - At least 1, and at least m if U is asked for.
 * @param vt - Gets the rows of Vᵀ that are asked for.
 * @param ldvt - At least 1, and at least the number of those rows.
 * @param nsweep - Gets the number of block sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [sgesvl, dgesvl] = family(
  'sgesvl dgesvl',
  'joba:RAG jobu:ASN jobvt:ASN m n nb theta:r a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { m, n, nb, theta } = call.args;
    const joba = call.option('joba', 'RAG');
    const jobs = checkJobs(call);
    call.sizes('m', 'n', 'nb');
    call.real('theta');
    call.require('theta', !(theta < 0 || theta >= 1), 'at least 0 and less than 1');
    const order = Math.min(m, n);
    const blocks = nb > 0 ? Math.max(2, Math.ceil(order / nb)) : tunedBlocks(order);
    const method = vanLoan({ blocks, theta, threshold: joba === 'R' ? 'relative' : 'absolute', pivots: PIVOTS[joba] });
    return runGeneral(call, jobs, [method, blocks], joba === 'R' || (joba === 'A' && m !== n));
  },
);
