import { BROKEN } from '../../lib/jacobi/hermitian/convergence.js';
import { twoSidedHyperbolicSvd, twoSidedHyperbolicScratch } from '../../lib/jacobi/hyperbolic/deficient.js';
import { oneSidedHyperbolicSvd, oneSidedHyperbolicScratch } from '../../lib/jacobi/hyperbolic/hsvd.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireConverged, requireInRange } from '../base/errors.js';
import { borrowMatrix, type MatrixLike, type VectorLike } from '../base/input.js';
import { oneOf } from '../base/options.js';
import { compute } from '../base/run.js';
import { readSigns } from '../base/signs.js';
import type { IsComplex } from '../base/input-types.js';
import { Matrix } from '../matrix.js';

const METHODS = {
  jacobi: { solve: oneSidedHyperbolicSvd, scratch: oneSidedHyperbolicScratch, rule: 'must have full column rank' },
  kogbetliantz: {
    solve: twoSidedHyperbolicSvd,
    scratch: twoSidedHyperbolicScratch,
    rule: 'g·J·gᴴ must have the rank of g',
  },
};

export interface HsvdOptions {
  /** `'jacobi'`, the default, is one-sided and costs O(m·n²); `'kogbetliantz'` is two-sided and costs O(n⁴). */
  method?: 'jacobi' | 'kogbetliantz';
}

/** For an m×n G, and the diagonal matrix J of the signs. */
export interface Hsvd<Complex extends boolean = boolean> {
  /** m×n, with orthonormal columns. */
  u: Matrix<Complex>;
  /** n values. The j-th belongs to the j-th sign, and those of one sign descend. */
  s: Float64Array;
  /** n×n, with vᴴ·J·v = J, so that its inverse is J·vᴴ·J. */
  v: Matrix<Complex>;
}

/**
 * The hyperbolic SVD G·v = u·diag(s). It gives the eigenvectors u and the eigenvalues signs·s² of G·J·Gᴴ, which is never
 * formed.
 *
 * @param g - A matrix of full column rank. For `'kogbetliantz'` it is enough that G·J·Gᴴ has the rank of G.
 * @param signs - The diagonal of J: 1 or −1 for each column of G.
 * @param options - The `method`.
 * @returns `u`, `s` and `v`.
 * @throws `RangeError` if g is wide, or has too low a rank.
 * @example
 * ```js
 * import { hsvd } from 'lapack-ts/easy';
 *
 * hsvd([[5, 3], [3, 5]], [1, -1]).s; // about [4, 4]
 * ```
 */
export function hsvd<const G extends MatrixLike>(g: G, signs: VectorLike, options?: HsvdOptions): Hsvd<IsComplex<[G]>>;
export function hsvd(matrix: MatrixLike, signs: VectorLike, options?: HsvdOptions): Hsvd {
  const { method = 'jacobi' } = readOptions('hsvd', arguments, 2, options, {
    method: oneOf(['jacobi', 'kogbetliantz']),
  });
  const given = borrowMatrix('hsvd', 'g', matrix);
  const { rows: m, cols: n } = given;
  const j = readSigns('hsvd', signs, 'g', n);
  if (m < n) throw new RangeError(`hsvd: g is ${m}×${n}, but needs full column rank, and so no more columns than rows`);
  const { solve, scratch, rule } = METHODS[method];
  return compute([given], n * n + scratch(m, n), (ws, g) => {
    const [s, v] = [new Float64Array(n), ws.matrix(n, n)];
    const { info } = solve(ws, { g, signs: j, v }, s);
    if (info === BROKEN) throw new RangeError(`hsvd: g is rank-deficient or too ill-conditioned, but ${rule}`);
    requireConverged('hsvd', `the method '${method}'`, info);
    requireInRange('hsvd', 'a value', 'g', s);
    return { u: copyOf(g), s, v: copyOf(v) };
  });
}
