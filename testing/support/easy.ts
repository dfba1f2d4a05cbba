// Between the easy layer's matrices and those that the tests check with.
import { Matrix } from '../../easy/matrix.js';
import { type Dense, wrap } from '../matgen/dense.js';

export const toEasy = (a: Dense): Matrix => new Matrix(a.rows, a.cols, a.width === 2, a.data);
export const toDense = (a: Matrix): Dense => wrap(a.rows, a.cols, a.complex ? 2 : 1, a.data);
