// The routes to a Hermitian eigendecomposition. Each reads lower triangles, and overwrites A with the vectors.
import { BROKEN } from '../../lib/jacobi/hermitian/convergence.js';
import { dsyev, zheev } from '../../routines/symmetric/dsyev.js';
import { dsyevd, zheevd } from '../../routines/symmetric/dsyevd.js';
import { dsyevj, zheevj } from '../../routines/jacobi/dsyevj.js';
import { dsygst, zhegst } from '../../routines/symmetric/dsygst.js';
import { dsygvj, zhegvj } from '../../routines/jacobi/dsygvj.js';
import { dsyjvj, zhejvj } from '../../routines/jacobi/dsyjvj.js';
import { dpotrf, zpotrf } from '../../routines/linear/dpotrf.js';
import { dtrtrs, ztrtrs } from '../../routines/linear/dtrtrs.js';
import { requireInRange } from '../base/errors.js';
import { withWork } from '../base/work.js';
import { ld, type Matrix } from '../matrix.js';

export interface Problem {
  readonly a: Matrix;
  /** Known to be positive definite. It may be overwritten. */
  readonly b?: Matrix;
  readonly values: Float64Array;
  /** For the Jacobi methods. */
  readonly order: 'R' | 'C' | 'D';
}

/** Returns the routine's `info`. */
type Method = (problem: Problem) => number;

/** The stages of `dsygv`, around any method for the standard problem. */
function inStandardForm(problem: Problem, method: Method): number {
  const { a, b } = problem;
  if (!b) return method(problem);
  const [n, info] = [a.rows, new Int32Array(1)];
  (a.complex ? zpotrf : dpotrf)('L', n, b.data, ld(b), info);
  (a.complex ? zhegst : dsygst)(1, 'L', n, a.data, ld(a), b.data, ld(b), info);
  requireInRange('eigh', 'an eigenvalue', 'a', a.data);
  return method(problem) || (a.complex ? ztrtrs : dtrtrs)('L', 'C', 'N', n, n, b.data, ld(b), a.data, ld(a), info);
}

export const byQr: Method = (problem) =>
  inStandardForm(problem, ({ a, values }) => {
    const args = ['V', 'L', a.rows, a.data, ld(a), values] as const;
    return withWork(
      a.complex,
      (w) => (a.complex ? zheev(...args, w.work, w.lwork, w.rwork, w.info) : dsyev(...args, w.work, w.lwork, w.info)),
      { rwork: 3 * a.rows },
    );
  });

export const byDivideAndConquer: Method = (problem) =>
  inStandardForm(problem, ({ a, values }) => {
    const args = ['V', 'L', a.rows, a.data, ld(a), values] as const;
    return withWork(a.complex, (w) =>
      a.complex
        ? zheevd(...args, w.work, w.lwork, w.rwork, w.lrwork, w.iwork, w.liwork, w.info)
        : dsyevd(...args, w.work, w.lwork, w.iwork, w.liwork, w.info),
    );
  });

/** Jacobi's method, or with a B that of Hari and Zimmermann; pointwise or by blocks. */
export function byJacobi({ a, b, values, order }: Problem, form: 'P' | 'B'): number {
  const head = ['V', order, form, 'L', a.rows, a.data, ld(a)] as const;
  const info = withWork(a.complex, (w) => {
    const tail = [values, new Int32Array(1), w.work, w.lwork, w.info] as const;
    if (!b) return (a.complex ? zheevj : dsyevj)(...head, ...tail);
    return (a.complex ? zhegvj : dsygvj)(...head, b.data, ld(b), ...tail);
  });
  if (info === BROKEN) throw new RangeError('eigh: b is not positive definite to the precision of the Jacobi sweeps');
  return info;
}

export function byJJacobi({ a, values, order }: Problem, signs: Int32Array): number {
  const args = ['V', order, 'L', a.rows, a.data, ld(a), signs, values, new Int32Array(1)] as const;
  const info = withWork(a.complex, (w) => (a.complex ? zhejvj : dsyjvj)(...args, w.work, w.lwork, w.info));
  if (info === BROKEN) {
    throw new RangeError('eigh: a and signs are not a definite pair: no μ makes a − μ·diag(signs) definite');
  }
  return info;
}
