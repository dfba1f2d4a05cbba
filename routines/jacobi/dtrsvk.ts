import { twoSidedScratch, twoSidedSvd } from '../../lib/jacobi/two-sided/svd.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkTriangle, isLower, triangle } from '../call/triangles.js';
import { checkJobs, Outputs } from './svd-outputs.js';
import { checkMethod } from './two-sided.js';

/**
 * Computes the SVD A = U·diag(s)·Vᵀ of a triangular matrix, by Kogbetliantz's two-sided Jacobi method. An
 * extension: LAPACK has no such routine.
 *
 * The sweeps run on A as it is, so they are few if A is nearly diagonal. Small values keep their relative accuracy if A
 * is graded as a pivoted QR factorization leaves it; `dgesvk` sees to that for any matrix.
 *
 * @param method - 'C' for the row-cyclic ordering; 'M' for Hari and Zadelj-Martić's modulus ordering on the butterfly
 *   form; 'B' for their block form of it, which does most of its work in matrix products.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param jobu - 'V' to compute U, 'N' not to.
 * @param jobvt - 'V' to compute Vᵀ, 'N' not to.
 * @param n - The order of A.
 * @param a - A. Only its triangle is read, and nothing is changed.
 * @param lda - At least max(1, n).
 * @param s - Gets the n singular values, falling.
 * @param u - Gets U, if it is asked for.
 * @param ldu - At least 1, and at least n if U is asked for.
 * @param vt - Gets Vᵀ, if it is asked for.
 * @param ldvt - At least 1, and at least n if Vᵀ is asked for.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [strsvk, dtrsvk, ctrsvk, ztrsvk] = family(
  'strsvk dtrsvk ctrsvk ztrsvk',
  `-method:CMB +method:CM uplo:UL jobu:VN jobvt:VN n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[]
   lwork info`,
  (call) => {
    const { n } = call.args;
    const [method, block] = checkMethod(call);
    const part = triangle(isLower(call));
    const jobs = checkJobs(call, 'VN');
    checkTriangle(call);
    const outputs = new Outputs(call, jobs, n, n, ['n', 'n']);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'read', part);
    return outputs.run(twoSidedScratch(n, n, block), (ws, svd) =>
      twoSidedSvd(ws, clone(ws, a.view, part), svd, method, false),
    );
  },
);
