import { copy } from '../../lib/kernels/index.js';
import { clone, identity, setIdentity } from '../../lib/primitives/dense/entries.js';
import { bandReductionScratch, bidiagonalizeBand } from '../../lib/svd/band-reduction.js';
import { family } from '../call/family.js';

/**
 * Reduces an m×n band matrix to real upper bidiagonal form, A = Q·B·Pᵀ, by rotations that stay in the band.
 *
 * Without Q and P, the time is O(min(m, n)²·(kl + ku)), and the memory that of the band.
 *
 * @param vect - `'Q'` forms Q, `'P'` forms Pᵀ, `'B'` both, and `'N'` neither.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param ncc - Columns of C.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals above it.
 * @param ab - A in band storage: entry (i, j) is in row ku + 1 + i − j of column j. Not changed.
 * @param ldab - At least kl + ku + 1.
 * @param d - Gets the min(m, n) diagonal entries of B.
 * @param e - Gets its min(m, n) − 1 off-diagonal entries.
 * @param q - Gets the m×m matrix Q, if it is wanted.
 * @param ldq - At least 1, and at least m if `q` is used.
 * @param pt - Gets the n×n matrix Pᵀ, if it is wanted.
 * @param ldpt - At least 1, and at least n if `pt` is used.
 * @param c - An m×ncc matrix C. Gets Qᵀ·C.
 * @param ldc - At least 1, and at least m if `ncc` is not 0.
 * @param work - Workspace of 2·max(m, n) entries.
 *   Complex: Workspace of max(m, n) entries.
 * @param rwork - Real workspace of max(m, n) entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgbbrd, dgbbrd, cgbbrd, zgbbrd] = family(
  'sgbbrd dgbbrd cgbbrd zgbbrd',
  'vect:NQPB m n ncc kl ku ab:x[] ldab d:r[] e:r[] q:x[] ldq pt:x[] ldpt c:x[] ldc work:x[] +rwork:r[] info',
  (call) => {
    const { m, n, ncc, kl, ku } = call.args;
    const vect = call.option('vect', 'NQPB');
    const [wantsQ, wantsP] = ['QB'.includes(vect), 'PB'.includes(vect)];
    call.sizes('m', 'n', 'ncc', 'kl', 'ku');
    call.atLeast('ldab', kl + ku + 1, 'kl + ku + 1');
    call.leadingIf(wantsQ, 'ldq', m, 'm');
    call.leadingIf(wantsP, 'ldpt', n, 'n');
    call.leadingIf(ncc > 0, 'ldc', m, 'm');
    const a = call.band('ab', m, n, kl, ku, 'read');
    const k = Math.min(m, n);
    const b = { d: call.reals('d', k, 'write'), e: call.reals('e', k - 1, 'write') };
    const [qOrder, pOrder] = [wantsQ ? m : 0, wantsP ? n : 0];
    const [q, pt] = [call.matrix('q', qOrder, qOrder, 'write'), call.matrix('pt', pOrder, pOrder, 'write')];
    const c = call.matrix('c', m, ncc, 'update');
    call.fixedWork('work', 2 * Math.max(m, n));
    if (call.width === 2) call.fixedWork('rwork', Math.max(m, n));
    return call.run(
      bandReductionScratch(m, n, kl, ku) + pOrder * pOrder + m * ncc + 96 * (qOrder + pOrder + (ncc && m)),
      (ws) => {
        const [w, ch] = [identity(ws, pOrder), clone(ws, c.view.h)];
        setIdentity(q.view);
        const left = [q.view, ch].filter(({ rows }) => rows > 0);
        bidiagonalizeBand(ws, a.view, kl, ku, b, left, wantsP ? [w] : []);
        copy(w.t, pt.view);
        copy(ch.h, c.view);
      },
    );
  },
);
