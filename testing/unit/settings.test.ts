import { configure, dgeqrf, LapackError, lastRun, setXerbla } from '../../index.js';

const info = new Int32Array(1);
const factor = (n, lda = n) =>
  dgeqrf(n, n, new Float64Array(n * n).fill(1), lda, new Float64Array(n), new Float64Array(n), n, info);

afterEach(() => {
  setXerbla();
  configure({ kernels: 'auto', crossovers: 'tuned' });
});

describe('the error handler', () => {
  test('throws by default, with the argument and the rule', () => {
    expect(() => factor(4, 3)).toThrow(
      new LapackError('dgeqrf', 4, 'dgeqrf: argument 4 (lda) is 3, but must be at least max(1, m) = 4'),
    );
    expect(info[0]).toBe(-4);
  });

  test('can be replaced by one that returns, and restored', () => {
    const handler = jest.fn();
    const before = setXerbla(handler);
    expect(factor(4, 3)).toBe(-4);
    expect(handler.mock.calls).toEqual([['dgeqrf', 4, expect.any(LapackError)]]);
    expect(setXerbla(before)).toBe(handler);
    expect(() => factor(4, 3)).toThrow(LapackError);
  });

  test("hears of LAPACK's own checks before the others", () => {
    const empty = new Float64Array(0);
    expect(() => dgeqrf(2.5, -1, empty, 3, empty, empty, 1, info)).toThrow('argument 2 (n)');
    expect(() => dgeqrf(2.5, 1, empty, 3, empty, empty, 1, info)).toThrow('(m) is 2.5, but must be a whole number');
  });

  test('must be a function', () => expect(() => setXerbla('ignore')).toThrow('must be a function'));
});

describe('configure', () => {
  test('picks the kernels', () => {
    const usedAt = (kernels, n) => {
      configure({ kernels });
      factor(n);
      return lastRun().kernels;
    };
    expect([usedAt('auto', 2), usedAt('auto', 40)]).toEqual(['portable', 'simd']);
    expect([usedAt('simd', 2), usedAt('portable', 40)]).toEqual(['simd', 'portable']);
  });

  test('changes only what it names, and nothing if any of that is wrong', () => {
    expect(configure({ crossovers: 'smallest' })).toEqual({ kernels: 'auto', crossovers: 'smallest' });
    expect(() => configure({ kernels: 'simd', crossovers: 'fast' })).toThrow("crossovers is 'fast'");
    expect(() => configure({ kernel: 'simd' })).toThrow("'kernel' is no setting");
    expect(configure()).toEqual({ kernels: 'auto', crossovers: 'smallest' });
  });
});

test('fma is reported only where it is in force, and an engine without it goes on as before', () => {
  const { matmul } = jest.requireActual('../../easy/index.js');
  const rows = Array.from({ length: 40 }, (_, i) => Array.from({ length: 40 }, (_, j) => Math.sin(i + 41 * j * j)));
  const before = matmul(rows, rows).data;
  const { fma = false } = configure({ fma: true });
  const after = matmul(rows, rows).data;
  expect(configure({ fma: false })).not.toHaveProperty('fma');
  expect(after.every((entry, at) => Math.abs(entry - before[at]) <= (fma ? 1e-13 : 0))).toBe(true);
  expect(() => configure({ fma: 'yes' })).toThrow("fma is 'yes', but must be one of true, false");
});
