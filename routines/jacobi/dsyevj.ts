import { jacobiEigen } from '../../lib/jacobi/hermitian/methods.js';
import { family } from '../call/family.js';
import { checkTriangle } from '../call/triangles.js';
import { checkSweepOptions, runEigenproblem } from './eigenproblem.js';

/**
 * Computes the eigenvalues, and on request the eigenvectors, of a symmetric or Hermitian matrix by Jacobi's method. An
 * extension: LAPACK has no such routine.
 *
 * If A = D·S·D is definite, with D diagonal, the relative error of each eigenvalue is about ε·κ(S), however small it
 * is.
 *
 * @param jobz - 'V' for eigenvalues and eigenvectors, 'N' for eigenvalues alone.
 * @param order - The order of the pivots: 'R' by rows, 'C' by columns, or 'D' for de Rijk's, which mostly takes the
 *   fewest sweeps. 'P' goes by columns and 'Q' by rows from the last, each with its pivots permuted.
 * @param method - 'P' for the pointwise method; 'B' for the block method, which is faster on large matrices.
 * @param uplo - Whether the upper or the lower triangle of A is given.
 * @param n - The order of A.
 * @param a - A. With 'V' it gets the eigenvectors, which are orthonormal; otherwise it is left as it was.
 * @param lda - At least max(1, n).
 * @param w - Gets the n eigenvalues, ascending.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [ssyevj, dsyevj, cheevj, zheevj] = family(
  'ssyevj dsyevj cheevj zheevj',
  'jobz:NV order:RCDPQ method:PB uplo:UL n a:x[] lda w:r[] nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { vectors, ordering } = checkSweepOptions(call);
    const blocked = call.option('method', 'PB') === 'B';
    const lower = checkTriangle(call);
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    return runEigenproblem(call, vectors, lower, vectors ? 2 : 1, (ws, a, w, v) =>
      jacobiEigen(ws, a, { ordering, blocked }, w, v),
    );
  },
);
