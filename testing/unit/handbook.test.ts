import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Complex } from '../../lib/core/scalars.js';
import { get, parts, wrap } from '../matgen/dense.js';
import { expectValues, fromRows } from '../support/matrices.js';
import { runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';

const { examples } = JSON.parse(readFileSync(join(__dirname, '../../lapack-tests-data/handbook.json'), 'utf8'));
const OLD_NAME = { ...examples.find(({ routine }) => routine === 'dggsvd3'), routine: 'dggsvd' };
const TOLERANCES = { exact: 1e-11, printed: 3e-6, defective: 1e-6 };

const entry = (a, i, j = 0) => new Complex(...parts(get(a, i, j)));
const column = (a, j = 0) => Array.from({ length: a.rows }, (_, i) => entry(a, i, j));
const rowsOf = (a) =>
  Array.from({ length: a.rows }, (_, i) => Array.from({ length: a.cols }, (_, j) => entry(a, i, j)));
const listed = (data, width) => column(wrap(data.length / width, 1, width, data));
const joined = (re, im) => Array.from(re, (_, i) => new Complex(re[i], im[i]));
/** The entries of an answer that must be real. */
const real = (list) => list.map(({ re, im }) => (Math.abs(im) < 1e-12 ? re : NaN));
const sorted = (list) =>
  list.toSorted((x, y) => Math.round(1e3 * (x.im - y.im)) || x.re - y.re).map((z) => [z.re, z.im]);

function eigenvectors({ floats, matrices: { a } }) {
  const vectors = Array.from({ length: a.cols }, (_, j) => {
    const { phase } = column(a, j).find((z) => z.abs > 1e-8);
    return real(column(a, j).map((z) => z.over(phase)));
  });
  return { values: floats.w, vectors, firstVector: vectors[0] };
}

function generalizedValues({ floats: { alpha, beta }, ints: { k, l } }) {
  return { ranks: [k[0], l[0]], alpha: alpha.sort(), beta: beta.sort() };
}

/** Each routine's answer, in the form that the data has. */
const ANSWERS = {
  dgesv: ({ matrices: { a, b } }) => ({ x: real(column(b)), lu: rowsOf(a).map(real) }),
  dgels: ({ matrices: { b } }) => ({ x: real(column(b).slice(0, -1)), residual: [column(b).at(-1).abs] }),
  dgglse: ({ floats }, width) => ({ x: real(listed(floats.x, width)) }),
  dggglm: ({ floats }, width) => ({ x: real(listed(floats.x, width)), y: real(listed(floats.y, width)) }),
  dsyev: eigenvectors,
  dsygv: eigenvectors,
  dgeev: ({ floats: { w, wr, wi } }) => ({ values: sorted(w ? listed(w, 2) : joined(wr, wi)) }),
  dgesvd: ({ floats }) => ({ values: floats.s }),
  dggev: ({ floats: { alpha, alphar, alphai, beta } }, width) => {
    const alphas = alpha ? listed(alpha, 2) : joined(alphar, alphai);
    return { reciprocals: sorted(listed(beta, width).map((z, i) => z.over(alphas[i]))) };
  },
  dggsvd3: generalizedValues,
  dggsvd: generalizedValues,
};

test('all ten examples are there', () => {
  expect(examples.map(({ section }) => section)).toEqual(Array.from({ length: 10 }, (_, i) => `75.${i + 2}`));
});

inBothFields((width, named) => {
  onEverySetting(() => {
    test.each([...examples, OLD_NAME])('$section, $problem, by $routine', (example) => {
      const { routine, given } = example;
      const args = Object.entries(given).map(([name, value]) => [
        name,
        Array.isArray(value) ? fromRows(value, width) : value,
      ]);
      const result = runOnce(named(routine), Object.fromEntries(args));
      expect(result.info).toBe(0);
      const answer = ANSWERS[routine](result, width);
      for (const [kind, tolerance] of Object.entries(TOLERANCES)) {
        for (const [name, expected] of Object.entries(example[kind] ?? {})) {
          expectValues([...answer[name]].flat(), expected.flat(), tolerance, 1);
        }
      }
    });
  });
});
