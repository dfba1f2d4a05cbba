import { copy } from '../../lib/kernels/index.js';
import { identity, setIdentity } from '../../lib/primitives/dense/entries.js';
import { bidiagonalScratch, bidiagonalSvd } from '../../lib/svd/bidiagonal.js';
import { divideAndConquer, divideScratch } from '../../lib/svd/bidiagonal-divide.js';
import { compactLengths, compactSvd } from '../../lib/svd/compact.js';
import { family } from '../call/family.js';

/**
 * Computes the SVD B = U·Σ·Vᵀ of a real n×n bidiagonal matrix by Gu and Eisenstat's divide and conquer.
 *
 * With vectors, the error in a value is small relative to the largest value. Values alone come from dqds, each with high
 * relative accuracy. Below, L is log₂(n/26), rounded toward zero.
 *
 * The compact form takes O(n²) time. Its lengths are LAPACK's but its layout is not, so Fortran cannot read it. It is
 * that of the upper bidiagonal matrix with the given `d` and `e`; for a lower one, exchange U and V. Both arrays are
 * read from the start, and indices count from 1. A block has r rows and c = r or r + 1 columns, and the whole has n of
 * each.
 *
 * A block with r ≤ 25 is its U, r×r, and then its V, c×c, both in `q`. A larger one has the middle row h = ⌊r/2⌋ + 1,
 * and these parts in turn:
 * 1. The blocks above and below the middle row, (h − 1)×h and (r − h)×(c − h). Start from U = diag(U₁, 1, U₂) and V =
 *    diag(V₁, V₂).
 * 2. cos and sin in `q`. If c > r, rotate columns (h, c) of V.
 * 3. A record for each kept column, h first: j and o > 0 in `iq`, and p, z and μ in `q`. Column j has the pole p and
 *    the weight z. The record's root is σ² = pₒ² + μ, where pₒ is the pole of record o.
 * 4. A record for each deflated column j, up to r records in all: j and −i ≤ 0 in `iq`, and cos and sin in `q`. If i >
 *    0, rotate columns (i, j) of V, and of U unless i = h.
 *
 * To rotate (x, y) is to replace them by (cos·x + sin·y, cos·y − sin·x). After the rotations, each root gives a new
 * column of V, the sum of z/(p² − σ²) times the kept columns; compute that divisor as (p − pₒ)(p + pₒ) − μ. The new
 * column of U has p times those coefficients, but −1 for column h. Normalize both. The deflated columns follow the new
 * ones, and column r + 1 of V stays last. Each merge has its own scale for p, z and μ. If n > 25, `iq` ends with the
 * column that belongs to each value in `d`.
 *
 * @param uplo - Whether B is upper or lower bidiagonal.
 * @param compq - `'I'` computes U and Vᵀ, `'N'` no vectors, and `'P'` a compact form of them in `q` and `iq`.
 * @param n - The order of B.
 * @param d - The diagonal of B. Gets the singular values, descending.
 * @param e - The n − 1 off-diagonal entries. It is destroyed.
 * @param u - Gets U, if `compq` is `'I'`.
 * @param ldu - At least 1, and at least n if `u` is used.
 * @param vt - Gets Vᵀ, if `compq` is `'I'`.
 * @param ldvt - At least 1, and at least n if `vt` is used.
 * @param q - Gets the real numbers of the compact form, if `compq` is `'P'`: n·(61 + 8L) entries.
 * @param iq - Gets its integers: n·(3 + 3L) entries.
 * @param work - Workspace of 4n entries for `'N'`, 6n for `'P'`, and 3n² + 4n for `'I'`.
 * @param iwork - Workspace of 8n entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number on a failure to converge. But for `'P'`,
 *   that means that QR iteration took over and failed too.
 * @returns `info`.
 */
export const [sbdsdc, dbdsdc] = family(
  'sbdsdc dbdsdc',
  'uplo:UL compq:NPI n d:r[] e:r[] u:x[] ldu vt:x[] ldvt q:r[] iq:i[] work:x[] iwork:i[] info',
  (call) => {
    const { n } = call.args;
    const lower = call.option('uplo', 'UL') === 'L';
    const compq = call.option('compq', 'NPI');
    call.sizes('n');
    for (const ld of ['ldu', 'ldvt'] as const) {
      call.leadingIf(compq === 'I', ld, n, 'n');
    }
    const b = { d: call.reals('d', n, 'update'), e: call.reals('e', n - 1, 'update'), lower };
    const order = compq === 'I' ? n : 0;
    const u = call.matrix('u', order, order, 'write');
    const vt = call.matrix('vt', order, order, 'write');
    const lengths = compactLengths(compq === 'P' ? n : 0);
    const q = call.reals('q', lengths.reals, 'write');
    const iq = call.integers('iq', lengths.integers);
    call.fixedWork('work', compq === 'P' ? 6 * n : 3 * order * order + 4 * n);
    call.integers('iwork', 8 * n);
    if (compq === 'N') return call.run(bidiagonalScratch(n), (ws) => bidiagonalSvd(ws, b));
    if (compq === 'P') return call.run(divideScratch(n), (ws) => (compactSvd(ws, b, q, iq) ? 0 : 1));
    return call.run(n * n + divideScratch(n), (ws) => {
      const v = identity(ws, n);
      setIdentity(u.view);
      const unconverged = divideAndConquer(ws, b, u.view, v);
      copy(v.t, vt.view);
      return unconverged;
    });
  },
);
