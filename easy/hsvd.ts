import { BROKEN } from '../lib/jacobi/hermitian/convergence.js';
import { dgehsvj, zgehsvj } from '../routines/jacobi/dgehsvj.js';
import { dgehsvk, zgehsvk } from '../routines/jacobi/dgehsvk.js';
import { requireConverged, requireInRange } from './base/errors.js';
import { type MatrixLike, readMatrix, type VectorLike } from './base/input.js';
import { checkOptions, oneOf } from './base/options.js';
import { readSigns } from './base/signs.js';
import { withWork } from './base/work.js';
import { ld, Matrix } from './matrix.js';

export interface HsvdOptions {
  /** `'jacobi'`, the default, is one-sided and costs O(m·n²); `'kogbetliantz'` is two-sided and costs O(n⁴). */
  method?: 'jacobi' | 'kogbetliantz';
}

/** For an m×n G, and the diagonal matrix J of the signs. */
export interface Hsvd {
  /** m×n, with orthonormal columns. */
  u: Matrix;
  /** n positive values. The j-th belongs to the j-th sign, and those of one sign fall. */
  s: Float64Array;
  /** n×n, with vᴴ·J·v = J, so that its inverse is J·vᴴ·J. */
  v: Matrix;
}

/**
 * The hyperbolic SVD G·v = u·diag(s) of a matrix of full column rank. It gives the eigenvectors u and the eigenvalues
 * signs·s² of G·J·Gᴴ, which is never formed.
 *
 * @param signs - The diagonal of J: 1 or −1 for each column of G.
 * @example hsvd([[5, 3], [3, 5]], [1, -1]).s; // Float64Array [4, 4]
 */
export function hsvd(g: MatrixLike, signs: VectorLike, options: HsvdOptions = {}): Hsvd {
  checkOptions('hsvd', options, { method: oneOf(['jacobi', 'kogbetliantz']) });
  const { method = 'jacobi' } = options;
  const u = readMatrix('hsvd', 'g', g);
  const { rows: m, cols: n, complex } = u;
  const jsign = readSigns('hsvd', signs, 'g', n);
  if (m < n) throw new RangeError(`hsvd: g is ${m}×${n}, but needs full column rank, and so no more columns than rows`);
  const [s, v] = [new Float64Array(n), new Matrix(n, n, complex)];
  const routine = method === 'jacobi' ? (complex ? zgehsvj : dgehsvj) : complex ? zgehsvk : dgehsvk;
  const args = ['V', m, n, u.data, ld(u), jsign, s, v.data, ld(v), new Int32Array(1)] as const;
  const info = withWork(complex, (w) => routine(...args, w.work, w.lwork, w.info));
  if (info === BROKEN) {
    throw new RangeError('hsvd: g is rank-deficient or too ill-conditioned, but must have full column rank');
  }
  requireConverged('hsvd', `the method '${method}'`, info);
  requireInRange('hsvd', 'a value', 'g', s);
  return { u, s, v };
}
