import type { Operand } from '../../lib/core/matrix.js';
import { factorQr } from '../../lib/qr/factor.js';
import { Matrix } from '../matrix.js';
import { place } from './assemble.js';
import { compute } from './run.js';

/** A matrix of `cols` orthonormal columns, the first of which are the given ones. */
export function completeBasis(given: Operand, cols: number): Matrix {
  const basis = new Matrix(given.rows, cols, given.width === 2);
  place(given, basis, 0, 0);
  if (given.cols === cols) return basis;
  compute([basis], 0, (ws, q) => {
    factorQr(ws, q.columns(0, given.cols), ws.vector(given.cols)).form(ws, q);
    place(q.columns(given.cols), basis, 0, given.cols);
  });
  return basis;
}
