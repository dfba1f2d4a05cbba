import fc from 'fast-check';
import { fortran } from '../fortran/native.js';
import { product } from '../matgen/blas.js';
import { adjoint, block, directSum, fromEntries, get, identity, scaled, zeros } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, upperTriangle } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';

const size = fc.integer({ min: 1, max: 12 });
const sample = { seed: 5, numRuns: 8 };

inBothFields((width, named) => {
  const ADJOINT = width === 1 ? 'T' : 'C';

  /** Runs ours and Fortran's, whose stored results must agree. */
  function expectAsFortran(routine, given, outputs) {
    const [ours, theirs] = [run(named(routine), given), runOnce(named(routine), given, fortran)];
    for (const name of outputs) expectValues(ours.floats[name], theirs.floats[name], 1e-11, 1);
    return ours;
  }

  function expectProducts(routine, order, stored) {
    for (const trans of ['N', ADJOINT]) {
      expectAsFortran(routine, { side: 'L', trans, m: order, n: 4, c: gaussian(order, 4, width), ...stored }, ['c']);
      expectAsFortran(routine, { side: 'R', trans, m: 4, n: order, c: gaussian(4, order, width), ...stored }, ['c']);
    }
  }

  onEverySetting(() => {
    test('QL, RQ and the QR with a non-negative diagonal are stored as Fortran stores them', () => {
      const property = fc.property(size, size, (m, n) => {
        const [a, k] = [gaussian(m, n, width, m), Math.min(m, n)];
        expectAsFortran('dgeqrfp', { m, n, a }, ['a', 'tau']);
        const ql = expectAsFortran('dgeqlf', { m, n, a }, ['a', 'tau']);
        const columns = { k, a: block(ql.matrices.a, 0, n - k, m, k), tau: ql.floats.tau };
        expectProducts('dormql', m, columns);
        expectAsFortran('dorgql', { m, n: m, ...columns, a: directSum(zeros(0, m - k, width), columns.a) }, ['a']);
        const rq = expectAsFortran('dgerqf', { m, n, a }, ['a', 'tau']);
        const rows = { k, a: block(rq.matrices.a, m - k, 0, k, n), tau: rq.floats.tau };
        expectProducts('dormrq', n, rows);
        expectAsFortran('dorgrq', { m: n, n, ...rows, a: directSum(zeros(n - k, 0, width), rows.a) }, ['a']);
      });
      fc.assert(property, sample);
    });

    test('RZ is stored as Fortran stores it, and gives A back', () => {
      const property = fc.property(size, fc.nat(6), (m, l) => {
        const [n, a] = [m + l, gaussian(m, m + l, width, l)];
        const { matrices, floats } = expectAsFortran('dtzrzf', { m, n, a }, ['a', 'tau']);
        const stored = { k: m, l, a: matrices.a, tau: floats.tau };
        expectProducts('dormrz', n, stored);
        const c = directSum(upperTriangle(block(matrices.a, 0, 0, m, m)), zeros(0, l, width));
        expectNear(run(named('dormrz'), { side: 'R', trans: 'N', m, n, c, ...stored }).matrices.c, upperTriangle(a));
      });
      fc.assert(property, sample);
    });

    test('gelsy and gelss find the rank and the shortest solution, at any scale', () => {
      const property = fc.property(size, size, fc.nat(12), fc.constantFrom(1, 1e300, 1e-300), (m, n, inner, factor) => {
        const a = scaled(product(gaussian(m, inner, width), gaussian(inner, n, width, 2)), factor);
        const b = scaled(gaussian(Math.max(m, n), 2, width, 3), factor);
        const given = { m, n, nrhs: 2, a, b, rcond: 1e-10, jpvt: new Int32Array(n) };
        const expected = block(runOnce(named('dgelsd'), given).matrices.b, 0, 0, n, 2).data;
        for (const routine of ['dgelsy', 'dgelss']) {
          const { ints, matrices } = run(named(routine), given);
          expect(ints.rank[0]).toBe(Math.min(m, n, inner));
          expectValues(block(matrices.b, 0, 0, n, 2).data, expected, 1e-9, Math.max(...expected.map(Math.abs)));
        }
      });
      fc.assert(property, { ...sample, numRuns: 20 });
    });

    test.each([
      [9, 4],
      [6, 5],
      [5, 6],
      [3, 9],
    ])('gelss leaves the right singular vectors of a %i×%i matrix in a', (m, n) => {
      const [a, k] = [gaussian(m, n, width), Math.min(m, n)];
      const { matrices, floats } = run(named('dgelss'), { m, n, nrhs: 0, a, b: zeros(9, 0, width), rcond: -1 });
      const v = adjoint(block(matrices.a, 0, 0, k, n));
      const image = product(a, v);
      expectOrthonormal(v);
      expectNear(
        product(adjoint(image), image),
        fromEntries(k, k, width, (i, j) => (i === j ? floats.s[i] ** 2 : 0)),
      );
    });
  });

  test('gelsy keeps fixed columns in front', () => {
    const given = { m: 5, n: 4, nrhs: 1, a: gaussian(5, 4, width), b: gaussian(5, 1, width, 2), rcond: 1e-12 };
    const pinned = { ...given, jpvt: Int32Array.of(0, 1, 0, 1) };
    expect(run(named('dgelsy'), pinned).ints.jpvt).toEqual(runOnce(named('dgelsy'), pinned, fortran).ints.jpvt);
  });

  test('only the reflectors are read, and a NaN among them is named by its place', () => {
    const tau = gaussian(1, 1, width).data;
    const spoiled = (rows, cols, isRead) => fromEntries(rows, cols, width, (i, j) => (isRead(i, j) ? 0.5 : NaN));
    const ql = { m: 3, n: 2, k: 1, tau, a: spoiled(3, 2, (i, j) => j === 1 && i < 2) };
    expect(runOnce(named('dorgql'), ql).floats.a.every(Number.isFinite)).toBe(true);
    const rq = { m: 2, n: 3, k: 1, tau, a: fromEntries(2, 3, width, (i, j) => get(ql.a, j, i)) };
    expect(runOnce(named('dorgrq'), rq).floats.a.every(Number.isFinite)).toBe(true);
    expect(() => runOnce(named('dorgql'), { ...ql, a: spoiled(3, 2, (i) => i === 0) })).toThrow('row 2, column 2');
    expect(() => runOnce(named('dorgrq'), { ...rq, a: spoiled(2, 3, (_, j) => j === 0) })).toThrow('row 2, column 2');
  });

  test('bad input is refused, and the least workspace is enough', () => {
    const [a, tau] = [gaussian(3, 5, width), gaussian(3, 1, width).data];
    for (const [routine, least] of Object.entries({ dgeqrfp: 5, dgeqlf: 5, dgerqf: 3, dtzrzf: 3 })) {
      expectRefusals(named(routine), { m: 3, n: 5, a });
      expectLeastWork(named(routine), { m: 3, n: 5, a }, least);
    }
    const rz = { side: 'L', trans: 'N', m: 5, n: 5, k: 3, l: 2, a, tau, c: identity(5, width) };
    expectRefusals(named('dormrz'), rz, { a: 9 * width });
    expectRefusal(named('dormrz'), rz, 'l', () => 3);
    expectRefusals(named('dormrq'), rz);
    const problem = { m: 3, n: 5, nrhs: 1, a, b: gaussian(5, 1, width), rcond: 0.01, jpvt: new Int32Array(5) };
    for (const [routine, least] of Object.entries({ dgelsy: 9, dgelss: width === 1 ? 15 : 11 })) {
      expectRefusals(named(routine), problem);
      expectLeastWork(named(routine), problem, least);
    }
  });
});
