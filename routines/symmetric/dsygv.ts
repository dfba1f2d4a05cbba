import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { solveByQr } from './all-values.js';
import { checkType, definiteProblem, wantsVectors } from './problems.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a pair of symmetric or Hermitian matrices, where B is
 * positive definite, by B's Cholesky factorization, reduction to tridiagonal form and QR iteration.
 *
 * The eigenvectors X have Xᴴ·B·X = I for types 1 and 2, and Xᴴ·B⁻¹·X = I for type 3.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangles of A and B that are stored.
 * @param n - Order of A and B.
 * @param a - A. Gets the eigenvectors as columns, if they are asked for.
 * @param lda - At least max(1, n).
 * @param b - B. Gets its Cholesky factor, in the same triangle.
 * @param ldb - At least max(1, n).
 * @param w - Gets the n eigenvalues, ascending.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n − 1), or if complex max(1, 2n − 1); or −1 to ask for the best size.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero, or n + i if B's leading minor of order i is not positive.
 * @returns `info`.
 */
export const [ssygv, dsygv, chegv, zhegv] = family(
  'ssygv dsygv chegv zhegv',
  'itype jobz:NV uplo:UL n a:x[] lda b:x[] ldb w:r[] work:x[] lwork +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const type = checkType(call);
    const vectors = wantsVectors(call);
    const lower = checkTriangle(call);
    call.leading('ldb', n, 'n');
    const perRow = call.width === 1 ? 3 : 2;
    call.workspace('lwork', Math.max(1, perRow * n - 1), `max(1, ${perRow}n − 1)`);
    if (call.answerQuery()) return 0;
    if (call.width === 2) call.fixedWork('rwork', 3 * n - 2);
    const a = hermitian(call, 'a', lower, n, vectors ? 'update' : 'read');
    const b = hermitian(call, 'b', lower, n);
    return solveByQr(call, definiteProblem(type, n, lower, a, b), call.reals('w', n, 'write'), vectors ? a : undefined);
  },
);
