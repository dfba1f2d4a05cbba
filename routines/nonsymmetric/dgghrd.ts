import { STRICTLY_LOWER, UPPER } from '../../lib/core/matrix.js';
import { reduceByRotations } from '../../lib/nonsymmetric/hessenberg-triangular.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { setZero } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { activePart, requireTriangularOutside } from './active-part.js';
import { accumulated } from './outputs.js';

/**
 * Reduces a square matrix A and an upper triangular B to an upper Hessenberg H = Qᵀ·A·Z and an upper triangular T
 * = Qᵀ·B·Z, by plane rotations. For a full B, first apply its QR factorization to both.
 *
 * @param compq - `'N'` leaves `q` alone, `'I'` writes Q to it, and `'V'` multiplies it by Q on the right.
 * @param compz - `'N'` leaves `z` alone, `'I'` writes Z to it, and `'V'` multiplies it by Z on the right.
 * @param n - The order of A and B.
 * @param ilo - With `ihi`, the rows and columns to work on, counted from 1: outside them the pair must be upper
 *   triangular. Pass 1 and n for all.
 * @param ihi - From ilo − 1 to n.
 * @param a - A. Gets H.
 * @param lda - At least max(1, n).
 * @param b - B, which is not read below the diagonal. Gets T, zeros included.
 * @param ldb - At least max(1, n).
 * @param q - An n×n matrix: see `compq`.
 * @param ldq - At least 1, and at least n unless `compq` is `'N'`.
 * @param z - An n×n matrix: see `compz`.
 * @param ldz - At least 1, and at least n unless `compz` is `'N'`.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgghrd, dgghrd, cgghrd, zgghrd] = family(
  'sgghrd dgghrd cgghrd zgghrd',
  'compq:NIV compz:NIV n ilo ihi a:x[] lda b:x[] ldb q:x[] ldq z:x[] ldz info',
  (call) => {
    const { n } = call.args;
    const compq = call.option('compq', 'NIV');
    const compz = call.option('compz', 'NIV');
    const active = activePart(call, true);
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.leadingIf(compq !== 'N', 'ldq', n, 'n');
    call.leadingIf(compz !== 'N', 'ldz', n, 'n');
    const a = call.matrix('a', n, n, 'update');
    requireTriangularOutside(call, 'a', a.view, active, 'reduction');
    const b = call.matrix('b', n, n, 'update', UPPER);
    const q = accumulated(call, 'q', compq);
    const z = accumulated(call, 'z', compz);
    return call.run(4 * n, (ws) => {
      setZero(b.view, STRICTLY_LOWER);
      reduceByRotations(ws, new Pencil(a.view, b.view, q(), z()), active);
    });
  },
);
