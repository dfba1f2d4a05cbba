import { invoke, type Call } from '../../testing/fortran/call.js';
import type { Dense, Width } from '../../testing/matgen/dense.js';
import { grade } from '../../testing/matgen/graded.js';
import { gaussian, norm } from '../matrices.js';
import type { Contender } from '../measure.js';
import { gsvd, withOptions } from '../problems.js';
import { beside, besideFortran, fortrans, lapack, type Suite } from '../suite.js';

const pair = (m: number, p: number, n: number, width: Width = 1) =>
  [gaussian(m, n, width, 1), gaussian(p, n, width, 2)] as const;
const square = (n: number, width: Width = 1) => gsvd(...pair(n, n, n, width));
const graded = (n: number) => gsvd(grade(gaussian(n, n), 'rows', 'falling', 1e-12), gaussian(n, n, 1, 2));
const VALUES_ALONE = { jobu: 'N', jobv: 'N', jobq: 'N' };

/** Bai and Demmel's method at any size: dggsvp3, then dtgsja. */
function baiDemmel(a: Dense, b: Dense): Contender {
  const problem = gsvd(a, b);
  const [tola, tolb] = [a, b].map((side) => Math.max(side.rows, side.cols) * norm(side) * Number.EPSILON);
  return {
    prepare() {
      const given = { ...problem.given(), tola, tolb };
      let first: Call, second: Call;
      const run = () => {
        first = invoke(lapack, 'dggsvp3', given);
        const { a, b, u, v, q } = first.floats;
        second = invoke(lapack, 'dtgsja', { ...given, a, b, u, v, q, k: first.ints.k[0], l: first.ints.l[0] });
      };
      return { run, errors: () => problem.errors?.({ ...second, ints: first.ints }) };
    },
  };
}

function baiDemmelBesideFortran(n: number): Contender[] {
  const [a, b] = pair(n, n, n);
  return [baiDemmel(a, b), fortrans('dggsvd3', gsvd(a, b))];
}

export const suite: Suite = {
  title: 'The GSVD of a Gaussian pair, both n×n unless m and p are given',
  rows: [
    besideFortran('dggsvd3', 'n = 100', () => square(100)),
    besideFortran('dggsvd3', 'n = 200, rows of A graded to 1e-12', () => graded(200), { target: 0.8 }),
    beside('dggsvp3 and dtgsja, n = 200', 'Fortran dggsvd3', () => baiDemmelBesideFortran(200), { target: 0.7 }),
    besideFortran('dggsvd3', 'n = 300, values alone', () => withOptions(square(300), VALUES_ALONE)),
    besideFortran('dggsvd3', 'm = p = 1000, n = 100', () => gsvd(...pair(1000, 1000, 100))),
    besideFortran('dggsvd3', 'm = 1000, p = n = 200', () => gsvd(...pair(1000, 200, 200))),
    besideFortran('dggsvd3', 'm = 100, p = n = 300', () => gsvd(...pair(100, 300, 300))),
    besideFortran('zggsvd3', 'n = 200', () => square(200, 2), { target: 4 }),
  ],
};
