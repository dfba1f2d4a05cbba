// Drmač's SVD of a product. It is formed only after a scaling and a pivoted QR factorization have made that harmless.
// Scalings are powers of two, kept as exponents, so the factors may lie anywhere in the range of doubles.
import { LOWER, type Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { clone, maxAbs, setIdentity, setZero } from '../../primitives/dense/entries.js';
import { equilibrateColumns, fitRange, timesPower } from '../../primitives/dense/exponents.js';
import { permuteColumns, range } from '../../primitives/dense/permutations.js';
import { product } from '../../primitives/dense/products.js';
import type { Outcome } from '../sweeps.js';
import type { Svd } from '../one-sided/factors.js';
import { jacobiSvd } from '../one-sided/one-sided.js';
import { factorPivotedQr } from '../../qr/pivoted.js';

/** The `info` of a largest singular value that is beyond the range of doubles. */
export const OVERFLOW = 2;
/** The exponent up to which scaled entries may reach: it leaves them room to grow. */
export const CEILING = 960;

/** The matrix x·diag(2^exponents)·yᵀ, of real factors with dense columns. */
export interface Product {
  readonly x: Matrix;
  readonly exponents: readonly number[];
  readonly y: Matrix;
}

/** As `equilibrateColumns`. The column of `partner` that meets a zero one is cleared, to have no say in pivoting. */
export function balanceColumns(x: Matrix, partner: Matrix): number[] {
  for (let j = 0; j < x.cols; j++) if (maxAbs(x.col(j)) === 0) setZero(partner.col(j));
  return equilibrateColumns(x);
}

/** The SVD of a product, whose factors are destroyed. */
export function productSvd(ws: Workspace, { x, exponents, y }: Product, { s, u, v }: Svd): Outcome {
  const weights = balanceColumns(x, y);
  const common = fitRange(y, CEILING, (_, j) => -weights[j] - exponents[j]);
  const order = range(y.cols);
  const depth = Math.min(y.rows, y.cols);
  const q = factorPivotedQr(ws, y, ws.vector(depth), order);
  permuteColumns(ws, x, order);
  const formed = product(ws, x, clone(ws, y.block(0, 0, depth).t, LOWER));

  s.fill(0);
  if (v) setIdentity(v);
  const inner = { s: s.subarray(0, Math.min(x.rows, depth)), u, v: v?.block(0, 0, depth, Math.min(depth, v.cols)) };
  const { sweeps, info } = jacobiSvd(ws, formed, inner);
  if (v) q.apply(ws, v);
  s.set(s.map((value) => timesPower(value, common)));
  return { sweeps, info: info || (s[0] === Infinity ? OVERFLOW : 0) };
}

/** The entries of scratch that `productSvd` takes, for an m×k matrix x and an n×k matrix y. */
export function productScratch(m: number, n: number, k: number): number {
  const depth = Math.min(n, k);
  const order = Math.min(m, depth);
  return (k + 2 * m) * depth + 5 * order * (order + 8);
}
