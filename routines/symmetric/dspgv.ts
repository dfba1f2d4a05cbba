import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { solveByQr, vectorsIf } from './all-values.js';
import { checkType, definiteProblem, packedHermitian, wantsVectors } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a pair of packed symmetric or Hermitian matrices, where B
 * is positive definite, by B's Cholesky factorization, reduction to tridiagonal form and QR iteration.
 *
 * The eigenvectors X have Xᴴ·B·X = I for types 1 and 2, and Xᴴ·B⁻¹·X = I for type 3.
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
 * @param work - Workspace of 3n entries; if complex, 2n − 1.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero, or n + i if B's leading minor of order i is not positive.
 * @returns `info`.
 */
export const [sspgv, dspgv, chpgv, zhpgv] = family(
  'sspgv dspgv chpgv zhpgv',
  'itype jobz:NV uplo:UL n ap:x[] bp:x[] w:r[] z:x[] ldz work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const type = checkType(call);
    const vectors = wantsVectors(call);
    const lower = isLower(call);
    call.sizes('n');
    call.leadingIf(vectors, 'ldz', n, 'n');
    fixedWork(call, 3 * n, 2 * n - 1, 3 * n - 2);
    const a = packedHermitian(call, 'ap', lower, 'read');
    const b = packedHermitian(call, 'bp', lower, 'update');
    return solveByQr(
      call,
      definiteProblem(type, n, lower, a, b),
      call.reals('w', n, 'write'),
      vectorsIf(call, vectors),
    );
  },
);
