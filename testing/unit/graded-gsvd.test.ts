import { gsvd } from '../../easy/index.js';
import * as graded from '../../lib/gsvd/graded-csd.js';
import * as jacobi from '../../lib/jacobi/one-sided/one-sided.js';
import { diagonal, fromEntries, identity, scaled } from '../matgen/dense.js';
import { differences, grade, GRADINGS } from '../matgen/graded.js';
import { toEasy } from '../support/easy.js';
import { expectGsvd, gsvdArguments } from '../support/gsvd.js';
import { expectValues, gaussian } from '../support/matrices.js';
import { referenceQuotients } from '../support/precise-values.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, useSettings } from '../support/settings.js';

const quotients = ({ floats }) =>
  floats.alpha
    .map((alpha, i) => alpha / floats.beta[i])
    .sort()
    .reverse();
const finite = (values) => values.filter((value) => value > 0 && value < Infinity);

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const random = (rows, cols, seed = 1) => gaussian(rows, cols, width, seed);

  function expectAccurate(a, b, call = runOnce) {
    const result = call(named('dggsvd3'), gsvdArguments(a, b));
    expectGsvd(a, b, result);
    expectValues(finite(quotients(result)), finite(referenceQuotients(a, b)), 1e-12);
  }

  test.each([6, 8, 11, 16])('a bidiagonal matrix of order %i keeps a tiny value that no grading accounts for', (n) => {
    const steep = fromEntries(n, n, width, (i, j) => (i === j ? 1 : j === i + 1 ? 2 ** (50 / n) : 0));
    expectAccurate(steep, identity(n, width));
  });

  describe.each([
    { kernels: 'portable', crossovers: 'tuned' },
    { kernels: 'simd', crossovers: 'smallest' },
  ])('$kernels kernels, $crossovers crossovers', (settings) => {
    useSettings(settings);

    test.each([1e-12, 1e-16, 1e-200])('diag(1, …, 1, %p) and I keep their least value', (least) => {
      const [a, b] = [diagonal(12, 12, width, (i) => (i < 11 ? 1 : least)), identity(12, width)];
      const exact = [...Array(11).fill(1), least];
      expectValues(quotients(run(named('dggsvd3'), gsvdArguments(a, b))), exact, 1e-15);
      for (const method of [undefined, 'csd'])
        expectValues(gsvd(toEasy(a), toEasy(b), { method }).values, exact, 1e-15);
    });

    test.each(Object.keys(GRADINGS))('rows or columns of either matrix, %s', (grading) => {
      for (const lines of ['rows', 'columns']) {
        expectAccurate(grade(random(14, 13), lines, grading, 1e-20), random(13, 13, 2), run);
        expectAccurate(random(13, 13), grade(random(15, 13, 2), lines, grading, 1e-10));
        expectAccurate(grade(random(6, 9), lines, grading, 1e-8), random(7, 9, 2), run);
      }
    });
  });

  describe('on the SIMD kernels', () => {
    useSettings({ kernels: 'simd' });

    test.each([1e-8, 1e-12, 1e-20])('rows graded to %p, with first differences', (least) => {
      expectAccurate(grade(random(32, 32), 'rows', 'falling', least), differences(31, 32, width));
    });

    test.each([
      [150, 140, 140],
      [90, 120, 130],
    ])('m = %d, p = %d, n = %d holds, within its scratch', (m, p, n) => {
      const [a, b] = [
        grade(random(m, n), 'rows', 'shuffled', 1e-20),
        grade(random(p, n, 2), 'columns', 'rising', 1e-6),
      ];
      expectGsvd(a, b, runOnce(named('dggsvd3'), gsvdArguments(a, b)));
    });
  });

  test.each([1e300, 1e-280])('entries near %p hold', (size) => {
    const [a, b] = [grade(random(8, 7), 'both', 'shuffled', 1e-8), random(6, 7, 2)].map((x) => scaled(x, size));
    expectGsvd(a, b, run(named('dggsvd3'), gsvdArguments(a, b)));
  });

  test('single precision keeps small values too', () => {
    const exact = [grade(random(14, 13), 'rows', 'shuffled', 1e-20), random(13, 13, 2)];
    const [a, b] = exact.map((x) => ({ ...x, data: x.data.map(Math.fround) }));
    const result = runOnce(width === 1 ? 'sggsvd3' : 'cggsvd3', gsvdArguments(a, b));
    expectValues(quotients(result), referenceQuotients(a, b), 2e-7);
  });

  test('Gaussian and Tikhonov pairs take the quicker way', () => {
    const careful = jest.spyOn(graded, 'throughGradedCsd');
    const blur = fromEntries(30, 30, width, (i, j) => Math.exp(-((i - j) ** 2) / 8));
    for (const a of [random(30, 30), blur]) runOnce(named('dggsvd3'), gsvdArguments(a, differences(29, 30, width)));
    expect(careful).not.toHaveBeenCalled();
  });

  test('a failure of the Jacobi sweeps reaches the caller', () => {
    jest.spyOn(jacobi, 'jacobiSvd').mockReturnValue({ info: 1 });
    expect(
      runOnce(named('dggsvd3'), gsvdArguments(grade(random(5, 5), 'rows', 'falling', 1e-9), random(5, 5, 2))).info,
    ).toBe(1);
  });
});
