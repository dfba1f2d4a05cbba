import { OVERFLOW } from '../lib/jacobi/product/product.js';
import { dpsvd2 } from '../routines/jacobi/dpsvd2.js';
import { dpsvd3 } from '../routines/jacobi/dpsvd3.js';
import { requireConverged, requireMatch } from './base/errors.js';
import { type MatrixLike, readMatrix } from './base/input.js';
import { withWork } from './base/work.js';
import { ld, type Matrix } from './matrix.js';
import { allocateSvd } from './svd-jacobi.js';
import type { Svd } from './svd.js';

/** Real matrices that can be multiplied in this order. */
function readFactors(caller: string, inputs: Record<string, MatrixLike>): Matrix[] {
  const names = Object.keys(inputs);
  const factors = names.map((name) => readMatrix(caller, name, inputs[name]));
  factors.forEach((factor, k) => {
    if (factor.complex) throw new TypeError(`${caller}: ${names[k]} is complex, but the factors must be real`);
    if (k > 0) requireMatch(caller, { [names[k - 1]]: factors[k - 1], [names[k]]: factor }, 'cols', 'rows');
  });
  return factors;
}

function requireAnswer(caller: string, info: number): void {
  if (info === OVERFLOW) throw new RangeError(`${caller}: the largest singular value overflows; scale a factor down`);
  requireConverged(caller, 'the Jacobi iteration', info);
}

const withLd = (a: Matrix) => [a.data, ld(a)] as const;

/** The thin SVD of A·B, for real matrices. The product is never formed, so its small singular values survive. */
export function productSvd(a: MatrixLike, b: MatrixLike): Svd {
  const [left, right] = readFactors('productSvd', { a, b });
  const { outputs, ...svd } = allocateSvd(left.rows, right.cols, false, true);
  const inputs = [left.rows, right.cols, left.cols, ...withLd(left), ...withLd(right)] as const;
  const info = withWork(false, (w) => dpsvd2('S', 'S', ...inputs, ...outputs, w.work, w.lwork, w.info));
  requireAnswer('productSvd', info);
  return svd;
}

/** The thin SVD of A·B·C, for real matrices. The product is never formed, so its small singular values survive. */
export function tripletSvd(a: MatrixLike, b: MatrixLike, c: MatrixLike): Svd {
  const [left, middle, right] = readFactors('tripletSvd', { a, b, c });
  const { outputs, ...svd } = allocateSvd(left.rows, right.cols, false, true);
  const sizes = [left.rows, right.cols, middle.rows, middle.cols] as const;
  const inputs = [...sizes, ...withLd(left), ...withLd(middle), ...withLd(right)] as const;
  const info = withWork(false, (w) => dpsvd3('N', 'S', 'S', ...inputs, ...outputs, w.work, w.lwork, w.info));
  requireAnswer('tripletSvd', info);
  return svd;
}
