import type { Operand } from '../../lib/core/matrix.js';
import { dgeqrf, zgeqrf } from '../../routines/orthogonal/dgeqrf.js';
import { dorgqr, zungqr } from '../../routines/orthogonal/dorgqr.js';
import { ld, Matrix } from '../matrix.js';
import { place } from './assemble.js';
import { withWork } from './work.js';

/** A matrix of `cols` orthonormal columns, the first of which are the given ones. */
export function completeBasis(given: Operand, cols: number): Matrix {
  const { rows: m, cols: k } = given;
  const complex = given.width === 2;
  const q = new Matrix(m, cols, complex);
  if (k < cols) {
    const tau = new Matrix(k, 1, complex).data;
    place(given, q, 0, 0);
    withWork(complex, (w) => (complex ? zgeqrf : dgeqrf)(m, k, q.data, ld(q), tau, w.work, w.lwork, w.info));
    withWork(complex, (w) => (complex ? zungqr : dorgqr)(m, cols, k, q.data, ld(q), tau, w.work, w.lwork, w.info));
  }
  place(given, q, 0, 0);
  return q;
}
