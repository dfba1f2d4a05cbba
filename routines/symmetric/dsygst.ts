import { family } from '../call/family.js';
import { checkTriangle, hermitian, requirePivots, triangle } from '../call/triangles.js';
import { checkType } from './problems.js';
import { runStandardForm } from './stages.js';

/**
 * Reduces a symmetric or Hermitian-definite eigenproblem to a standard one, C·y = λ·y, given the Cholesky factor of B.
 *
 * With B = L·Lᴴ, C is L⁻¹·A·L⁻ᴴ for type 1, and Lᴴ·A·L for the others. With an upper factor U, read Uᴴ for L.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param uplo - `'U'` or `'L'`: the triangles that hold A and B's factor. The others are neither read nor changed.
 * @param n - Order of A and B.
 * @param a - A. Gets C in the same triangle.
 * @param lda - At least max(1, n).
 * @param b - B's factor from `dpotrf`. Not changed. For type 1, a zero on its diagonal is refused.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssygst, dsygst, chegst, zhegst] = family(
  'ssygst dsygst chegst zhegst',
  'itype uplo:UL n a:x[] lda b:x[] ldb info',
  (call) => {
    const { n } = call.args;
    const type = checkType(call);
    const lower = checkTriangle(call);
    call.leading('ldb', n, 'n');
    const a = hermitian(call, 'a', lower, n);
    const b = call.matrix('b', n, n, 'read', triangle(lower));
    if (type === 'Ax = λBx') requirePivots(call, 'b', b);
    return runStandardForm(call, type, lower, a, b);
  },
);
