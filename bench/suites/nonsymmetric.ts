import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { diagonal, fromEntries, get, wrap, type Dense, type Width } from '../../testing/matgen/dense.js';
import { eigenvaluesOf, unpack } from '../../testing/support/eigenpairs.js';
import { gaussian, misfit, times } from '../matrices.js';
import { withOptions, type Problem } from '../problems.js';
import { beside, besideFortran, ours, type Suite } from '../suite.js';

/** Eigenvalues and right eigenvectors, for geev, or with `b` for ggev. */
export function eigenproblem(a: Dense, b?: Dense): Problem {
  const { rows: n, width } = a;
  const scalars = { jobvl: 'N', jobvr: 'V', n, lda: n, ldb: n, ldvl: 1, ldvr: n };
  const complex = (m: Dense) => fromEntries(n, n, 2, (i, j) => get(m, i, j));
  return {
    given: () => ({ ...scalars, a: a.data.slice(), ...(b && { b: b.data.slice() }) }),
    errors(answer) {
      const values = eigenvaluesOf(answer);
      const x = unpack(wrap(n, n, width, answer.floats.vr), values);
      const alphas = diagonal(n, n, 2, (k) => values[k].alpha);
      const betas = diagonal(n, n, 2, (k) => values[k].beta);
      return { residual: misfit(times(b ? times(complex(b), x) : x, alphas), times(times(complex(a), x), betas)) };
    },
  };
}

const standard = (n: number, width: Width = 1) => eigenproblem(gaussian(n, n, width));
const pencil = (n: number, width: Width = 1) => eigenproblem(gaussian(n, n, width), gaussian(n, n, width, 2));

function sylvester(n: number): Problem {
  const [a, b, c] = [1, 2, 3].map((seed) => gaussian(n, n, 1, seed).data);
  const triangle = (m: Float64Array) =>
    m.map((entry, at) => (at % n > at / n ? 0 : at % (n + 1) === 0 ? entry + n : entry));
  const given = { trana: 'N', tranb: 'N', isgn: 1, m: n, n, a: triangle(a), lda: n, b: triangle(b), ldb: n, ldc: n };
  return { given: () => ({ ...given, c: c.slice() }) };
}

function besideMlMatrix() {
  const a = Matrix.from1DArray(500, 500, gaussian(500, 500).data).transpose();
  return [ours('dgeev', standard(500)), () => new EigenvalueDecomposition(a)];
}

export const suite: Suite = {
  title: 'Nonsymmetric eigenproblems of Gaussian matrices, with right vectors',
  rows: [
    beside('dgeev, n = 500', 'ml-matrix', besideMlMatrix, { target: 3 }),
    besideFortran('dgeev', 'n = 500, values alone', () => withOptions(standard(500), { jobvr: 'N' })),
    besideFortran('dgees', 'n = 500', () => withOptions(standard(500), { jobvs: 'V', sort: 'N', ldvs: 500 }), {
      target: 0.35,
    }),
    besideFortran('dtrsyl', 'n = 500', () => sylvester(500), { target: 3 }),
    besideFortran('zgeev', 'n = 300', () => standard(300, 2)),
    besideFortran('dggev', 'n = 500', () => pencil(500)),
    besideFortran('zggev', 'n = 300', () => pencil(300, 2)),
  ],
};
