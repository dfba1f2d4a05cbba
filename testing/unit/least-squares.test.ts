import fc from 'fast-check';
import * as divide from '../../lib/svd/bidiagonal-divide.js';
import { inner, norm1, product } from '../matgen/blas.js';
import { adjoint, block, diagonal, fromEntries, get, identity, minus, scaled, wrap, zeros } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, upperTriangle } from '../support/matrices.js';
import { forAll } from '../support/properties.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';
import { magnitude, size } from '../support/triangles.js';

const top = (a, rows) => block(a, 0, 0, rows, a.cols);
const padded = (b, rows) => fromEntries(rows, b.cols, b.width, (i, j) => (i < b.rows ? get(b, i, j) : [NaN, NaN]));
/** The upper triangle that ends in the last entry. */
const lastTriangle = (a) =>
  fromEntries(a.rows, a.cols, a.width, (i, j) => (j - i >= a.cols - a.rows ? get(a, i, j) : 0));
const gram = (a) => inner(a, a);

inBothFields((width, named) => {
  const ADJOINT = width === 1 ? 'T' : 'C';
  const column = (data) => wrap(data.length / width, 1, width, data);

  function unitary(n, seed) {
    const { matrices, floats } = runOnce(named('dgeqrf'), { m: n, n, a: gaussian(n, n, width, seed) });
    return runOnce(named('dorgqr'), { m: n, n, k: n, a: matrices.a, tau: floats.tau }).matrices.a;
  }

  /** A matrix with the singular values 1, 1 − 1/20, … up to a rank, and its pseudoinverse. */
  function withInverse(m, n, rank) {
    const [u, v] = [unitary(m, 4), unitary(n, 5)];
    const values = Array.from({ length: Math.min(m, n) }, (_, i) => (i < rank ? 1 - i / 20 : 0));
    const a = product(
      u,
      diagonal(m, n, width, (i) => values[i]),
      adjoint(v),
    );
    return {
      a,
      values,
      inverse: product(
        v,
        diagonal(n, m, width, (i) => values[i] && 1 / values[i]),
        adjoint(u),
      ),
    };
  }

  onEverySetting(() => {
    test('gels applies the pseudoinverse of A or its adjoint, and leaves the residual and the factors', () => {
      forAll([size, size, fc.boolean(), magnitude], (m, n, turned, factor) => {
        const exact = withInverse(m, n, Infinity);
        const [op, inverse] = [exact.a, exact.inverse].map((a) => (turned ? adjoint(a) : a));
        const [a, b] = [scaled(exact.a, factor), gaussian(op.rows, 3, width, 2)];
        const given = { trans: turned ? ADJOINT : 'N', m, n, nrhs: 3, a, b: padded(scaled(b, factor), Math.max(m, n)) };
        const { matrices } = run(named('dgels'), given);
        const x = top(matrices.b, op.cols);
        expectNear(x, product(inverse, b), b);
        const left = scaled(block(matrices.b, op.cols, 0, matrices.b.rows - op.cols, 3), 1 / factor);
        if (Math.min(m, n) > 0) expectNear(gram(left), gram(minus(b, product(op, x))), gram(b));
        const factors = runOnce(named(m >= n ? 'dgeqrf' : 'dgelqf'), { m, n, a }).matrices.a;
        expectNear(matrices.a, factors);
      });
    });

    test('gelsd applies the pseudoinverse at any rank', () => {
      forAll([size, size, size, magnitude], (m, n, rank, factor) => {
        const { a, values, inverse } = withInverse(m, n, rank);
        const b = gaussian(m, 2, width, 2);
        const given = { m, n, nrhs: 2, a: scaled(a, factor), b: padded(scaled(b, factor), Math.max(m, n)) };
        const { matrices, floats, ints } = run(named('dgelsd'), { ...given, rcond: 1e-10 });
        expect(ints.rank[0]).toBe(Math.min(m, n, rank));
        expectValues(
          floats.s.map((value) => value / factor),
          values,
          1e-14,
          1,
        );
        expectNear(top(matrices.b, n), product(inverse, b), b);
      });
    });

    test('L·Q gives A back, with the Q that ormlq applies on either side', () => {
      forAll([size, size, magnitude], (m, n, factor) => {
        const a = scaled(gaussian(m, n, width), factor);
        const { matrices, floats } = run(named('dgelqf'), { m, n, a });
        const stored = { m: n, n, k: Math.min(m, n), a: matrices.a, tau: floats.tau, c: identity(n, width) };
        const q = run(named('dormlq'), { side: 'L', trans: 'N', ...stored }).matrices.c;
        expectOrthonormal(q);
        expectNear(product(adjoint(upperTriangle(adjoint(matrices.a))), q), a);
        expectNear(run(named('dormlq'), { side: 'R', trans: ADJOINT, ...stored }).matrices.c, adjoint(q));
      });
    });

    test('the generalized factorizations keep the inner products within and across the pair', () => {
      forAll([size, size, size, magnitude], (n, m, p, factor) => {
        const [a, b] = [gaussian(n, m, width), gaussian(n, p, width, 2)];
        const qr = run(named('dggqrf'), { n, m, p, a: scaled(a, factor), b }).matrices;
        const rq = run(named('dggrqf'), { m, p, n, a: scaled(adjoint(a), factor), b: adjoint(b) }).matrices;
        const [r, t] = [scaled(upperTriangle(qr.a), 1 / factor), lastTriangle(qr.b)];
        const [turnedR, turnedT] = [scaled(lastTriangle(rq.a), 1 / factor), upperTriangle(rq.b)];
        for (const [x, y] of [
          [r, t],
          [adjoint(turnedR), adjoint(turnedT)],
        ]) {
          expectNear(gram(x), gram(a));
          expectNear(gram(inner(y, x)), gram(inner(b, a)));
        }
      });
    });

    test('gglse and ggglm find the point at which the Lagrangian is stationary', () => {
      forAll([size, size, size, magnitude], (p, free, spare, factor) => {
        const [n, m] = [p + free, free + spare];
        const [a, b] = [gaussian(m, n, width), gaussian(p, n, width, 2)];
        const times = (matrix) => scaled(matrix, factor);
        // With Aᴴ·r = Bᴴ·λ, r is the residual of the first problem at x, and solves the second with −λ.
        const x = gaussian(n, 1, width, 3);
        const pair = { n, m: p, p: m, a: times(adjoint(b)), b: times(adjoint(a)) };
        const r = product(a, nullVector(b));
        const d = minus(inner(a, r), inner(b, gaussian(p, 1, width, 5)));
        const model = run(named('dggglm'), { ...pair, d: times(d).data }).floats;
        expectNear(column(model.y), r, scaled(d, 10));
        expectNear(minus(d, inner(b, column(model.x))), inner(a, column(model.y)), d);
        const c = gaussian(m, 1, width, 6);
        const given = { m, n, p, a: times(a), b: times(b), c: times(c).data, d: times(product(b, x)).data };
        const found = column(run(named('dgglse'), given).floats.x);
        const bound = scaled(found, Math.max(norm1(a), norm1(b)));
        expectNear(product(b, found), product(b, x), bound);
        expectNear(inner(r, product(a, found)), inner(r, c), scaled(bound, norm1(r)));
      });
    });
  });

  /** A random vector that a wide matrix takes to zero. */
  function nullVector(b) {
    const { matrices, floats } = runOnce(named('dgelqf'), { m: b.rows, n: b.cols, a: b });
    const c = fromEntries(b.cols, 1, width, (i) => (i < b.rows ? 0 : Math.sin(i + 1)));
    const given = { side: 'L', trans: ADJOINT, m: b.cols, n: 1, k: b.rows, a: matrices.a, tau: floats.tau, c };
    return runOnce(named('dormlq'), given).matrices.c;
  }

  test('scaling spares the small entries, and subnormal ones keep their digits', () => {
    const given = { trans: 'N', m: 2, n: 2, nrhs: 1, rcond: -1 };
    const apart = { a: diagonal(2, 2, width, (i) => [1e308, 1e-250][i]), b: fromRows([[1e308], [2e-250]], width) };
    expectNear(run(named('dgels'), { ...given, ...apart }).matrices.b, fromRows([[1], [2]], width));
    const [a, b] = [
      [
        [3, 1],
        [1, 2],
      ],
      [[5], [5]],
    ].map((rows) => scaled(fromRows(rows, width), 2 ** -1070));
    for (const routine of ['dgels', 'dgelsd']) {
      expectNear(run(named(routine), { ...given, a, b }).matrices.b, fromRows([[1], [2]], width));
    }
  });

  test('the terms of a constrained solution may be beyond the range', () => {
    const [big, small] = [2 ** 996, 2 ** 956];
    // prettier-ignore
    const [a, b, first, second, c, d, both, x] = [
      [[big, big]], [[0, small]], [[big], [0]], [[big], [small]], [[0]], [[big]], [[0], [big]], [[-(2 ** 40)], [2 ** 40]],
    ].map((rows) => fromRows(rows, width));
    expectValues(run(named('dgglse'), { m: 1, n: 2, p: 1, a, b, c: c.data, d: d.data }).floats.x, x.data, 1e-15);
    const model = run(named('dggglm'), { n: 2, m: 1, p: 1, a: first, b: second, d: both.data }).floats;
    expectValues([...model.x, ...model.y], x.data, 1e-15);
  });

  test('gglse and ggglm solve at both ends of the range, with each matrix at a scale of its own', () => {
    const whole = (rows, cols, seed) => {
      const a = gaussian(rows, cols, width, seed);
      return { ...a, data: a.data.map((value) => Math.round(7 * Math.tanh(2 * value))) };
    };
    const [a, b, c, d] = [whole(9, 6, 1), whole(3, 6, 2), whole(9, 1, 3), whole(3, 1, 4)];
    const [e, f, g] = [whole(6, 3, 5), whole(6, 9, 6), whole(6, 1, 7)];
    const constrained = (s, t) => {
      const given = { a: scaled(a, s), b: scaled(b, t), c: scaled(c, s).data, d: scaled(d, t).data };
      return runOnce(named('dgglse'), { m: 9, n: 6, p: 3, ...given }).floats.x;
    };
    const model = (s, t) =>
      runOnce(named('dggglm'), { n: 6, m: 3, p: 9, a: scaled(e, s), b: scaled(f, t), d: scaled(g, s).data }).floats;
    const [huge, tiny] = [2 ** 1021, 2 ** -1070];
    for (const s of [huge, 1, tiny]) {
      for (const t of [huge, 1, tiny]) expectValues(constrained(s, t), constrained(1, 1), 1e-13, 1);
      expectValues(model(s, s).x, model(1, 1).x, 1e-13, 1);
      expectValues(model(s, s).y, model(1, 1).y, 1e-13, 1);
    }
    expectValues(model(huge, 2 ** 100).x, model(1, 1).x, 1e-13, 1);
    expectValues(model(2 ** 100, huge).x, model(1, 1).x, 1e-13, 1);
  });

  test('a lack of rank, or of convergence, is reported', () => {
    const [full, short] = [identity(3, width), diagonal(3, 3, width, (i) => +(i !== 1))];
    const given = { trans: 'N', m: 3, n: 3, nrhs: 1, rcond: -1, a: short, b: gaussian(3, 1, width) };
    expect(run(named('dgels'), given)).toMatchObject({ info: 2, matrices: { b: given.b } });
    expect(run(named('dgels'), { ...given, a: zeros(3, 3, width) }).matrices.b).toEqual(zeros(3, 1, width));
    expect(runOnce(named('dgglse'), { m: 3, n: 3, p: 3, a: full, b: short }).info).toBe(1);
    expect(runOnce(named('dgglse'), { m: 3, n: 3, p: 1, a: short, b: top(full, 1) }).info).toBe(2);
    expect(runOnce(named('dggglm'), { n: 3, m: 0, p: 3, a: zeros(3, 0, width), b: short }).info).toBe(1);
    expect(runOnce(named('dggglm'), { n: 3, m: 3, p: 3, a: short, b: full }).info).toBe(2);
    const spy = jest.spyOn(divide, 'divideAndConquer').mockReturnValue(2);
    expect(runOnce(named('dgelsd'), given).info).toBe(2);
    spy.mockRestore();
  });

  test("a query of gelsd gives LAPACK's lengths for the arrays that have no length argument", () => {
    const { floats, ints } = runOnce(named('dgelsd'), {
      m: 60,
      n: 50,
      nrhs: 2,
      lda: 60,
      ldb: 60,
      rcond: -1,
      lwork: -1,
      iwork: new Int32Array(1),
      rwork: new Float64Array(1),
    });
    expect([ints.iwork[0], floats.rwork?.[0]]).toEqual([700, width === 2 ? 4226 : undefined]);
  });

  test('bad arguments are refused', () => {
    const [a, b, vector] = [gaussian(4, 3, width), gaussian(4, 2, width, 2), (n) => gaussian(n, 1, width).data];
    const system = { trans: 'N', m: 4, n: 3, nrhs: 2, a, b, rcond: -1 };
    const constrained = { m: 4, n: 3, p: 2, a, b: gaussian(2, 3, width), c: vector(4), d: vector(2) };
    const model = { n: 4, m: 3, p: 2, a, b, d: vector(4) };
    const calls = [
      ['dgels', system, 6],
      ['dgelsd', system, width === 1 ? 868 : 12],
      ['dgelqf', system, 4],
      ['dormlq', { side: 'R', trans: 'N', m: 4, n: 3, k: 2, a: top(a, 2), tau: vector(2), c: a }, 4, { a: 2 * width }],
      ['dgglse', constrained, 9],
      ['dggrqf', constrained, 4],
      ['dggglm', model, 9],
      ['dggqrf', model, 4],
    ];
    for (const [routine, args, least, read] of calls) {
      expectRefusals(named(routine), args, read);
      expectLeastWork(named(routine), args, least);
    }
    expectRefusal(named('dgelsd'), system, 'rcond', () => NaN);
  });
});
