import { productSvd, tripletSvd } from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues, gaussian } from '../support/matrices.js';
import { diag } from '../support/pairs.js';
import { withSweepCap } from '../support/sweeps.js';

const ofSizes = (sizes) => sizes.slice(1).map((cols, k) => gaussian(sizes[k], cols, 1, k + 1));
const call = (factors) => (factors.length === 2 ? productSvd : tripletSvd)(...factors);

test.each(['7 4 5', '3 9 6', '4 0 3', '0 2 3', '1 1 1', '6 3 4 5', '2 5 7 4', '3 2 0 3', '3 2 2 0'])(
  'gives the thin SVD for the sizes %s, and leaves the factors alone',
  (text) => {
    const sizes = text.split(' ').map(Number);
    const factors = ofSizes(sizes);
    const { u, s, vt } = call(factors.map(toEasy));
    expect(s.length).toBe(Math.min(sizes[0], sizes.at(-1)));
    expectOrthonormal(toDense(u), toDense(vt));
    expectNear(product(toDense(u), diag(s, 1), toDense(vt)), product(...factors));
    expect(factors).toEqual(ofSizes(sizes));
  },
);

test('finds a value that the formed product loses', () => {
  // prettier-ignore
  const [a, b, c] = [[[1, -1], [1, 1]], [[1, 0], [0, 1e-20]], [[1, 1], [-1, 1]]];
  expectValues(tripletSvd(a, b, c).s, [2, 2e-20], 1e-15);
  expectValues(productSvd(a, [c[0], [-1e-20, 1e-20]]).s, [2, 2e-20], 1e-15);
});

test('errors name the cause', () => {
  expect(() => productSvd([[1, 2]], [[1, 2]])).toThrow(
    'productSvd: a is 1×2 and b is 1×2, but b must have as many rows',
  );
  expect(() => tripletSvd([[1]], [[1, 2]], [[1]])).toThrow('tripletSvd: b is 1×2 and c is 1×1');
  expect(() => productSvd([[1]], [[{ re: 1, im: 1 }]])).toThrow('b is complex, but the factors must be real');
  expect(() => tripletSvd([[1]], [[1]], [[NaN]])).toThrow('c has NaN in row 1, column 1');
  expect(() => productSvd([[1e200]], [[1e200]])).toThrow('the largest singular value overflows');
  expect(() => withSweepCap(1, () => call(ofSizes([6, 6, 6]).map(toEasy)))).toThrow('did not converge');
});
