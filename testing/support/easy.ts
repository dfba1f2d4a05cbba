// Between the easy layer's matrices and those that the tests check with.
import { Matrix } from '../../easy/matrix.js';
import { type Dense, fromEntries, type Width, wrap } from '../matgen/dense.js';

export const toEasy = (a: Dense): Matrix => new Matrix(a.rows, a.cols, a.width === 2, a.data);
export const toDense = (a: Matrix): Dense => wrap(a.rows, a.cols, a.complex ? 2 : 1, a.data);

/** A real factor, to multiply with others of this width. */
export const widened = (a: Matrix, width: Width): Dense => fromEntries(a.rows, a.cols, width, (i, j) => a.get(i, j));
