import { eig, eye, qz, schur } from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { adjoint, get, parts } from '../matgen/dense.js';
import { toDense, toEasy } from '../support/easy.js';
import { KINDS, toComplex } from '../support/eigenpairs.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, THRESHOLD } from '../support/matrices.js';
import { inBothFields } from '../support/settings.js';
import { pairResidual } from '../support/spectra.js';

const listOf = (column) => column.toArray().map(([entry]) => entry);
const conjugates = (values) => values.map(([re, im]) => [re, -im]);
const inLeftHalf = (re) => re < 0;

inBothFields((width) => {
  test.each(Object.keys(KINDS))('eigenpairs on both sides, of a matrix that is %s', (kind) => {
    for (const n of [0, 1, 2, 6, 30]) {
      const a = KINDS[kind](n, width, 1);
      for (const b of [undefined, gaussian(n, n, width, 9)]) {
        const options = { b: b && toEasy(b), left: true };
        const { values, vectors, left } = eig(toEasy(a), options);
        expect(pairResidual(a, listOf(values), toDense(vectors), b)).toBeLessThan(THRESHOLD);
        expect(pairResidual(adjoint(a), conjugates(listOf(values)), toDense(left), b && adjoint(b))).toBeLessThan(
          THRESHOLD,
        );
      }
    }
  });

  test('values alone are the same values', () => {
    const a = toEasy(gaussian(9, 9, width));
    const alone = eig(a, { vectors: false, balance: false });
    expect(Object.keys(alone)).toEqual(['values']);
    expectValues(alone.values.data, eig(a).values.data, 1e-13, 1);
  });

  test.each([false, true])('schur puts the chosen values first, with complex: %s', (complex) => {
    const a = gaussian(20, 20, width);
    const { t, z, selected } = schur(toEasy(a), { select: inLeftHalf, complex });
    expectOrthonormal(toDense(z));
    expectNear(product(toDense(z), toDense(t), adjoint(toDense(z))), complex ? toComplex(a) : a);
    expect(selected).toBe(listOf(eig(toEasy(a)).values).filter(([re]) => re < 0).length);
    for (let j = 0; j < 20; j++) expect(t.get(j, j) < 0).toBe(j < selected);
    if (t.complex) for (let j = 1; j < 20; j++) expect(Math.hypot(...parts(get(toDense(t), j, j - 1)))).toBe(0);
  });

  test.each([false, true])('qz puts the chosen values first, with complex: %s', (complex) => {
    const pair = [1, 2].map((seed) => gaussian(20, 20, width, seed));
    const { s, t, q, z, selected } = qz(...pair.map(toEasy), { select: inLeftHalf, complex });
    expectOrthonormal(toDense(q), toDense(z));
    [s, t].forEach((form, k) =>
      expectNear(product(toDense(q), toDense(form), adjoint(toDense(z))), complex ? toComplex(pair[k]) : pair[k]),
    );
    const [a, b] = [s, t].map((form) =>
      form
        .toArray()
        .slice(0, selected)
        .map((row) => row.slice(0, selected)),
    );
    const stable = (values) => listOf(values).filter(([re]) => re < 0).length;
    expect([stable(eig(a, { b }).values), stable(eig(s, { b: t }).values)]).toEqual([selected, selected]);
  });
});

test('an infinite value has a beta of zero', () => {
  // prettier-ignore
  const { values, alpha, beta } = eig([[1, 2], [3, 4]], { b: [[1, 0], [0, 0]] });
  expectValues([values.get(0, 0), alpha.get(0, 0) / beta[0]], [-0.5, -0.5], 1e-15);
  expect([values.get(1, 0), beta[1]]).toEqual([Infinity, 0]);
});

test('Eberlein’s method gives no left vectors', () => {
  expect(() => eig(eye(2), { method: 'eberlein', left: true })).toThrow("left is for the method 'qr'");
});
