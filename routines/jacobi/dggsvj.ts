import { hariZimmermannGsvd, hariZimmermannScratch, type Variant } from '../../lib/jacobi/hari-zimmermann/gsvd.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { family } from '../call/family.js';

const VARIANTS: Record<string, Variant> = { P: 'pointwise', B: 'block-oriented', F: 'full-block' };

/**
 * Computes the generalized SVD of a m×n matrix A and a p×n matrix B of full column rank, by the one-sided
 * Hari–Zimmermann method. An extension: LAPACK has no such routine.
 *
 *     A = U·diag(alpha)·Xᵀ,  B = V·diag(beta)·Xᵀ,  alpha² + beta² = 1
 *
 * The values alpha/beta come out descending. Their relative accuracy depends on the condition of A and B with columns
 * scaled to one size, so graded columns cost nothing. A may have any rank. Where a ratio is so far out of range that its
 * cosine or sine would underflow, both are raised by a power of two, so that the two products still hold.
 *
 * @param jobx - 'X' to compute X, 'N' not to.
 * @param method - 'P' for the pointwise method; 'B' for the block-oriented one, which is faster on large pairs and uses
 *   the threads; 'F' for the full block one, which diagonalizes each pair of blocks, and so takes fewer, dearer sweeps.
 * @param m - Rows of A.
 * @param n - Columns of A and of B.
 * @param p - Rows of B, at least n.
 * @param a - A. Gets U, whose first min(m, n) columns are orthonormal; any others are zero, as are their alpha.
 * @param lda - At least max(1, m).
 * @param b - B. Gets V, with orthonormal columns.
 * @param ldb - At least max(1, p).
 * @param alpha - Gets the n cosines.
 * @param beta - Gets the n sines.
 * @param x - Gets the nonsingular n×n matrix X, if it is asked for.
 * @param ldx - At least 1, and at least n if X is asked for.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if B is rank-deficient or
 *   too ill-conditioned.
 * @returns `info`.
 */
export const [sggsvj, dggsvj, cggsvj, zggsvj] = family(
  'sggsvj dggsvj cggsvj zggsvj',
  'jobx:XN method:PBF m n p a:x[] lda b:x[] ldb alpha:r[] beta:r[] x:x[] ldx nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { m, n, p } = call.args;
    const wantX = call.option('jobx', 'XN') === 'X';
    const variant = VARIANTS[call.option('method', 'PBF')];
    call.sizes('m', 'n');
    call.atLeast('p', n, 'n');
    call.leading('lda', m, 'm');
    call.leading('ldb', p, 'p');
    call.leadingIf(wantX, 'ldx', n, 'n');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = call.matrix('b', p, n, 'update');
    const alpha = call.reals('alpha', n, 'write');
    const beta = call.reals('beta', n, 'write');
    const x = wantX ? call.matrix('x', n, n, 'update', null) : undefined;
    const nsweep = call.integers('nsweep', 1);
    return call.run(hariZimmermannScratch(m, p, n), (ws) =>
      report(hariZimmermannGsvd(ws, { a: a.view, b: b.view, alpha, beta, x: x?.view }, variant), nsweep),
    );
  },
);
