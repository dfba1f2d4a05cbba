import { twoSidedScratch, twoSidedSvd } from '../../lib/jacobi/two-sided/driver.js';
import { columnLengths, spread } from '../../lib/primitives/dense/columns.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkTriangle, isLower, triangle } from '../call/triangles.js';
import { checkJobs, Outputs } from './svd-outputs.js';
import { checkMethod } from './two-sided.js';

const STEEP = 1e4;

/**
 * Computes the SVD A = U·diag(s)·Vᵀ of a triangular matrix, by Kogbetliantz's two-sided Jacobi method. An
 * extension: LAPACK has no such routine.
 *
 * The sweeps run on A as it is, so they are few if A is nearly diagonal. Small values keep their relative accuracy if A
 * is graded as a pivoted QR factorization leaves it; `dgesvk` sees to that for any matrix, and so do the block
 * forms for a steeply graded one.
 *
 * @param method - 'C' for the row-cyclic ordering; 'M' for Hari and Zadelj-Martić's modulus ordering on the butterfly
 *   form; 'B' for their block form of it, dominated by matrix multiplication, whose pivots are spread over the
 *   threads; 'F' for the block form that applies each factor through its CSD.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param jobu - 'V' to compute U, 'N' not to.
 * @param jobvt - 'V' to compute Vᵀ, 'N' not to.
 * @param n - The order of A.
 * @param a - A. Only its triangle is read, and nothing is changed.
 * @param lda - At least max(1, n).
 * @param s - Gets the n singular values, descending.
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
  `-method:CMBF +method:CM uplo:UL jobu:VN jobvt:VN n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[]
   lwork info`,
  (call) => {
    const { n } = call.args;
    const methodFor = checkMethod(call);
    const part = triangle(isLower(call));
    const jobs = checkJobs(call, 'VN');
    checkTriangle(call);
    const outputs = new Outputs(call, jobs, n, n, ['n', 'n']);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'read', part);
    const [method, blocks] = methodFor(n);
    return outputs.run(twoSidedScratch(n, n, blocks), (ws, svd) => {
      const t = clone(ws, a.view, part);
      // Block steps keep the small values of a graded triangle only once it is preconditioned.
      const isGraded = blocks > 0 && [t, t.t].some((lines) => spread(columnLengths(lines)) > STEEP);
      return twoSidedSvd(ws, t, svd, method, isGraded);
    });
  },
);
