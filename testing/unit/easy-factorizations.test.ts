import * as easy from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, get, identity, scaled } from '../matgen/dense.js';
import { toDense, toEasy, widened } from '../support/easy.js';
import { expectNear, expectOrthonormal, gaussian, upperTriangle } from '../support/matrices.js';
import { alternating, congruent, diag } from '../support/pairs.js';
import { inBothFields } from '../support/settings.js';
import { definite } from '../support/triangles.js';

// prettier-ignore
const SHAPES = [[0, 0], [0, 2], [1, 1], [3, 3], [7, 4], [4, 7], [70, 70]];
const ORDERS = [0, 1, 2, 7, 70];
const dense = (result) =>
  Object.fromEntries(Object.entries(result).map(([key, m]) => [key, m.rows >= 0 ? toDense(m) : m]));
const expectUpper = (r) => expect(r.data.map(Math.abs)).toEqual(upperTriangle(r).data.map(Math.abs));

inBothFields((width) => {
  const lowRank = (m, n, rank) => product(gaussian(m, rank, width), gaussian(rank, n, width, 2));

  test.each(SHAPES)('lu, qr and polar of %i×%i', (m, n) => {
    const a = gaussian(m, n, width);
    const { p, l, u } = easy.lu(toEasy(a));
    expectNear(product(widened(p, width), toDense(l), toDense(u)), a);
    [toDense(u), adjoint(toDense(l))].forEach(expectUpper);
    for (const full of [false, true]) {
      const { q, r } = dense(easy.qr(toEasy(a), { full }));
      expect(q.cols).toBe(full ? m : Math.min(m, n));
      expectNear(product(q, r), a);
      expectOrthonormal(q);
      expectUpper(r);
    }
    const polar = dense(easy.polar(toEasy(a)));
    expectNear(product(polar.u, polar.p), a);
    expectNear(polar.p, adjoint(polar.p));
    expectOrthonormal(polar.u);
  });

  test.each(ORDERS)('cholesky, ldl and hessenberg of order %i', (n) => {
    const [b, x] = [definite(n, width), gaussian(n, n, width)];
    const root = toDense(easy.cholesky(toEasy(b)).l);
    expectNear(product(root, adjoint(root)), b);
    expectUpper(adjoint(root));
    for (const a of [congruent(diag(alternating(n), width), x), fromEntries(n, n, width, (i, j) => Number(i !== j))]) {
      const { l, d, order } = dense(easy.ldl(toEasy(a)));
      expectNear(product(l, d, adjoint(l)), a);
      expectUpper(fromEntries(n, n, width, (i, j) => get(l, order[j], i)));
    }
    const { q, h } = dense(easy.hessenberg(toEasy(x)));
    expectNear(product(q, h, adjoint(q)), x);
    expectOrthonormal(q);
    if (n > 0) expectUpper(fromEntries(n - 1, n, width, (i, j) => get(h, i + 1, j)));
  });

  test('pivoting reveals the rank', () => {
    const a = lowRank(12, 9, 4);
    const { q, r, order, rank } = dense(easy.qr(toEasy(a), { pivoting: true }));
    expectNear(
      product(q, r),
      fromEntries(12, 9, width, (i, j) => get(a, i, order[j])),
    );
    const gram = product(adjoint(a), a);
    const root = dense(easy.cholesky(toEasy(gram), { pivoting: true }));
    expectNear(
      product(root.l, adjoint(root.l)),
      fromEntries(9, 9, width, (i, j) => get(gram, root.order[i], root.order[j])),
    );
    const basis = toDense(easy.orth(toEasy(a)));
    expectNear(product(basis, adjoint(basis), a), a);
    expect([rank, root.rank, basis.cols]).toEqual([4, 4, 4]);
  });

  test.each(ORDERS)('inv, factor and each assumption of solve, at order %i', (n) => {
    const [b, general] = [gaussian(n, 3, width, 4), gaussian(n, n, width)];
    const upper = upperTriangle(definite(n, width));
    const hermitian = congruent(diag(alternating(n), width), general);
    const expectSolution = (a, x, side = b) => expectNear(product(a, toDense(x)), side, scaled(a, easy.norm(x)));
    expectSolution(general, easy.inv(toEasy(general)), identity(n, width));
    const factors = easy.factor(toEasy(general));
    for (const side of [b, general]) expectSolution(general, factors.solve(toEasy(side)), side);
    for (const [assume, a] of Object.entries({
      definite: definite(n, width),
      hermitian,
      upper,
      lower: adjoint(upper),
    })) {
      expectSolution(a, easy.solve(toEasy(a), toEasy(b), { assume }));
    }
  });

  test.each([[[0]], [[-1, 0, 1]], [[-3, 0, 1, 2]], [[-1, 1]]])('solveBanded with the diagonals %j', (offsets) => {
    const [n, entries] = [20, gaussian(20, 20, width)];
    const a = fromEntries(n, n, width, (i, j) => (offsets.includes(j - i) ? get(entries, i, j) : 0));
    const along = (k) =>
      toEasy(fromEntries(n - Math.abs(k), 1, width, (i) => get(a, i + Math.max(0, -k), i + Math.max(0, k))));
    const b = gaussian(n, 2, width, 2);
    const x = easy.solveBanded(Object.fromEntries(offsets.map((k) => [k, along(k)])), toEasy(b));
    expectNear(product(a, toDense(x)), b, scaled(a, easy.norm(x)));
  });
});

// prettier-ignore
test.each([
  [() => easy.inv([[1, 2], [2, 4]]), 'singular'],
  [() => easy.factor([[1, 2], [2, 4]]).solve([1, 1]), 'singular'],
  [() => easy.solveBanded({ 0: [1, 0] }, [1, 1]), 'singular'],
  [() => easy.cholesky([[1, 2], [2, 1]]), 'not positive definite'],
  [() => easy.cholesky([[1, 2], [2, 1]], { pivoting: true }), 'not positive semidefinite'],
  [() => easy.ldl([[1, 2], [3, 1]]), 'not symmetric'],
])('a problem with no answer is a RangeError: %#', (call, words) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(words);
});
