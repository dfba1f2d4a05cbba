import type { Named } from '../../testing/fortran/call.js';
import { worstBatchErrors } from '../../testing/matgen/batches.js';
import { identity, wrap, type Dense, type Width } from '../../testing/matgen/dense.js';
import { gaussian, misfit, times } from '../matrices.js';
import type { Contender } from '../measure.js';
import { jacobiSvd, type Problem, svd } from '../problems.js';
import { beside, fortrans, lapack, ours, type Row, type Suite } from '../suite.js';

const N = 300;
const MILLION = 1e6;

/** A routine that finds the thin SVD of `whole` from these arguments, beside Fortran's one-sided Jacobi on `whole`. */
function row(routine: string, label: string, make: () => [whole: Dense, given: Named]): Row {
  return beside(`${routine}, ${label}, n = ${N}`, `Fortran ${routine[0]}gesvj`, () => {
    const [whole, given] = make();
    const problem = svd(whole);
    return [
      ours(routine, { ...problem, given: () => ({ ...problem.given(), ...given }) }),
      fortrans(`${routine[0]}gesvj`, jacobiSvd(whole)),
    ];
  });
}

const kogbetliantz = (method: string, width: Width = 1): Row =>
  row(width === 1 ? 'dgesvk' : 'zgesvk', method, () => [gaussian(N, N, width), { method }]);

const vanLoan = (joba: string): Row => row('dgesvl', joba, () => [gaussian(N, N), { joba, nb: 0, theta: 0.25 }]);

function factors(count: number): [Dense, Named] {
  const all = [1, 2, 3].map((seed) => gaussian(N, N, 1, seed));
  const [a, b, c] = all.map(({ data }) => data);
  return [all.slice(0, count).reduce((x, y) => times(x, y)), { jobb: 'N', k: N, p: N, q: N, a, b, c, ldb: N, ldc: N }];
}

function weighted(): Problem {
  const [a, g] = [gaussian(N, N), gaussian(2 * N, N, 1, 2)];
  const h = times(g, g, 'CN');
  const given = { jobh: 'N', joby: 'S', jobz: 'S', uplo: 'L', m: N, n: N, lda: N, ldh: N, ldk: N, ldy: N, ldz: N };
  return {
    given: () => ({ ...given, a: a.data, h: h.data, k: h.data }),
    errors({ floats: { s, y, z } }) {
      const images = y.map((value, at) => value * s[Math.floor(at / N)]);
      const bases = [y, z].map((data) => wrap(N, N, 1, data));
      return {
        residual: misfit(wrap(N, N, 1, images), times(a, bases[1])),
        orthogonality: Math.max(...bases.map((q) => misfit(times(q, times(h, q), 'CN'), identity(N, 1)))),
      };
    },
  };
}

/** Both sides of a row write to arrays that are made once, so that neither is timed on the first touch of its memory. */
function batch(width: Width): Contender {
  const a = gaussian(4, MILLION, width).data;
  const [s, u, vt] = [2 * MILLION, a.length, a.length].map((length) => new Float64Array(length));
  const iexp = new Int32Array(MILLION);
  return ours(width === 1 ? 'dlasvb' : 'zlasvb', {
    given: () => ({ jobz: 'V', n: MILLION, a, s, iexp, u, vt }),
    errors: () => worstBatchErrors(width, a, { s, u, vt }, iexp.subarray(0, 20_000)),
  });
}

/** It has the lighter task, since it takes only the upper triangles. */
function loopOverDlasv2(): Contender {
  const { dlasv2 } = lapack;
  const a = gaussian(4, MILLION).data;
  const results = new Float64Array(6 * MILLION);
  const [min, max, snr, csr, snl, csl] = Array.from({ length: 6 }, () => new Float64Array(1));
  return () => {
    for (let k = 0; k < MILLION; k++) {
      dlasv2(a[4 * k], a[4 * k + 2], a[4 * k + 3], min, max, snr, csr, snl, csl);
      results[6 * k] = min[0];
      results[6 * k + 1] = max[0];
      results[6 * k + 2] = snr[0];
      results[6 * k + 3] = csr[0];
      results[6 * k + 4] = snl[0];
      results[6 * k + 5] = csl[0];
    }
  };
}

export const suite: Suite = {
  title: 'Two-sided Jacobi SVDs, SVDs of products, and batches of 2×2 SVDs, on Gaussian matrices',
  rows: [
    kogbetliantz('cyclic'),
    kogbetliantz('modulus'),
    kogbetliantz('block'),
    kogbetliantz('cyclic', 2),
    vanLoan('relative'),
    vanLoan('absolute'),
    row('dpsvd2', 'A·B', () => factors(2)),
    row('dpsvd3', 'A·B·C', () => factors(3)),
    beside(`dhksvd, n = ${N}`, '', () => [ours('dhksvd', weighted())]),
    beside('dlasvb, a million', 'a loop over our dlasv2', () => [batch(1), loopOverDlasv2()], { target: 1.5 }),
    beside('zlasvb, a million', '', () => [batch(2)]),
  ],
};
