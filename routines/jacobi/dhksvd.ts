import { hariZimmermannScratch } from '../../lib/jacobi/hari-zimmermann/gsvd.js';
import { productScratch } from '../../lib/jacobi/product/product.js';
import { factorWeight, type Route, weightedSvd } from '../../lib/jacobi/product/weighted.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { hermitian, isLower, lowerHalf } from '../call/triangles.js';
import { vectorCount } from './svd-outputs.js';

const [INDEFINITE_H, INDEFINITE_K] = [3, 4];
const ROUTES: Record<string, Route> = { N: 'product', I: 'inverse', G: 'quotient' };

/**
 * Computes the (H, K)-SVD of a real m×n matrix A, its SVD in the inner products of two symmetric positive definite
 * matrices, by Drmač's method. An extension: LAPACK has no such routine.
 *
 *     A·Z = Y·diag(s),  Yᵀ·H·Y = I,  Zᵀ·K·Z = I
 *
 * The squares of the values are eigenvalues of the pencil Aᵀ·H·A − λ·K. Diagonal scalings of A, H and K do not harm
 * their relative accuracy.
 *
 * @param jobh - 'N' for the weight H; 'I' for H⁻¹ in its place. With covariances in H, A and K, the latter gives the
 *   canonical correlations. 'G' is as 'N', but through the GSVD of a pair, for an A of full column rank.
 * @param joby - 'A' for all m columns of Y, 'S' for the first min(m, n), 'N' for none.
 * @param jobz - 'A' for all n columns of Z, 'S' for the first min(m, n), 'N' for none.
 * @param uplo - 'U' if the upper triangles of H and K are given, 'L' if the lower.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is not changed.
 * @param lda - At least max(1, m).
 * @param h - The m×m matrix H. It is not changed.
 * @param ldh - At least max(1, m).
 * @param k - The n×n matrix K. It is not changed.
 * @param ldk - At least max(1, n).
 * @param s - Gets the min(m, n) values, descending.
 * @param y - Gets the columns of Y that are asked for.
 * @param ldy - At least 1, and at least m if Y is asked for.
 * @param z - Gets the columns of Z that are asked for.
 * @param ldz - At least 1, and at least n if Z is asked for.
 * @param nsweep - Gets the number of one-sided Jacobi sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if the largest value
 *   overflows, in which case each that does is Infinity and the rest of the answer holds; 3 if H, or 4 if K, is not
 *   positive definite to working precision, in which case there is no answer; likewise 5 if `jobh` is 'G' and A lacks
 *   full column rank.
 * @returns `info`.
 */
export const [shksvd, dhksvd] = family(
  'shksvd dhksvd',
  `jobh:NIG joby:ASN jobz:ASN uplo:UL m n a:x[] lda h:x[] ldh k:x[] ldk s:r[] y:x[] ldy z:x[] ldz nsweep:i[1]
   work:x[] lwork info`,
  (call) => {
    const { m, n } = call.args;
    const route = ROUTES[call.option('jobh', 'NIG')];
    const [joby, jobz] = [call.option('joby', 'ASN'), call.option('jobz', 'ASN')];
    const lower = isLower(call);
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    call.leading('ldh', m, 'm');
    call.leading('ldk', n, 'n');
    call.leadingIf(joby !== 'N', 'ldy', m, 'm');
    call.leadingIf(jobz !== 'N', 'ldz', n, 'n');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    const rank = Math.min(m, n);
    const a = call.matrix('a', m, n, 'read');
    const weights = [hermitian(call, 'h', lower, m, 'read'), hermitian(call, 'k', lower, n, 'read')];
    const s = call.reals('s', rank, 'write');
    const y = call.matrix('y', m, vectorCount(joby, m, n), 'write');
    const z = call.matrix('z', n, vectorCount(jobz, n, m), 'write');
    const nsweep = call.integers('nsweep', 1);
    const forProduct =
      m * n +
      (m + n) * rank +
      (route === 'quotient' ? 2 * n * n + hariZimmermannScratch(m, n, n) : productScratch(m, n, rank));
    return call.run(m * m + n * n + Math.max(Math.max(m, n) ** 2, forProduct), (ws) => {
      const [h, k] = weights.map((weight) => factorWeight(ws, lowerHalf(weight, lower)));
      if (!h || !k) return report({ sweeps: 0, info: h ? INDEFINITE_K : INDEFINITE_H }, nsweep);
      const [u, v] = [y, z].map(({ view }) => (view.cols > 0 ? view : undefined));
      return report(weightedSvd(ws, clone(ws, a.view), h, k, route, { s, u, v }), nsweep);
    });
  },
);
