import { jJacobiEigen } from '../../lib/jacobi/hermitian/methods.js';
import { family } from '../call/family.js';
import { checkTriangle } from '../call/triangles.js';
import { checkSweepOptions, runEigenproblem } from './eigenproblem.js';
import { signsOf } from './signs.js';

/**
 * Solves A·x = λ·J·x for symmetric or Hermitian A and a diagonal matrix J of signs, by Veselić's J-Jacobi method. An extension:
 * LAPACK has no such routine.
 *
 * The pair must be definite: A − μ·J is positive or negative definite for some real μ, as it is if A itself is.
 *
 * @param jobz - 'V' for eigenvalues and eigenvectors, 'N' for eigenvalues alone.
 * @param order - The order of the pivots: 'R' by rows, 'C' by columns, or 'D' for de Rijk's, which mostly takes the
 *   fewest sweeps. 'P' goes by columns and 'Q' by rows from the last, each with its pivots permuted.
 * @param uplo - Whether the upper or the lower triangle of A is given.
 * @param n - The order of A.
 * @param a - A. With 'V' it gets the eigenvectors, a V with Vᵀ·J·V = J; otherwise it is left as it was.
 * @param lda - At least max(1, n).
 * @param jsign - The n diagonal entries of J, each 1 or −1, in any order.
 * @param w - Gets the n eigenvalues. Those at the places of one sign in J rise.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if the pair is not definite,
 *   and A is then left as it was.
 * @returns `info`.
 */
export const [ssyjvj, dsyjvj, chejvj, zhejvj] = family(
  'ssyjvj dsyjvj chejvj zhejvj',
  'jobz:NV order:RCDPQ uplo:UL n a:x[] lda jsign:i[] w:r[] nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { vectors, ordering } = checkSweepOptions(call);
    const lower = checkTriangle(call);
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    const signs = signsOf(call, call.args.n);
    return runEigenproblem(call, vectors, lower, vectors ? 2 : 1, (ws, a, w, v) =>
      jJacobiEigen(ws, { a, signs, v }, ordering, w),
    );
  },
);
