import { productScratch, productSvd } from '../../lib/jacobi/product/product.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkJobs, Outputs } from './svd-outputs.js';

/**
 * Computes the SVD A·B = U·diag(s)·Vᵀ of a product of two real matrices, by Drmač's method, without forming it. An
 * extension: LAPACK has no such routine.
 *
 * If A has full column rank and B full row rank, the relative error of each value is about ε times the larger condition
 * number of A with its columns and B with its rows scaled to one length. Any other shapes and ranks are allowed, with
 * errors of about ε·‖A‖·‖B‖.
 *
 * @param jobu - 'A' for all m columns of U, 'S' for the first min(m, n), 'N' for none.
 * @param jobvt - 'A' for all n rows of Vᵀ, 'S' for the first min(m, n), 'N' for none.
 * @param m - Rows of A.
 * @param n - Columns of B.
 * @param k - Columns of A, and rows of B.
 * @param a - A. It is not changed.
 * @param lda - At least max(1, m).
 * @param b - B. It is not changed.
 * @param ldb - At least max(1, k).
 * @param s - Gets the min(m, n) singular values, descending.
 * @param u - Gets the columns of U that are asked for.
 * @param ldu - At least 1, and at least m if U is asked for.
 * @param vt - Gets the rows of Vᵀ that are asked for.
 * @param ldvt - At least 1, and at least the number of those rows.
 * @param nsweep - Gets the number of one-sided Jacobi sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if the largest value
 *   overflows, in which case each that does is Infinity and the rest of the answer holds.
 * @returns `info`.
 */
export const [spsvd2, dpsvd2] = family(
  'spsvd2 dpsvd2',
  'jobu:ASN jobvt:ASN m n k a:x[] lda b:x[] ldb s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { m, n, k } = call.args;
    const jobs = checkJobs(call);
    call.sizes('m', 'n', 'k');
    call.leading('lda', m, 'm');
    call.leading('ldb', k, 'k');
    const outputs = new Outputs(call, jobs, m, n);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, k, 'read');
    const b = call.matrix('b', k, n, 'read');
    return outputs.run((m + n) * k + productScratch(m, n, k), (ws, svd) =>
      productSvd(ws, { x: clone(ws, a.view), exponents: new Array(k).fill(0), y: clone(ws, b.view.t) }, svd),
    );
  },
);
