import { eigh, hsvd } from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { identity, scaled } from '../matgen/dense.js';
import { grade, GRADINGS } from '../matgen/graded.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectValues, gaussian } from '../support/matrices.js';
import { alternating, congruent, diag, expectEigenpairs, expectHsvd } from '../support/pairs.js';
import { inBothFields } from '../support/settings.js';
import { definite } from '../support/triangles.js';

const METHODS = [undefined, 'qr', 'divide-and-conquer', 'jacobi', 'block-jacobi'];
const ORDERS = [0, 1, 2, 7];
// prettier-ignore
const [UNIT, TWO] = [[[1, 0], [0, 1]], [[2, 1], [1, 2]]];

afterEach(() => jest.restoreAllMocks());
const spyOn = (path, name) => jest.spyOn(jest.requireActual(`../../lib/${path}.js`), name);

inBothFields((width) => {
  test.each(METHODS)('eigh with the method %s holds, and leaves its input alone', (method) => {
    for (const [n, scale] of [...ORDERS.map((n) => [n, 1]), [5, 1e300], [5, 1e-300], [30, 1]]) {
      const a = scaled(congruent(diag(alternating(n), width), gaussian(n, n, width)), scale);
      for (const b of [undefined, scaled(definite(n, width), Math.sqrt(scale))]) {
        const before = [a.data.slice(), b?.data.slice()];
        const { values, vectors } = eigh(toEasy(a), { b: b && toEasy(b), method });
        expect([a.data, b?.data]).toEqual(before);
        expect(values).toEqual(values.slice().sort());
        expectEigenpairs(a, b ?? identity(n, width), values, toDense(vectors));
      }
    }
  });

  test.each(ORDERS)('eigh with signs holds at order %d', (n) => {
    const a = definite(n, width);
    const { values, vectors, signs } = eigh(toEasy(a), { signs: alternating(n) });
    expect(values).toEqual(values.slice().sort());
    expectEigenpairs(a, diag(alternating(n), width), values, toDense(vectors), signs);
  });

  test.each([undefined, 'jacobi', 'kogbetliantz'])('hsvd with the method %s holds', (method) => {
    for (const n of ORDERS) {
      const g = gaussian(n + 2, n, width);
      const { u, s, v } = hsvd(toEasy(g), alternating(n), { method });
      expectHsvd(g, alternating(n), toDense(u), s, toDense(v));
    }
  });
});

test.each(METHODS)('eigh with the method %s takes nested arrays, and real with complex', (method) => {
  const handbook = [[5, 4, 1, 1], [4, 5, 1, 1], [1, 1, 4, 2], [1, 1, 2, 4]]; // prettier-ignore
  expectValues(eigh(handbook, { method }).values, [1, 2, 5, 10], 1e-14);
  expectValues(eigh(UNIT, { b: [[2, [0, 1]], [[0, -1], 2]], method }).values, [1 / 3, 1], 1e-15); // prettier-ignore
});

test.each(METHODS)('eigh with the method %s names the pivot of a b that is not definite, and an overflow', (method) => {
  // prettier-ignore
  const cases = [[[[-1, 0], [0, 1]], 1], [[[1, 2], [2, 1]], 2], [[[0.1, 0.3], [0.3, 0.9]], 2], [[[2, 2], [2, 2]], 2]];
  for (const [b, pivot] of cases) {
    expect(() => eigh(TWO, { b, method })).toThrow(`eigh: b is not positive definite: pivot ${pivot} of 2`);
  }
  expect(() => eigh([[1e300]], { b: [[1e-300]], method })).toThrow('eigh: an eigenvalue overflows');
});

test.each([
  ['divideTridiagonal', 'symmetric/tridiagonal-divide', {}],
  ['divideTridiagonal', 'symmetric/tridiagonal-divide', { b: TWO, method: 'divide-and-conquer', largest: 1 }],
  ['tridiagonalQr', 'symmetric/qr-iteration', { b: TWO, method: 'qr' }],
])('%s runs when it is asked for, and its failure is reported', (name, path, options) => {
  spyOn(path, name).mockReturnValue(1);
  expect(() => eigh(TWO, options)).toThrow('did not converge');
});

test.each([
  ['jacobiEigen', { method: 'jacobi' }, { ordering: 'de-rijk', blocked: false }],
  ['jacobiEigen', { method: 'block-jacobi', ordering: 'row' }, { ordering: 'row', blocked: true }],
  ['hariZimmermannEigen', { b: TWO, method: 'jacobi', ordering: 'column' }, { ordering: 'column', blocked: false }],
  ['hariZimmermannEigen', { b: TWO, method: 'block-jacobi' }, { ordering: 'de-rijk', blocked: true }],
  ['jJacobiEigen', { signs: [1, -1], ordering: 'row' }, 'row'],
])('%s runs when it is asked for, and its failure is reported', (name, options, strategy) => {
  const method = spyOn('jacobi/hermitian/methods', name).mockReturnValue({ info: 1, sweeps: 1 });
  expect(() => eigh(TWO, options)).toThrow('did not converge');
  expect(method.mock.calls[0][2]).toEqual(strategy);
});

