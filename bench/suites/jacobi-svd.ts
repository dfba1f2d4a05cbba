import { adjoint, type Dense, wrap } from '../../testing/matgen/dense.js';
import { gaussian } from '../matrices.js';
import { jacobiSvd, type Problem, svd, svdErrors } from '../problems.js';
import { beside, besideFortran, fortrans, ours, type Row, type RowOptions, type Suite } from '../suite.js';

/** The thin SVD, for gejsv. */
function expertSvd(a: Dense): Problem {
  const { rows: m, cols: n, width } = a;
  const jobs = { joba: 'C', jobu: 'U', jobv: 'V', jobr: 'N', jobt: 'N', jobp: 'N' };
  // Fortran's dgejsv has no query, and this much lets it use its blocked code.
  const sizes = { m, n, lda: m, ldu: m, ldv: n, lwork: 2 * n * n + 70 * m };
  return {
    given: () => ({ ...jobs, ...sizes, a: a.data.slice(), iwork: new Int32Array(m + 3 * n) }),
    errors: ({ floats: { u, sva, v } }) => svdErrors(a, wrap(m, n, width, u), sva, adjoint(wrap(n, n, width, v))),
  };
}

function blockRow(label: string, method: string, nb: number, options?: RowOptions): Row {
  const contenders = () => {
    const a = gaussian(500, 500);
    const problem = svd(a);
    const given = () => ({ ...problem.given(), method, nb });
    return [ours('dgesvb', { ...problem, given }), fortrans('dgesvj', jacobiSvd(a))];
  };
  return beside(`dgesvb, n = 500, ${label}`, 'Fortran dgesvj', contenders, options);
}

export const suite: Suite = {
  title: 'The one-sided Jacobi SVDs of a Gaussian matrix, with both factors',
  rows: [
    besideFortran('dgesvj', 'n = 500', () => jacobiSvd(gaussian(500, 500)), { target: 1 }),
    besideFortran('dgejsv', 'n = 500', () => expertSvd(gaussian(500, 500))),
    besideFortran('zgesvj', 'n = 250', () => jacobiSvd(gaussian(250, 250, 2))),
    blockRow('tuned blocks', 'H', 0, { target: 1.5 }),
    blockRow('four blocks, hybrid', 'H', 125),
    blockRow('four blocks, hybrid', 'H', 125, { threads: 2 }),
    blockRow('four blocks, direct', 'D', 125),
    blockRow('four blocks, by the CSD', 'C', 125),
  ],
};
