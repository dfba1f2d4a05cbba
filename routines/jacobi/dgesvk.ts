import { family } from '../call/family.js';
import { checkJobs } from './svd-outputs.js';
import { checkMethod, runGeneral } from './two-sided.js';

/**
 * Computes the SVD A = U·diag(s)·Vᵀ of a m×n matrix, by Kogbetliantz's two-sided Jacobi method. An extension:
 * LAPACK has no such routine.
 *
 * A pivoted QR factorization and an LQ factorization make A triangular, and the method of `dtrsvk` does the rest. The
 * relative accuracy of the values does not suffer from a scaling of A's rows or of its columns.
 *
 * @param method - 'C' for the row-cyclic ordering; 'M' for Hari and Zadelj-Martić's modulus ordering on the butterfly
 *   form; 'B' for their block form of it, dominated by matrix multiplication, whose pivots are spread over the
 *   threads; 'F' for the block form that applies each factor through its CSD.
 * @param jobu - 'A' for all m columns of U, 'S' for the first min(m, n), 'N' for none.
 * @param jobvt - 'A' for all n rows of Vᵀ, 'S' for the first min(m, n), 'N' for none.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is destroyed.
 * @param lda - At least max(1, m).
 * @param s - Gets the min(m, n) singular values, descending.
 * @param u - Gets the columns of U that are asked for.
 * @param ldu - At least 1, and at least m if U is asked for.
 * @param vt - Gets the rows of Vᵀ that are asked for.
 * @param ldvt - At least 1, and at least the number of those rows.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [sgesvk, dgesvk, cgesvk, zgesvk] = family(
  'sgesvk dgesvk cgesvk zgesvk',
  `-method:CMBF +method:CM jobu:ASN jobvt:ASN m n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[] lwork
   info`,
  (call) => {
    const method = checkMethod(call);
    const jobs = checkJobs(call);
    call.sizes('m', 'n');
    return runGeneral(call, jobs, method(Math.min(call.args.m, call.args.n)), true);
  },
);
