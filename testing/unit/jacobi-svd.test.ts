import fc from 'fast-check';
import { svd } from '../../easy/index.js';
import { configure, lastRun, startThreads, stopThreads } from '../../index.js';
import * as csd from '../../lib/csd/complete.js';
import * as eigen from '../../lib/symmetric/eigen.js';
import { product } from '../matgen/blas.js';
import { adjoint, block, directSum, fromEntries, get, identity, scaled, zeros } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, upperTriangle } from '../support/matrices.js';
import { diag, geometric, shuffled, unitary, withValues } from '../support/pairs.js';
import { precise, preciseSingularValues } from '../support/precise.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { expectSvdOf, svdOutputs } from '../support/svd-results.js';
import { withSweepCap } from '../support/sweeps.js';

const size = fc.integer({ min: 0, max: 11 });
const findingsOf = ({ floats }) => floats.rwork ?? floats.work;
const lowerTriangle = (a) => adjoint(upperTriangle(adjoint(a)));

/** Kahan's matrix, whose smallest value is far below its smallest pivot. */
const kahan = (n, width) =>
  fromEntries(n, n, width, (i, j) => (i > j ? 0 : i === j ? 1 : -0.8) * 0.6 ** i * 0.999 ** j);

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const [gesvj, gejsv, gesvb] = ['dgesvj', 'dgejsv', 'dgesvb'].map(named);

  const forGesvj = (a, changes = {}) => {
    const { rows: m, cols: n } = a;
    return { joba: 'G', jobu: 'U', jobv: 'V', m, n, a, mv: 0, v: blank(n, n, width), ...changes };
  };
  const forGejsv = (a, [joba, jobu, jobv, jobr, jobt, jobp] = 'CUVNNN') => {
    const { rows: m, cols: n } = a;
    const [u, v] = [blank(m, { U: n, F: m }[jobu] ?? 0, width), blank(n, 'VJ'.includes(jobv) ? n : 0, width)];
    return { joba, jobu, jobv, jobr, jobt, jobp, m, n, a, u, v };
  };
  const forGesvb = (a, method, jobs = 'SS', nb = 0) => ({ method, nb, a, ...svdOutputs(a.rows, a.cols, width, jobs) });

  /** A result of gesvj or gejsv, as gesvb would give it, but with the values still to be scaled. */
  const asSvd = ({ info, floats, matrices: { a, u = a, v } }) => ({
    info,
    floats: { s: floats.sva },
    matrices: { u, vt: adjoint(v) },
  });

  /** Checks the decomposition that gesvj or gejsv gave, and returns the values. */
  function expectScaledSvd(result, a) {
    const [scale] = findingsOf(result);
    return expectSvdOf(asSvd(result), scaled(a, 1 / scale)).map((value) => value * scale);
  }

  const methods = {
    gesvj: (a, call = runOnce) => expectScaledSvd(call(gesvj, forGesvj(a)), a),
    gejsv: (a, call = runOnce) =>
      expectScaledSvd(call === run ? run(gejsv, forGejsv(a), ['a']) : call(gejsv, forGejsv(a)), a),
    'hybrid gesvb': (a, call = runOnce) => expectSvdOf(call(gesvb, forGesvb(a, 'H')), a),
    'direct gesvb': (a, call = runOnce) => expectSvdOf(call(gesvb, forGesvb(a, 'D')), a),
    'gesvb by the CSD': (a, call = runOnce) => expectSvdOf(call(gesvb, forGesvb(a, 'C')), a),
  };

  const grading = (n, last) => diag(shuffled(geometric(n, last)), width);
  const graded = [
    product(gaussian(10, 8, width), grading(8, 1e-60)),
    product(grading(8, 1e-60), gaussian(8, 8, width)),
    product(grading(9, 1e-30), gaussian(9, 8, width), grading(8, 1e-30)),
    product(grading(9, 1e-4), gaussian(9, 8, width), grading(8, 1e-4)),
  ].map((a) => ({ a, exact: preciseSingularValues(precise(a)) }));

  test('gesvd loses the small values of a graded matrix', () => {
    const [{ a, exact }] = graded;
    const { s } = runOnce(named('dgesvd'), { a, ...svdOutputs(10, 8, width) }).floats;
    expect(Math.max(...s.map((value, i) => Math.abs(Math.log10(value / exact[i]))))).toBeGreaterThan(3);
  });

  describe.each(Object.entries(methods))('%s', (_, valuesOf) => {
    onEverySetting(() => {
      test('holds at any shape, rank and scale', () => {
        const property = fc.property(size, size, size, fc.constantFrom(1, 1e300, 1e-300), (n, extra, rank, scale) => {
          const a = product(gaussian(n + (extra % 4), 2 * rank, width), gaussian(2 * rank, n, width, 2));
          valuesOf(scaled(a, scale), run);
        });
        const examples = [0, 1, 2].flatMap((n) => [0, 1].map((extra) => [n, extra, 1, 1]));
        fc.assert(property, { seed: 5, numRuns: 14, examples });
      });

      test('graded rows and columns cost no relative accuracy', () => {
        for (const { a, exact } of graded) expectValues(valuesOf(a), exact, 2e-14);
      });

      test('values may span the range of the doubles', () => {
        const values = geometric(9, 1e-300).map((value) => 1e300 * value * value);
        expectValues(valuesOf(product(unitary(9, width, 1), diag(shuffled(values), width))), values, 4e-15);
      });

      test('hard inputs', () => {
        const bidiagonal = fromEntries(10, 10, width, (i, j) => (j === i ? i - 4 : j === i + 1 ? i + 2 : 0));
        const s = valuesOf(bidiagonal);
        expectValues([s[0], s[9]], [12.514281925958244, 0], 10 * Number.EPSILON, s[0]);
        // prettier-ignore
        const singular = [[[1, 2], [2, 4]], [[-896, -896], [-19, -19]], [[0, 0], [-1560.116, -2789.99]]];
        const largest = singular.map((rows) => valuesOf(fromRows(rows, width))[0]);
        expectValues(largest, [5, 1267.4202144513872, 3196.5616110996516], 1e-15);
        expectValues(valuesOf(zeros(4, 3, width)), [0, 0, 0], 0);
        expectValues(valuesOf(identity(6, width)), Array(6).fill(1), 0);
        const repeated = [3, 3, 3, 3, 3, 1 + 1e-9, 1 + 1e-14, 1, 1];
        expectValues(valuesOf(withValues(repeated, width)), repeated, 1e-14);
        valuesOf(fromEntries(13, 13, width, () => 1));
        valuesOf(kahan(16, width));
      });
    });

    describe('at larger orders', () => {
      useSettings({ kernels: 'simd' });

      test('graded values, known by construction', () => {
        for (const last of [1e-7, 1e-100]) {
          const values = geometric(70, last);
          expectValues(valuesOf(product(diag(shuffled(values), width), large)), values, 2e-14);
        }
      });

      test('values that underflow, though no pivot does, still get their vectors', () => {
        const tiny = scaled(kahan(45, width), 1e-313 / 0.6 ** 45);
        expect(valuesOf(directSum(diag([1e200], width), tiny))[45]).toBeLessThan(1e-322);
      });
    });
  });

  const large = unitary(70, width, 3);
  const a = gaussian(9, 7, width);

  describe(gesvj, () => {
    useSettings({ kernels: 'simd', crossovers: 'smallest' });
    const plain = () => run(gesvj, forGesvj(a));

    test('a triangle is read alone', () => {
      for (const [joba, part] of Object.entries({ L: lowerTriangle(a), U: upperTriangle(a) })) {
        const amidNaN = { ...part, data: part.data.map((value) => value || NaN) };
        expectScaledSvd(run(gesvj, forGesvj(amidNaN, { joba })), part);
      }
    });

    test('V can multiply a given matrix, and without U the columns keep their lengths', () => {
      const { matrices, floats } = plain();
      const v = gaussian(3, 7, width, 2);
      const applied = run(gesvj, forGesvj(a, { jobu: 'N', jobv: 'A', mv: 3, v })).matrices;
      expectNear(applied.v, product(v, matrices.v));
      expectNear(applied.a, product(matrices.a, diag(floats.sva, width)));
      const alone = run(gesvj, forGesvj(a, { jobu: 'N', jobv: 'N', v: blank(0, 0, width) }));
      expectValues(alone.floats.sva, floats.sva, 1e-15);
      if (width === 2) expectScaledSvd(run(gesvj, forGesvj(a, { jobu: 'F', jobv: 'J' })), a);
    });

    test('a loose tolerance saves sweeps, and one below 1 is refused', () => {
      const name = width === 1 ? 'work' : 'rwork';
      const given = forGesvj(a, { jobu: 'C', [name]: new Float64Array(16).fill(2 ** 48), lwork: 16, lrwork: 16 });
      const [, , , sweeps, cosine] = findingsOf(runOnce(gesvj, given));
      expect(sweeps).toBeLessThan(findingsOf(plain())[3]);
      expect(cosine).toBeGreaterThan(1e-8);
      for (const bad of [0.5, NaN, Infinity]) expectRefusal(gesvj, given, name, (work) => work.fill(bad));
    });

    test('reports its ranks and sweeps, and a scale where values are out of range', () => {
      const [scale, nonzero, normal, sweeps, cosine, sine] = findingsOf(plain());
      expect([scale, nonzero, normal]).toEqual([1, 7, 7]);
      expect(sweeps >= 2 && sweeps <= 6 && cosine < 1e-8 && sine < 1e-6).toBe(true);

      const tiny = runOnce(gesvj, forGesvj(diag([1e-300, 0, 1e-320], width)));
      expect([...findingsOf(tiny).subarray(1, 3)]).toEqual([2, 1]);
      expect(tiny.floats.sva[1]).toBeGreaterThan(1e-300);
      expect(tiny.floats.sva[1] * findingsOf(tiny)[0]).toBe(1e-320);

      const huge = runOnce(gesvj, forGesvj(fromEntries(4, 4, width, () => 1e308)));
      expectValues([(huge.floats.sva[0] / 1e308) * findingsOf(huge)[0]], [4], 1e-15);
    });

    test('at the cap, info is 1 and the product still holds', () => {
      const result = withSweepCap(1, () => runOnce(gesvj, forGesvj(a)));
      expect([result.info, findingsOf(result)[3]]).toEqual([1, 1]);
      expect(findingsOf(result)[4]).toBeGreaterThan(1e-3);
      expectNear(product(result.matrices.a, diag(result.floats.sva, width), adjoint(result.matrices.v)), a);
      expectOrthonormal(result.matrices.v);
    });

    test('refusals', () => {
      expectRefusals(gesvj, forGesvj(a));
      expectRefusal(gesvj, forGesvj(a), 'n', () => 10);
      expectRefusal(gesvj, forGesvj(a, { jobv: 'A', mv: 8, v: gaussian(8, 7, width) }), 'ldv', () => 7);
      expectLeastWork(gesvj, forGesvj(a), 16);
      if (width === 2) expectLeastWork(gesvj, forGesvj(a), 7, 'lrwork');
    });
  });

  describe(gejsv, () => {
    useSettings({ kernels: 'simd', crossovers: 'smallest' });

    test('every job gives the same values', () => {
      const jobs = fc.tuple(...['CEFGAR', 'UFWN', 'VJWN', 'RN', 'TN', 'PN'].map((set) => fc.constantFrom(...set)));
      const matrices = [a, product(grading(7, 1e-6), gaussian(7, 7, width))];
      const property = fc.property(jobs, fc.constantFrom(...matrices), (letters, a) => {
        fc.pre(width === 2 || letters[2] !== 'J' || 'UF'.includes(letters[1]));
        expectValues(expectScaledSvd(run(gejsv, forGejsv(a, letters)), a), methods.gesvj(a), 1e-14);
      });
      fc.assert(property, { seed: 5, numRuns: 40 });
    });

    test.each([
      ['CUVNNN', [1, 1e-10, 1e-20, 1e-40, 1e-310, 0], 5],
      ['CUVRNN', [1, 1e-10, 1e-20, 1e-40, 1e-310, 0], 4],
      ['RUVNNN', [1, 1e-10, 1e-20, 1e-40, 1e-50, 0], 3],
      ['AUVNNN', [1, 1e-10, 1e-20, 1e-40, 1e-50, 0], 2],
    ])('the jobs %s decide the rank', (jobs, values, rank) => {
      const a = product(unitary(6, width, 1), diag(shuffled(values), width));
      const result = runOnce(gejsv, forGejsv(a, jobs));
      const kept = values.map((value, i) => (i < rank ? value : 0));
      expectValues(expectScaledSvd(result, a), kept, 1e-12);
      expect([...result.ints.iwork.subarray(0, 3)]).toEqual([rank, rank, Number(values[4] < 1e-308)]);
    });

    test('the condition estimate ignores the scale of the columns', () => {
      const b = withValues(geometric(7, 1e-6), width);
      const estimate = (a, jobs) => findingsOf(runOnce(gejsv, forGejsv(a, jobs)))[2];
      const lengths = Array.from({ length: 7 }, (_, j) => 1 / Math.hypot(...block(b, 0, j, 7, 1).data));
      const exact = 1 / methods.gesvj(product(b, diag(lengths, width)))[6];
      expectValues([estimate(b, 'ENNNNN'), estimate(product(b, grading(7, 1e-90)), 'GUVNNN')], [exact, exact], 0.1);
      expect(estimate(diag([1, 0], width), 'ENNNNN')).toBe(-1);
    });

    test('graded rows are turned into columns, if that is allowed', () => {
      const { a, exact } = graded[1];
      const result = runOnce(gejsv, forGejsv(a, 'CUVNTN'));
      expectValues(expectScaledSvd(result, a), exact, 2e-14);
      const [ofColumns, ofRows] = findingsOf(result).subarray(5);
      expect(ofRows < 0.01 && ofColumns > 0.5).toBe(true);
      if (width === 2) expect([result, runOnce(gejsv, forGejsv(a))].map(({ ints }) => ints.iwork[3])).toEqual([1, -1]);
    });

    test('at the cap, info is 1', () => expect(withSweepCap(1, () => runOnce(gejsv, forGejsv(a))).info).toBe(1));

    test('refusals', () => {
      expectRefusals(gejsv, forGejsv(a));
      if (width === 1) expectRefusal(gejsv, forGejsv(a, 'CNVNNN'), 'jobv', () => 'J');
      const least = { CNN: [29, 15], ENN: [77, 63], CUN: [29, 21], CNV: [29, 21], CUV: [140, 133], CFJ: [77, 77] };
      for (const [jobs, sizes] of Object.entries(least)) {
        expectLeastWork(gejsv, forGejsv(a, `${jobs}NNN`), sizes[width - 1]);
      }
      if (width === 2) expectLeastWork(gejsv, forGejsv(a, 'FUVNNN'), 18, 'lrwork');
    });
  });

  describe(gesvb, () => {
    useSettings({ kernels: 'simd', crossovers: 'smallest' });
    const square = gaussian(40, 40, width);

    test('any shape, job and block size; a wide matrix has the values of its transpose', () => {
      const [method, job] = [fc.constantFrom(...'HDC'), fc.constantFrom(...'ASN')];
      const property = fc.property(size, size, size, method, job, job, (m, n, nb, method, jobu, jobvt) => {
        const a = gaussian(m, n, width);
        const s = expectSvdOf(run(gesvb, forGesvb(a, method, jobu + jobvt, nb)), a);
        expectValues(s, methods.gesvj(m < n ? adjoint(a) : a), 1e-13);
      });
      fc.assert(property, { seed: 5, numRuns: 40 });
    });

    test('each method takes its own steps, and reports its sweeps', () => {
      configure({ kernels: 'portable' });
      const spies = [jest.spyOn(eigen, 'hermitianEigen'), jest.spyOn(csd, 'decomposeCs')];
      const [hybrid, direct, byCsd] = [...'HDC'].map((method) => {
        for (const spy of spies) spy.mockClear();
        const result = runOnce(gesvb, forGesvb(square, method, 'SS', 5));
        expectSvdOf(result, square);
        expect(result.ints.nsweep[0] >= 3 && result.ints.nsweep[0] <= 8).toBe(true);
        return spies.map((spy) => spy.mock.calls.length);
      });
      expect(hybrid[0] > 8 && hybrid[0] < direct[0]).toBe(true);
      expect([hybrid[1], direct[1], byCsd[1]]).toEqual([0, 0, byCsd[0]]);
    });

    test('the tuned blocks shrink as the values spread', () => {
      configure({ kernels: 'portable', crossovers: 'tuned' });
      const spy = jest.spyOn(eigen, 'hermitianEigen');
      const orders = [1e-2, 1e-6, 1e-12].map((last) => {
        spy.mockClear();
        methods['direct gesvb'](withValues(geometric(32, last), width));
        return spy.mock.calls[0][2].cols;
      });
      expect(orders).toEqual([32, 16, 8]);
    });

    test.each([
      [eigen, 'hermitianEigen'],
      [csd, 'decomposeCs'],
    ])('an inner stage that fails is done without (%#)', (stage, name) => {
      configure({ kernels: 'portable' });
      const spy = jest.spyOn(stage, name).mockReturnValue(1);
      methods['gesvb by the CSD'](a);
      expect(spy).toHaveBeenCalled();
    });

    test('at the cap, info is 1', () => {
      const { info, ints } = withSweepCap(1, () => runOnce(gesvb, forGesvb(square, 'D')));
      expect([info, ints.nsweep[0]]).toEqual([1, 2]);
    });

    test('the bits are the same for any number of threads', async () => {
      const solve = () => [
        runOnce(gesvj, forGesvj(square)),
        ...[...'HDC'].map((method) => runOnce(gesvb, forGesvb(square, method, 'SS', 10))),
      ];
      const alone = solve();
      try {
        for (const threads of [2, 3]) {
          await startThreads(threads);
          expect(solve()).toEqual(alone);
          expect(lastRun().threads).toBe(threads);
        }
      } finally {
        stopThreads();
      }
    });

    test('refusals', () => {
      expectRefusals(gesvb, forGesvb(a, 'H'));
      expectRefusal(gesvb, forGesvb(a, 'H'), 'nb', () => -1);
      expectLeastWork(gesvb, forGesvb(a, 'H'), 1);
    });
  });

  test('the rows of a square matrix may span the range of the doubles too', () => {
    const values = [1e300, 1e100, 1e-100, 1e-300];
    const a = product(diag(shuffled(values), width), unitary(4, width, 1));
    expectValues(methods.gesvj(a), values, 4e-15);
    expectValues(methods['hybrid gesvb'](a), values, 4e-15);
    expectValues(expectScaledSvd(runOnce(gejsv, forGejsv(a, 'FUVNTN')), a), values, 4e-15);
  });

  test.each(['jacobi', 'block-jacobi'])('the easy method %s keeps small values', (method) => {
    const { a, exact } = graded[2];
    const rows = Array.from({ length: a.rows }, (_, i) => Array.from({ length: a.cols }, (_, j) => get(a, i, j)));
    for (const vectors of [true, false]) expectValues(svd(rows, { method, vectors }).s, exact, 2e-14);
  });
});
