import { solveFullRank } from '../../lib/least-squares/full-rank.js';
import { family } from '../call/family.js';
import { checkSizes, rightSides } from './right-sides.js';

/**
 * Solves A·X = B or Aᵀ·X = B for an m×n matrix of full rank, by its QR or LQ factorization.
 *
 * With more equations than unknowns, each column of X makes the residual's norm least. With fewer, it is the solution
 * of least norm. A zero matrix gives X = 0. Where the rank is in doubt, use `dgelsd`.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets its factors, as from `dgeqrf` if m ≥ n, else as from `dgelqf`.
 * @param lda - At least max(1, m).
 * @param b - B, in the first of max(m, n) rows. Gets X in the first rows. What is left below a column of X has the norm
 *   of its residual.
 * @param ldb - At least max(1, m, n).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, k + max(k, nrhs)) with k = min(m, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused, or i if diagonal entry i of the triangular factor is zero, so
 *   that A lacks full rank.
 * @returns `info`.
 */
export const [sgels, dgels, cgels, zgels] = family(
  'sgels dgels cgels zgels',
  '-trans:NT +trans:NC m n nrhs a:x[] lda b:x[] ldb work:x[] lwork info',
  (call) => {
    const { m, n, nrhs } = call.args;
    const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
    checkSizes(call);
    const k = Math.min(m, n);
    call.workspace('lwork', Math.max(1, k + Math.max(k, nrhs)), 'max(1, min(m, n) + max(min(m, n), nrhs))');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = rightSides(call, adjoint ? n : m);
    return call.run(Math.max(m < n ? m * n : 0, k * nrhs), (ws) => solveFullRank(ws, a.view, adjoint, b.view));
  },
);
