import { hariZimmermannEigen } from '../../lib/jacobi/hermitian/methods.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import { family } from '../call/family.js';
import { checkTriangle, hermitian, lowerHalf } from '../call/triangles.js';
import { checkSweepOptions, runEigenproblem } from './eigenproblem.js';

/**
 * Solves A·x = λ·B·x for symmetric or Hermitian A and positive definite B, by the two-sided Hari–Zimmermann method. An
 * extension: LAPACK has no such routine.
 *
 * If A is definite too, the relative error of each eigenvalue depends on the condition of A and B scaled to unit
 * diagonals, and not on their grading.
 *
 * @param jobz - 'V' for eigenvalues and eigenvectors, 'N' for eigenvalues alone.
 * @param order - The order of the pivots: 'R' by rows, 'C' by columns, or 'D' for de Rijk's, which mostly takes the
 *   fewest sweeps. 'P' goes by columns and 'Q' by rows from the last, each with its pivots permuted.
 * @param method - 'P' for the pointwise method; 'B' for the block method, which is faster on large matrices.
 * @param uplo - Whether the upper or the lower triangle of A and of B is given.
 * @param n - The order of A.
 * @param a - A. With 'V' it gets the eigenvectors, a V with Vᵀ·B·V = I; otherwise it is left as it was.
 * @param lda - At least max(1, n).
 * @param b - B, which is left as it was.
 * @param ldb - At least max(1, n).
 * @param w - Gets the n eigenvalues, ascending.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if B is not positive
 *   definite to working precision, and A is then left as it was.
 * @returns `info`.
 */
export const [ssygvj, dsygvj, chegvj, zhegvj] = family(
  'ssygvj dsygvj chegvj zhegvj',
  'jobz:NV order:RCDPQ method:PB uplo:UL n a:x[] lda b:x[] ldb w:r[] nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    const { vectors, ordering } = checkSweepOptions(call);
    const blocked = call.option('method', 'PB') === 'B';
    const lower = checkTriangle(call);
    call.leading('ldb', n, 'n');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    const b = hermitian(call, 'b', lower, n, 'read');
    return runEigenproblem(call, vectors, lower, vectors ? 4 : 3, (ws, a, w, v) =>
      hariZimmermannEigen(ws, { a, b: fullHermitian(ws, lowerHalf(b, lower)), v }, { ordering, blocked }, w),
    );
  },
);