test.each(['jacobi', 'kogbetliantz'])('hsvd by %s runs that method', (method) => {
  const twoSided = spyOn('jacobi/hyperbolic/two-sided', 'kogbetliantz');
  hsvd(TWO, [1, -1], { method });
  expect(twoSided).toHaveBeenCalledTimes(method === 'jacobi' ? 0 : 1);
});

test('a subset does not compute the other vectors', () => {
  const all = spyOn('symmetric/eigen', 'solveReduced');
  expectValues(eigh(TWO, { smallest: 1 }).values, [1], 1e-15);
  expect(all).not.toHaveBeenCalled();
});

inBothFields((width) => {
  test.each(METHODS)('subsets by the method %s are parts of the whole', (method) => {
    const a = congruent(diag(alternating(40), width), gaussian(40, 40, width));
    for (const b of [undefined, definite(40, width)]) {
      const common = { method, b: b && toEasy(b) };
      const { values: all } = eigh(toEasy(a), common);
      const size = Math.max(-all[0], all[39]);
      for (const [subset, start, end] of [
        [{ largest: 3 }, 37, 40],
        [{ smallest: 5 }, 0, 5],
        [{ largest: 0 }, 0, 0],
        [{ between: [0, Infinity] }, 20, 40],
        [{ between: [(all[3] + all[4]) / 2, 0] }, 4, 20],
      ]) {
        const { values, vectors } = eigh(toEasy(a), { ...common, ...subset });
        expectValues(values, all.slice(start, end), 1e-13, size);
        const [x, weight] = [toDense(vectors), b ?? identity(40, width)];
        expectNear(product(a, x), product(weight, x, diag(values, width)), scaled(product(weight, x), 10 * size));
        expectNear(congruent(weight, x), identity(end - start, width), weight);
        const alone = eigh(toEasy(a), { ...common, ...subset, vectors: false });
        expect(alone.vectors).toBeUndefined();
        expectValues(alone.values, values, 1e-13, size);
      }
    }
  });

  test.each(Object.keys(GRADINGS))('small values survive a grading that is %s', (grading) => {
    for (const n of [5, 40]) {
      const a = grade(definite(n, width), 'both', grading, 1e-10);
      for (const b of [undefined, toEasy(definite(n, width, 5))]) {
        const exact = eigh(toEasy(a), { b, method: 'jacobi' }).values;
        for (const options of [{}, { vectors: false }, { between: [0, Infinity] }]) {
          expectValues(eigh(toEasy(a), { b, ...options }).values, exact, 1e-10);
        }
      }
    }
  });
});

// prettier-ignore
test.each([
  [() => eigh(TWO, { largest: 3 }), 'eigh: largest is 3, but must be a whole number from 0 to 2'],
  [() => eigh(TWO, { largest: 1, smallest: 1 }), 'eigh: give largest or smallest, but not both'],
  [() => eigh(TWO, { between: [2, 1] }), 'its first bound must be below its second'],
  [() => eigh([[1, 2]]), 'eigh: a is 1×2, but must be square'],
  [() => eigh([[1, 2], [3, 4]]), 'eigh: a is not symmetric: row 2, column 1 is 1.0e+0 off row 1, column 2'],
  [() => eigh([[1, [0, 1]], [[0, 1], 1]]), 'a is not Hermitian (symmetric): row 2, column 1 is 2.0e+0 off the conjugate'],
  [() => eigh([[[1, 1]]]), 'row 1, column 1 is not real'],
  [() => eigh(TWO, { b: [[1, 0], [0.5, 1]] }), 'eigh: b is not symmetric'],
  [() => eigh(TWO, { b: [[1]] }), 'eigh: a is 2×2 and b is 1×1'],
  [() => eigh(TWO, { b: [[1, 0], [0, NaN]] }), 'eigh: b has NaN in row 2, column 2'],
  [() => eigh(TWO, { method: 'lanczos' }), "eigh: method is 'lanczos', but must be one of 'qr'"],
  [() => eigh(TWO, { ordering: 'row' }), "eigh: ordering is for the methods 'jacobi' and 'block-jacobi'"],
  [() => eigh(TWO, { signs: [1, -1], b: TWO }), 'eigh: give b or signs, but not both'],
  [() => eigh(TWO, { signs: [1, -1], method: 'qr' }), "with signs it must be 'jacobi'"],
  [() => eigh([[1, 2], [2, 1]], { signs: [1, -1] }), 'eigh: a and signs are not a definite pair'],
  [() => hsvd(TWO, [1, 0.5]), 'hsvd: signs has 0.5 in entry 2, but a sign must be 1 or -1'],
  [() => hsvd(TWO, [1]), 'hsvd: signs has length 1, but needs 2'],
  [() => hsvd([[1.7e308], [1.7e308]], [1]), 'hsvd: a value overflows'],
  [() => hsvd(TWO), 'hsvd: signs'],
  [() => hsvd([[1, 2]], [1, -1]), 'hsvd: g is 1×2, but needs full column rank'],
  [() => hsvd([[1, 2], [2, 4]], [1, -1]), 'hsvd: g is rank-deficient'],
  [() => hsvd(TWO, [1, 1], { method: 'qr' }), "hsvd: method is 'qr'"],
])('bad input is named (%#)', (call, message) => expect(call).toThrow(message));

test('asymmetry from rounding passes', () => {
  expectValues(eigh([[2, 1 + 1e-15], [1, 2]]).values, [1, 3], 1e-15); // prettier-ignore
});
