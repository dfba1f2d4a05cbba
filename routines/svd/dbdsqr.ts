import { withDenseColumns } from '../../lib/primitives/dense/entries.js';
import { bidiagonalScratch, bidiagonalSvd } from '../../lib/svd/bidiagonal.js';
import { family } from '../call/family.js';

/**
 * Computes the SVD B = Q·Σ·Pᵀ of an n×n bidiagonal matrix, and multiplies real matrices by its factors.
 *
 * Every singular value has high relative accuracy, however small. The method is Demmel and Kahan's QR iteration, or
 * dqds when `ncvt`, `nru` and `ncc` are all 0. Pass identity matrices as U and VT to get Q and Pᵀ themselves.
 *
 * @param uplo - Whether B is upper or lower bidiagonal.
 * @param n - The order of B.
 * @param ncvt - Columns of VT.
 * @param nru - Rows of U.
 * @param ncc - Columns of C.
 * @param d - The diagonal of B. Gets the singular values, descending.
 * @param e - The n − 1 off-diagonal entries. Gets zeros.
 * @param vt - The n×ncvt matrix VT. Gets Pᵀ·VT.
 * @param ldvt - At least max(1, n), or 1 if `ncvt` is 0.
 * @param u - The nru×n matrix U. Gets U·Q.
 * @param ldu - At least max(1, nru).
 * @param c - The n×ncc matrix C. Gets Qᵀ·C.
 * @param ldc - At least max(1, n), or 1 if `ncc` is 0.
 * @param work - Workspace of 4(n − 1) entries, or 4n for the values alone.
 * @param rwork - Real workspace of 4(n − 1) entries, or 4n for the values alone.
 * @param info - Gets 0; −i if argument i was refused; or the number of entries of `e` that did not converge to zero, in
 *   which case `d` and `e` hold a bidiagonal matrix with the singular values of B.
 * @returns `info`.
 */
export const [sbdsqr, dbdsqr, cbdsqr, zbdsqr] = family(
  'sbdsqr dbdsqr cbdsqr zbdsqr',
  'uplo:UL n ncvt nru ncc d:r[] e:r[] vt:x[] ldvt u:x[] ldu c:x[] ldc -work:r[] +rwork:r[] info',
  (call) => {
    const { n, ncvt, nru, ncc } = call.args;
    const lower = call.option('uplo', 'UL') === 'L';
    call.sizes('n', 'ncvt', 'nru', 'ncc');
    call.leadingIf(ncvt > 0, 'ldvt', n, 'n');
    call.leading('ldu', nru, 'nru');
    call.leadingIf(ncc > 0, 'ldc', n, 'n');
    const b = { d: call.reals('d', n, 'update'), e: call.reals('e', n - 1, 'update'), lower };
    const vt = call.matrix('vt', n, ncvt, 'update');
    const u = call.matrix('u', nru, n, 'update');
    const c = call.matrix('c', n, ncc, 'update');
    call.fixedWork(call.width === 1 ? 'work' : 'rwork', ncvt + nru + ncc > 0 ? 4 * (n - 1) : 4 * n);
    return call.run(n * (ncvt + ncc) + bidiagonalScratch(n), (ws) =>
      withDenseColumns(ws, vt.view.t, (v) =>
        withDenseColumns(ws, c.view.t, (ct) => {
          const left = [u.view, ct].filter(({ rows }) => rows > 0);
          return bidiagonalSvd(ws, b, left, ncvt > 0 ? [v] : []);
        }),
      ),
    );
  },
);
