import { configure, lastRun } from '../../index.js';
import { anyDoubles, worstBatchErrors } from '../matgen/batches.js';
import { wrap } from '../matgen/dense.js';
import { expectValues, gaussian } from '../support/matrices.js';
import { precise, preciseSingularValues } from '../support/precise.js';
import { expectLeastWork, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, useSettings } from '../support/settings.js';

const { MAX_VALUE, MIN_VALUE } = Number;
const SPECIAL = [0, 1, -1, 1e-9, 1 + 2 ** -52, -MAX_VALUE, MIN_VALUE, 3e-308, 1e-170];

inBothFields((width, named) => {
  const routine = named('dlasvb');
  const given = (a, jobz = 'V') => ({ jobz, n: a.length / (4 * width), a });
  const fromReals = (entries) => Float64Array.from(entries.flatMap((x) => (width === 1 ? [x] : [0, x])));

  /** Every real matrix of the special numbers; in a complex one, the imaginary parts are drawn from them too. */
  const special = new Float64Array(4 * width * SPECIAL.length ** 4).map((_, at) => {
    const [k, entry] = [Math.floor(at / (4 * width)), Math.floor(at / width) % 4];
    return SPECIAL[Math.floor((at % width ? 31 * k : k) / SPECIAL.length ** entry) % SPECIAL.length];
  });
  const batches = {
    Gaussian: gaussian(4, 1001, width).data,
    subnormal: gaussian(4, 300, width).data.map((x) => x * 1e-320),
    'any finite': anyDoubles(4 * width * 5000),
    special,
  };

  describe.each(['portable', 'simd'] as const)('%s kernels', (kernels) => {
    useSettings({ kernels });

    test.each(Object.keys(batches))('holds on %s entries', (name) => {
      const a = batches[name];
      const { floats, ints } = runOnce(routine, given(a));
      expect(lastRun().kernels).toBe(kernels);
      const { residual, orthogonality } = worstBatchErrors(width, a, floats, ints.iexp);
      expect(residual).toBeLessThan(8);
      expect(orthogonality).toBeLessThan(10);
      expect(runOnce(routine, given(a, 'N')).floats.s).toEqual(floats.s);
    });

    test.each([0, 1, 2, 513])('writes just the results of %d matrices', (n) => {
      const { info, ints } = run(routine, given(gaussian(4, n, width).data));
      expect([info, ...ints.iexp]).toEqual(new Array(n + 1).fill(0));
    });

    test('gives an exponent only where a value has no double', () => {
      const a = [1e-300, 0, 0, -1e300, ...new Array(4).fill(2 ** 1023), MIN_VALUE, 0, MIN_VALUE, MIN_VALUE];
      const { floats, ints } = runOnce(routine, given(fromReals(a)));
      expect([floats.s[0], floats.s[1], ints.iexp[0]]).toEqual([1e300, 1e-300, 0]);
      expectValues([floats.s[2] * 2 ** (ints.iexp[1] - 1023), floats.s[3]], [2, 0], 1e-15);
      const golden = (1 + Math.sqrt(5)) / 2;
      const tiny = floats.s.slice(4).map((value) => value * 2 ** (ints.iexp[2] + 1074));
      expectValues(tiny, [golden, 1 / golden], 1e-15);
    });

    test('keeps the small value of a graded matrix', () => {
      const x = gaussian(2, 2, width, 3).data;
      for (const grading of [
        [1e-40, 1e-40, 1, 1],
        [1e-40, 1, 1e-40, 1],
      ]) {
        const a = x.map((value, at) => value * grading[Math.floor(at / width)]);
        expectValues(runOnce(routine, given(a)).floats.s, preciseSingularValues(precise(wrap(2, 2, width, a))), 1e-14);
      }
    });
  });

  test.each(Object.keys(batches))('both kernel sets agree exactly on %s entries', (name) => {
    const [portable, simd] = (['portable', 'auto'] as const).map((kernels) => {
      configure({ kernels });
      const { floats, ints } = runOnce(routine, given(batches[name]));
      return [...floats.s, ...floats.u, ...floats.vt, ...ints.iexp];
    });
    expect(portable.findIndex((value, at) => value !== simd[at])).toBe(-1);
  });

  test('refuses bad arguments', () => {
    expectRefusals(routine, given(gaussian(4, 3, width).data));
    expectLeastWork(routine, given(gaussian(4, 3, width).data), 1);
  });
});

test('a batch runs on the SIMD kernel, also in single precision', () => {
  for (const routine of ['dlasvb', 'slasvb']) {
    const { floats } = runOnce(routine, { jobz: 'V', n: 100, a: new Float64Array(400).fill(3) });
    expect([lastRun().kernels, floats.s[198]]).toEqual(['simd', expect.closeTo(6, 5)]);
  }
});
