// Problems for the main routines, with the means to judge an answer.
import type { Call, Named } from '../testing/fortran/call.js';
import {
  adjoint,
  block,
  diagonal,
  directSum,
  identity,
  wrap,
  type Dense,
  type Width,
} from '../testing/matgen/dense.js';
import { bidiagonal, csdMiddle, gsvdMiddle } from '../testing/matgen/middle-factors.js';
import { gaussian, haar, misfit, times, unorthogonality } from './matrices.js';
import type { Errors } from './measure.js';

export interface Problem {
  /** Fresh arguments by name. Output arrays and workspace may be left out. */
  given(): Named;
  errors?(answer: Call): Errors;
}

/** The same problem with other options, such as those for values alone, and with its answer unjudged. */
export function withOptions(problem: Problem, options: Named): Problem {
  return { given: () => ({ ...problem.given(), ...options }) };
}

/** For dorcsd and zuncsd, and for the 2-by-1 routines, which take the first q columns. */
export function csd(x: Dense, p: number, q: number): Problem {
  const { rows: m, width } = x;
  const jobs = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N', signs: 'D' };
  const strides = { ldx11: p, ldx12: p, ldx21: m - p, ldx22: m - p, ldu1: p, ldu2: m - p, ldv1t: q, ldv2t: m - q };
  const [x11, x12] = [block(x, 0, 0, p, q).data, block(x, 0, q, p, m - q).data];
  const [x21, x22] = [block(x, p, 0, m - p, q).data, block(x, p, q, m - p, m - q).data];
  return {
    given: () => ({
      ...jobs,
      ...strides,
      m,
      p,
      q,
      x11: x11.slice(),
      x12: x12.slice(),
      x21: x21.slice(),
      x22: x22.slice(),
    }),
    errors({ floats: { theta, u1, u2, v1t, v2t } }) {
      const square = (n: number, data: Float64Array) => wrap(n, n, width, data);
      const left = [square(p, u1), square(m - p, u2)] as const;
      const right = [square(q, v1t), square(v2t ? m - q : 0, v2t ?? new Float64Array())] as const;
      const cols = v2t ? m : q;
      const middle = block(csdMiddle(m, p, q, width, theta), 0, 0, m, cols);
      const product = times(times(directSum(...left), middle), directSum(...right));
      return { residual: misfit(product, block(x, 0, 0, m, cols)), orthogonality: unorthogonality(...left, ...right) };
    },
  };
}

/** For dggsvd3 and zggsvd3. The residual is the worse of A's and B's, each relative to its own norm. */
export function gsvd(a: Dense, b: Dense): Problem {
  const [m, p, n, width] = [a.rows, b.rows, a.cols, a.width];
  const scalars = { jobu: 'U', jobv: 'V', jobq: 'Q', m, n, p, lda: m, ldb: p, ldu: m, ldv: p, ldq: n };
  return {
    given: () => ({ ...scalars, a: a.data.slice(), b: b.data.slice() }),
    errors({ floats, ints: { k, l } }) {
      const [u, v, q] = [wrap(m, m, width, floats.u), wrap(p, p, width, floats.v), wrap(n, n, width, floats.q)];
      const { alpha, beta } = floats;
      const { c, s, r } = gsvdMiddle({
        a: { ...a, data: floats.a },
        b: { ...b, data: floats.b },
        k: k[0],
        l: l[0],
        alpha,
        beta,
      });
      const right = times(r, q, 'NC');
      const residual = Math.max(misfit(times(times(u, c), right), a), misfit(times(times(v, s), right), b));
      return { residual, orthogonality: unorthogonality(u, v, q) };
    },
  };
}

/** The errors of a thin SVD; the residual is infinite if the values do not fall. */
export function svdErrors(a: Dense, u: Dense, s: Float64Array, vt: Dense): Errors {
  const sorted = s.every((value, i) => value >= 0 && (i === 0 || value <= s[i - 1]));
  const product = times(
    times(
      u,
      diagonal(s.length, s.length, a.width, (i) => s[i]),
    ),
    vt,
  );
  return { residual: sorted ? misfit(product, a) : Infinity, orthogonality: unorthogonality(u, vt) };
}

/** The thin SVD, for gesvd and gesdd. */
export function svd(a: Dense): Problem {
  const { rows: m, cols: n, width } = a;
  const r = Math.min(m, n);
  return {
    given: () => ({ jobz: 'S', jobu: 'S', jobvt: 'S', m, n, a: a.data.slice(), lda: m, ldu: m, ldvt: r }),
    errors: ({ floats: { u, s, vt } }) => svdErrors(a, wrap(m, r, width, u), s, wrap(r, n, width, vt)),
  };
}

/** The thin SVD, for gesvj. */
export function jacobiSvd(a: Dense): Problem {
  const { rows: m, cols: n, width } = a;
  const sizes = { m, n, lda: m, mv: 0, ldv: n, lwork: Math.max(6, m + n), lrwork: Math.max(6, n) };
  return {
    given: () => ({ joba: 'G', jobu: 'U', jobv: 'V', ...sizes, a: a.data.slice() }),
    errors({ floats }) {
      const [scale] = floats.rwork ?? floats.work;
      const s = floats.sva.map((value) => value * scale);
      return svdErrors(a, wrap(m, n, width, floats.a), s, adjoint(wrap(n, n, width, floats.v)));
    },
  };
}

/** A Gaussian upper bidiagonal matrix, for dbdsqr and zbdsqr. */
export function bidiagonalSvd(n: number, width: Width = 1): Problem {
  const [d, e] = [gaussian(n, 1, 1, 1).data, gaussian(n - 1, 1, 1, 2).data];
  const scalars = { uplo: 'U', n, ncvt: n, nru: n, ncc: 0, ldvt: n, ldu: n, ldc: 1 };
  return {
    given: () => ({ ...scalars, d: d.slice(), e: e.slice(), vt: identity(n, width).data, u: identity(n, width).data }),
    errors: ({ floats }) =>
      svdErrors(bidiagonal('U', d, e, width), wrap(n, n, width, floats.u), floats.d, wrap(n, n, width, floats.vt)),
  };
}

/** The problems whose growth with n is measured. */
export const ofOrder: Record<string, (n: number) => Problem> = {
  dorcsd: (n) => csd(haar(n), n / 2, n / 2),
  dggsvd3: (n) => gsvd(gaussian(n, n, 1, 1), gaussian(n, n, 1, 2)),
};
