import { productScratch, productSvd } from '../../lib/jacobi/product/product.js';
import { reduceInverseTriplet, reduceTriplet } from '../../lib/jacobi/product/triplet.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkJobs, Outputs } from './svd-outputs.js';

const SINGULAR_B = 3;

/**
 * Computes the SVD U·diag(s)·Vᵀ of a product A·B·C or A·B⁻¹·C of three real matrices, by Drmač's method, without
 * forming it. An extension: LAPACK has no such routine.
 *
 * If A has full column rank, B full rank and C full row rank, the relative error of each value is about ε times the
 * largest condition number of the three, where diagonal scalings between the factors do not count. Any other shapes and
 * ranks are allowed, with errors that are small beside the product of the norms.
 *
 * @param jobb - 'N' for A·B·C; 'I' for A·B⁻¹·C.
 * @param jobu - 'A' for all m columns of U, 'S' for the first min(m, n), 'N' for none.
 * @param jobvt - 'A' for all n rows of Vᵀ, 'S' for the first min(m, n), 'N' for none.
 * @param m - Rows of A.
 * @param n - Columns of C.
 * @param p - Columns of A, and rows of B.
 * @param q - Columns of B, and rows of C. It is p if `jobb` is 'I'.
 * @param a - A. It is not changed.
 * @param lda - At least max(1, m).
 * @param b - B. It is not changed.
 * @param ldb - At least max(1, p).
 * @param c - C. It is not changed.
 * @param ldc - At least max(1, q).
 * @param s - Gets the min(m, n) singular values, descending.
 * @param u - Gets the columns of U that are asked for.
 * @param ldu - At least 1, and at least m if U is asked for.
 * @param vt - Gets the rows of Vᵀ that are asked for.
 * @param ldvt - At least 1, and at least the number of those rows.
 * @param nsweep - Gets the number of one-sided Jacobi sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if the largest value
 *   overflows, in which case each that does is Infinity and the rest of the answer holds; 3 if B is to be inverted but
 *   is singular to working precision, in which case there is no answer.
 * @returns `info`.
 */
export const [spsvd3, dpsvd3] = family(
  'spsvd3 dpsvd3',
  `jobb:NI jobu:ASN jobvt:ASN m n p q a:x[] lda b:x[] ldb c:x[] ldc s:r[] u:x[] ldu vt:x[] ldvt nsweep:i[1] work:x[]
   lwork info`,
  (call) => {
    const { m, n, p, q } = call.args;
    const inverse = call.option('jobb', 'NI') === 'I';
    const jobs = checkJobs(call);
    call.sizes('m', 'n', 'p', 'q');
    if (inverse && Number.isInteger(p)) call.require('q', q === p, `p = ${p}, if B is to be inverted`);
    call.leading('lda', m, 'm');
    call.leading('ldb', p, 'p');
    call.leading('ldc', q, 'q');
    const outputs = new Outputs(call, jobs, m, n);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, p, 'read');
    const b = call.matrix('b', p, q, 'read');
    const c = call.matrix('c', q, n, 'read');
    const rank = Math.min(p, q);
    return outputs.run(m * p + p * q + q * n + (m + p + q + n) * rank + productScratch(m, n, rank), (ws, svd) => {
      const reduce = inverse ? reduceInverseTriplet : reduceTriplet;
      const product = reduce(ws, clone(ws, a.view), clone(ws, b.view), clone(ws, c.view.t));
      return product ? productSvd(ws, product, svd) : { sweeps: 0, info: SINGULAR_B };
    });
  },
);
