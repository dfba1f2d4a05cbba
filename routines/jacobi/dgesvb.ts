import { blockJacobiScratch, blockJacobiSvd } from '../../lib/jacobi/one-sided/block-one-sided.js';
import { family } from '../call/family.js';
import { checkJobs, Outputs } from './svd-outputs.js';

/**
 * Computes the SVD A = U·diag(s)·Vᵀ of a m×n matrix, by one-sided block Jacobi with QR preconditioning and dynamic
 * ordering. An extension: LAPACK has no such routine.
 *
 * The values are as accurate as those of `dgejsv`. Plane rotations take the pairs of blocks whose columns are too far
 * apart in length for a Gram matrix, and make the last sweeps.
 *
 * @param method - What a step does with a pair of blocks. `'D'` multiplies it directly by the eigenvectors of its Gram
 *   matrix. `'C'` does so through their CS decomposition, by Hari's update. `'H'`, the hybrid and the fastest, is `'D'`
 *   for strongly coupled pairs, and plane rotations for the others.
 *   'R' is 'D' under the cyclic round-robin ordering, in place of the dynamic one.
 * @param jobu - `'A'` for all m columns of U, `'S'` for the first min(m, n), `'N'` for none.
 * @param jobvt - `'A'` for all n rows of Vᵀ, `'S'` for the first min(m, n), `'N'` for none.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nb - The most columns in a block, or 0 for the fewest blocks that the lengths of the columns allow, which is
 *   fastest.
 * @param a - A. It is destroyed.
 * @param lda - At least max(1, m).
 * @param s - Gets the min(m, n) singular values, descending.
 * @param u - Gets the columns of U that are asked for.
 * @param ldu - At least 1, and at least m if U is asked for.
 * @param vt - Gets the rows of Vᵀ that are asked for.
 * @param ldvt - At least 1, and at least the number of those rows.
 * @param nsweep - Gets the number of sweeps, of blocks and of plane rotations together.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [sgesvb, dgesvb, cgesvb, zgesvb] = family(
  'sgesvb dgesvb cgesvb zgesvb',
  'method:HDCR jobu:ASN jobvt:ASN m n nb a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { m, n, nb } = call.args;
    const method = call.option('method', 'HDCR');
    const jobs = checkJobs(call);
    call.sizes('m', 'n', 'nb');
    call.leading('lda', m, 'm');
    const outputs = new Outputs(call, jobs, m, n);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'consume');
    const options = { size: nb, byCsd: method === 'C', hybrid: method === 'H', cyclic: method === 'R' };
    return outputs.run(blockJacobiScratch(m, n, options), (ws, svd) => blockJacobiSvd(ws, a.view, svd, options));
  },
);
