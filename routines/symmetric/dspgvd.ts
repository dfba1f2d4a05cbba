import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { solveByDividing, vectorsIf } from './all-values.js';
import { checkType, definiteProblem, packedHermitian, wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a pair of packed symmetric or Hermitian matrices, where B
 * is positive definite, by B's Cholesky factorization, reduction to tridiagonal form and Cuppen's divide and conquer.
 * Values alone come from QR iteration.
 *
 * The eigenvectors X have Xᴴ·B·X = I for types 1 and 2, and Xᴴ·B⁻¹·X = I for type 3.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangles of A and B that are stored.
 * @param n - Order of A and B.
 * @param ap - A's triangle, packed by columns. Not changed.
 * @param bp - B's triangle, packed by columns. Gets its Cholesky factor.
 * @param w - Gets the n eigenvalues, ascending.
 * @param z - With `'V'`, gets the eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 6n + 2n² with vectors, else 2n. If complex, 2n with vectors, else n. If any of the
 *   lengths is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 5n + 2n² with vectors, else n.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or n + i if B's leading minor of order i is not positive, or
 *   another positive number if the iteration failed.
 * @returns `info`.
 */
export const [sspgvd, dspgvd, chpgvd, zhpgvd] = family(
  'sspgvd dspgvd chpgvd zhpgvd',
  'itype jobz:NV uplo:UL n ap:x[] bp:x[] w:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const type = checkType(call);
    const vectors = wantsVectors(call);
    const lower = isLower(call);
    call.sizes('n');
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkDivideLengths(call, vectors, vectors ? [1 + 6 * n + 2 * n * n, 2 * n] : [2 * n, n]);
    if (call.answerQuery()) return 0;
    const a = packedHermitian(call, 'ap', lower, 'read');
    const b = packedHermitian(call, 'bp', lower, 'update');
    return solveByDividing(
      call,
      definiteProblem(type, n, lower, a, b),
      call.reals('w', n, 'write'),
      vectorsIf(call, vectors),
    );
  },
);
