import fc from 'fast-check';
import { dggsvp3 } from '../../index.js';
import * as csd from '../../lib/csd/divide.js';
import * as jacobi from '../../lib/gsvd/kogbetliantz.js';
import { product } from '../matgen/blas.js';
import { block, diagonal, directSum, fromEntries, identity, scaled, zeros } from '../matgen/dense.js';
import { expectGsvd, gsvdArguments, runInStages } from '../support/gsvd.js';
import { expectNear, expectValues, fromRows, gaussian, upperTriangle } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';

const falling = (values) => [...values].sort((a, b) => b - a);
const quotients = ({ floats }) => falling(floats.alpha.map((alpha, i) => alpha / floats.beta[i]));
const ranks = ({ ints }) => [ints.k[0], ints.l[0]];

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const random = (rows, cols, seed = 1) => gaussian(rows, cols, width, seed);
  const driver = (a, b, jobs) => run(named('dggsvd3'), gsvdArguments(a, b, jobs));
  const sweeping = (a, b, jobs) => runInStages(named('dtgsja'), a, b, jobs);
  const throughCsd = (a, b, jobs) => runInStages(named('dtgcsd'), a, b, jobs);
  const onEveryPath = (a, b) =>
    [driver, sweeping, throughCsd].map((path) => {
      const result = path(a, b);
      expectGsvd(a, b, result);
      return result;
    });

  onEverySetting(() => {
    test('any shapes, ranks and norms hold, with the same ranks on every path', () => {
      const size = fc.nat(9);
      const magnitude = fc.constantFrom(1, 1, 1e12, 1e-12, 1e100, 1e-100);
      const property = fc.property(
        size,
        size,
        size,
        size,
        size,
        magnitude,
        magnitude,
        (m, p, n, rankA, rankB, ofA, ofB) => {
          const a = scaled(product(random(m, rankA, 1), random(rankA, n, 2)), ofA);
          const b = scaled(product(random(p, rankB, 3), random(rankB, n, 4)), ofB);
          const l = Math.min(p, n, rankB);
          for (const result of onEveryPath(a, b)) expect(ranks(result)).toEqual([Math.min(m, rankA, n - l), l]);
        },
      );
      fc.assert(property, { seed: 5, numRuns: 40 });
    });

    test.each([1e300, 1e-300])('entries near %p hold', (size) => {
      for (const m of [3, 8]) onEveryPath(scaled(random(m, 6), size), scaled(random(5, 6, 2), size));
      onEveryPath(scaled(random(7, 6), size), scaled(random(7, 6, 2), Math.sqrt(size)));
    });

    test('any subset of the factors is a subset of the whole answer', () => {
      const [a, b] = [random(6, 7), random(4, 7, 2)];
      for (const path of [driver, sweeping, throughCsd]) {
        const all = path(a, b);
        for (const jobs of ['NNN', 'UNN', 'NVN', 'NNQ', 'UNQ']) {
          const some = path(a, b, jobs);
          expectValues(some.floats.alpha, all.floats.alpha, 1e-14, 1);
          for (const name of ['a', ...jobs.replaceAll('N', '').toLowerCase()])
            expectNear(some.matrices[name], all.matrices[name]);
        }
      }
    });

    test("Bai and Demmel's pairs keep their small values", () => {
      const [a, b] = [
        fromRows(
          [
            [2, 0],
            [1, 1e-8],
          ],
          width,
        ),
        fromRows(
          [
            [1, 0],
            [3, 1],
          ],
          width,
        ),
      ];
      const exact = [2.236067964083382, 8.94427196366479e-9];
      for (const path of [driver, sweeping]) expectValues(quotients(path(a, b)), exact, 1e-14);
      expectValues(quotients(throughCsd(a, b)), exact, 1e-7);
      const [c, d] = [
        fromRows(
          [
            [100, 100],
            [0, 1e-4],
          ],
          width,
        ),
        fromRows(
          [
            [100, 100.000001],
            [0, 0.003],
          ],
          width,
        ),
      ];
      for (const path of [driver, sweeping])
        expectValues(quotients(path(c, d)), [1.0000000556173507, 0.033333331479421746], 1e-13);
    });

    test('a rank at rounding level', () => {
      const a = [
        [-0.33872753963694624, 1.124096715384297, -0.6293570718176809],
        [0.03919190688122216, -0.1300617417823436, 0.07281871376668783],
      ];
      const b = [
        [-1.5303758632785613, 5.136068273894432, -2.9372584484394606],
        [0.5364872797265587, -2.4543618264129545, 2.0986693466314685],
      ];
      for (const result of onEveryPath(fromRows(a, width), fromRows(b, width))) expect(ranks(result)[1]).toBe(2);
    });

    test('complementary rows give infinite values and zeros', () => {
      const eye = identity(6, width);
      for (const result of onEveryPath(block(eye, 0, 0, 3, 6), block(eye, 3, 0, 3, 6))) {
        expect([ranks(result), quotients(result)]).toEqual([
          [3, 3],
          [Infinity, Infinity, Infinity, 0, 0, 0],
        ]);
      }
    });

    test('a zero matrix gives exact zeros', () => {
      for (const { floats } of onEveryPath(zeros(5, 4, width), scaled(random(6, 4), 1e-20)))
        expect([...floats.alpha]).toEqual([0, 0, 0, 0]);
      for (const b of [zeros(0, 4, width), zeros(3, 4, width)]) {
        for (const result of onEveryPath(random(5, 4), b)) expect(ranks(result)).toEqual([4, 0]);
      }
    });

    test('a common null space, equal matrices and graded columns hold', () => {
      const padded = (x) => product(directSum(x, zeros(0, 2, width)), random(7, 7, 5));
      for (const result of onEveryPath(padded(random(6, 5)), padded(random(4, 5, 2))))
        expect(ranks(result)).toEqual([1, 4]);
      onEveryPath(random(8, 8), random(8, 8));
      onEveryPath(
        product(
          random(8, 8),
          diagonal(8, 8, width, (i) => 1e-4 ** i),
        ),
        random(8, 8, 2),
      );
    });

    test('a common null space that an ill-conditioned B hides is found', () => {
      for (const [m, rank] of [
        [8, 7],
        [5, 6],
        [3, 5],
      ]) {
        const spread = product(
          random(4, 4, 3),
          diagonal(4, 4, width, (i) => 1e-3 ** i),
          random(4, rank, 4),
        );
        const [a, b] = [random(m, rank), spread].map((x) => product(x, random(rank, 9, 5)));
        const result = driver(a, b);
        expectGsvd(a, b, result);
        expect(ranks(result)).toEqual([rank - 4, 4]);
      }
    });

    test('the job I starts from the identity, and a diagonal need not be real', () => {
      const [a, b] = [upperTriangle(random(4, 5)), upperTriangle(random(5, 5, 2))];
      for (const routine of ['dtgsja', 'dtgcsd']) {
        const result = run(named(routine), { ...gsvdArguments(a, b, 'III'), k: 0, l: 5 });
        expectGsvd(a, b, { ...result, ints: { k: [0], l: [5] } });
      }
    });
  });

  describe('past the tuned crossovers', () => {
    useSettings({ kernels: 'simd' });
    test.each([
      [110, 105, 100],
      [50, 90, 120],
      [230, 40, 60],
    ])('m = %d, p = %d, n = %d holds', (m, p, n) => {
      const [a, b] = [random(m, n), random(p, n, 2)];
      expectGsvd(a, b, runOnce(named('dggsvd3'), gsvdArguments(a, b)));
    });
  });

  describe('with the smallest crossovers', () => {
    useSettings({ crossovers: 'smallest' });
    const given = gsvdArguments(random(3, 5), random(4, 5, 2));

    test('the driver goes through the divide-and-conquer CSD, and passes on its failure', () => {
      const [swept, divided] = [jest.spyOn(jacobi, 'kogbetliantz'), jest.spyOn(csd, 'divideCsd')];
      expect(runOnce(named('dggsvd3'), given).info).toBe(0);
      expect([swept.mock.calls.length, divided.mock.calls.length]).toEqual([0, 1]);
      divided.mockReturnValue(1);
      expect(runOnce(named('dggsvd3'), given).info).toBe(1);
    });
  });

  test('the sweeps stop at their cap', () => {
    const given = gsvdArguments(upperTriangle(random(6, 6)), upperTriangle(random(6, 6, 2)), 'III');
    const { info, ints } = runOnce(named('dtgsja'), { ...given, k: 0, l: 6, tola: 0, tolb: 0 });
    expect([info, ints.ncycle[0]]).toEqual([1, 40]);
  });

  test('the driver finishes where the sweeps stall', () => {
    for (const n of [9, 10, 11]) {
      const hilbert = fromEntries(n, n, width, (i, j) => 1 / (i + j + 1));
      for (const b of [scaled(hilbert, 3), scaled(hilbert, 0.1)]) expectGsvd(hilbert, b, driver(hilbert, b));
    }
  });

  test('iwork sorts alpha, and the old names give the same answer', () => {
    const [a, b] = [random(7, 6), random(4, 6, 2)];
    const { floats, ints, matrices } = driver(a, b);
    const sorted = [...floats.alpha];
    ints.iwork.forEach((other, i) => ([sorted[i], sorted[other - 1]] = [sorted[other - 1], sorted[i]]));
    expect(sorted).toEqual(falling(floats.alpha));
    expect(run(named('dggsvd'), gsvdArguments(a, b)).matrices).toEqual(matrices);
    const [old, current] = ['dggsvp', 'dggsvp3'].map((routine) => run(named(routine), gsvdArguments(a, b), ['tau']));
    expect([old.matrices, ranks(old)]).toEqual([current.matrices, [2, 4]]);
  });

  test('bad arguments are refused', () => {
    const given = gsvdArguments(upperTriangle(random(4, 3)), upperTriangle(random(3, 3, 2)));
    for (const routine of ['dggsvd3', 'dggsvp3', 'dggsvd', 'dggsvp']) expectRefusals(named(routine), given);
    for (const routine of ['dggsvd3', 'dggsvp3']) expectLeastWork(named(routine), given, 1);
    for (const routine of ['dtgsja', 'dtgcsd']) {
      const triangular = { ...given, k: 0, l: 3, u: identity(4, width), jobv: 'I', jobq: 'N', q: blank(0, 0, width) };
      expectRefusals(named(routine), triangular);
      expectRefusal(named(routine), triangular, 'l', () => 4);
    }
  });
});

test('a workspace query takes tolerances that are not set yet', () => {
  const [x, i, work] = [new Float64Array(4), new Int32Array(2), new Float64Array(9)];
  // prettier-ignore
  const call = (lwork) =>
    dggsvp3('N', 'N', 'N', 2, 2, 2, x, 2, x.slice(), 2, NaN, Infinity, i, i, x, 1, x, 1, x, 1, i, x, work, lwork, i);
  expect(call(-1)).toBe(0);
  expect(work[0]).toBeGreaterThanOrEqual(1);
  expect(() => call(9)).toThrow('argument 11 (tola) is NaN');
});
