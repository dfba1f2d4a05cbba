import fc from 'fast-check';
import { inner } from '../matgen/blas.js';
import { adjoint, block, diagonal, get, wrap } from '../matgen/dense.js';
import { diagonalizableTensor, multiplyModes } from '../matgen/families.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, seeded } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { onEverySetting } from '../support/settings.js';

const DEFAULTS = { method: 'F', start: 'I', eta: 1e-4, tol: 1e-12, maxswp: 1000 };
type Options = Partial<typeof DEFAULTS>;

const problem = (d: number, n: number, a: Float64Array, options: Options = {}) => ({
  ...DEFAULTS,
  ...options,
  d,
  n,
  a,
  u: blank(n, d * n, 1),
});
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const cube = (n: number, entry: (i: number, j: number, k: number) => number) =>
  new Float64Array(n ** 3).map((_, at) => entry(at % n, Math.floor(at / n) % n, Math.floor(at / n / n)));

/** Checks that the factors are orthogonal and multiply the core back to a, and that `off` tells what is left. */
function solve(d: number, n: number, a: Float64Array, options: Options, call = runOnce, expectedInfo = 0) {
  const { info, matrices, floats, ints } = call('dtdiag', problem(d, n, a, options));
  const factors = Array.from({ length: d }, (_, mode) => block(matrices.u, 0, mode * n, n, n));
  const unfolded = (data: Float64Array) => wrap(n, n ** (d - 1), 1, data);
  const step = sum(factors.map((_, mode) => n ** mode));
  const values = Array.from({ length: n }, (_, p) => floats.a[p * step]);
  expect(info).toBe(expectedInfo);
  expectOrthonormal(...factors);
  expectNear(unfolded(multiplyModes(floats.a, factors)), unfolded(a));
  expectValues(floats.off, [Math.hypot(...floats.a.filter((_, at) => at % step !== 0))], 1e-7);
  expect(values).toEqual([...values].sort((x, y) => y - x));
  if (/[SM]/.test(options.method ?? '')) for (const u of factors) expect(u).toEqual(factors[0]);
  return { core: floats.a, factors, values, step, off: floats.off[0], sweeps: ints.nsweep[0] };
}

describe.each(['F', 'T', 'S', 'M'])('method %s', (method) => {
  const symmetric = /[SM]/.test(method);
  const recovers = (d: number, values: number[], options: Options, call = runOnce, seed = 1) => {
    const a = diagonalizableTensor(d, values, seeded(seed), symmetric);
    const result = solve(d, values.length, a, { method, ...options }, call);
    expectValues(result.values, values, 1e-14, values[0]);
    expect(result.off).toBeLessThanOrEqual(1e-14 * (values[0] ?? 0));
    expect(result.sweeps).toBeLessThan(25);
  };

  onEverySetting(() => {
    test.each(['I', 'H'])('finds a hidden diagonal from the start %s', (start) => {
      for (const n of [0, 1, 2, 5]) recovers(3, [5, 4, 3, 2, 1].slice(0, n), { start }, run);
    });
  });

  test.each<[string, number[]]>([
    ['repeated', [2, 2, 2, 1, 1]],
    ['graded', [1, 1e-3, 1e-6, 1e-9, 1e-12]],
    ['partly zero', [3, 1, 0, 0]],
    ['zero', [0, 0, 0]],
    ['huge', [3e300, 2e300, 1e300]],
    ['tiny', [3e-290, 2e-290, 1e-290]],
  ])('values that are %s', (_, values) => {
    for (const start of ['I', 'H']) for (const d of [3, 4]) recovers(d, values, { start });
  });

  test('any order, size and start', () => {
    const values = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 });
    const holds = (d: number, list: number[], start: string, seed: number) =>
      recovers(
        d,
        list.sort((x, y) => y - x),
        { start },
        runOnce,
        seed,
      );
    fc.assert(fc.property(fc.integer({ min: 3, max: 6 }), values, fc.constantFrom('I', 'H'), fc.nat(999), holds), {
      seed: 1,
      numRuns: 15,
    });
  });

  const noise = gaussian(125, 1, 1).data;
  const general = cube(5, (...indices) => noise[(symmetric ? indices.sort() : indices).reduce((at, i) => 5 * at + i)]);

  test.each([0, 0.4])('a tensor with no diagonal form reaches a stationary point, with eta = %d', (eta) => {
    const { core, values, step } = solve(3, 5, general, { method, eta, tol: 0 });
    const weight = (p: number) => (method === 'F' ? values[p] : 1);
    for (const stride of [1, 5, 25]) {
      const half = (p: number, q: number) => weight(p) * core[p * step + (q - p) * stride];
      for (let p = 0; p < 5; p++)
        for (let q = 0; q < p; q++) expect(Math.abs(half(p, q) - half(q, p))).toBeLessThan(1e-4);
    }
  });

  test('info is 1 at the cap, with a valid decomposition', () => {
    const [one, two] = [1, 2].map((maxswp) => solve(3, 5, general, { method, maxswp }, runOnce, 1));
    const objective = ({ values }: typeof one) => sum(values.map((value) => (method === 'F' ? value * value : value)));
    expect([one.sweeps, two.sweeps]).toEqual([1, 2]);
    if (method !== 'M') expect(objective(two)).toBeGreaterThan(objective(one));
  });

  test.each(['I', 'H'])('a zero diagonal does not stall the start %s', (start) => {
    const alternating = (i: number, j: number, k: number) => ((i - j) * (j - k) * (k - i)) / 2;
    const a = cube(3, (i, j, k) => (symmetric ? Math.abs(alternating(i, j, k)) : alternating(i, j, k)));
    // The mode-1 angle overshoots on this tensor for ever, and `info` must say so.
    if (method === 'M') solve(3, 3, a, { method, start, maxswp: 20 }, runOnce, 1);
    else expect(sum(solve(3, 3, a, { method, start }).values)).toBeGreaterThan(symmetric ? 2 : 3 - 1e-12);
  });

  test.each([2, 4])('a group’s table of order %i, which starts on a saddle, is diagonalized', (n) => {
    const { values } = solve(
      3,
      n,
      cube(n, (i, j, k) => Number((i ^ j) === k)),
      { method, start: 'H' },
    );
    expectValues(values, Array(n).fill(Math.sqrt(n)), 1e-13);
  });

  if (!symmetric) return;

  test('info is 2 for a tensor that is not symmetric, which is left as it was', () => {
    const a = general.map((value, at) => (at === 7 ? value + 1e-9 : value));
    const { info, floats } = runOnce('dtdiag', problem(3, 5, a, { method }));
    expect([info, floats.a]).toEqual([2, a]);
  });
});

test('the HOSVD start does most of the work, and an identity start leaves a diagonal tensor alone', () => {
  const a = diagonalizableTensor(3, [4, 3, 2, 1], seeded(1), false);
  const [fromHosvd, fromIdentity] = ['H', 'I'].map((start) => solve(3, 4, a, { start }));
  expect(fromHosvd.sweeps).toBeLessThanOrEqual(2);
  expect(fromIdentity.sweeps).toBeGreaterThan(3);
  const slices = adjoint(wrap(4, 16, 1, fromHosvd.core));
  expectNear(
    inner(slices, slices),
    diagonal(4, 4, 1, (i) => (4 - i) ** 2),
  );
  const { factors } = solve(
    3,
    3,
    cube(3, (i, j, k) => (i === j && j === k ? 2 - i : 0)),
    { method: 'S' },
  );
  expect([0, 1, 2].map((i) => get(factors[0], i, i))).toEqual([1, 1, 1]);
});

test('with an even order, the mode-1 angle keeps negative values', () => {
  const a = diagonalizableTensor(4, [3, 1, -2], seeded(1), true);
  expectValues(solve(4, 3, a, { method: 'M', start: 'H' }).values, [3, 1, -2], 1e-13);
  expectValues(solve(4, 3, a, { method: 'T' }).values, [3, 2, 1], 1e-13);
});

test('refusals', () => {
  const given = problem(3, 2, gaussian(8, 1, 1).data);
  expectRefusals('dtdiag', given);
  const bad = { method: 'X', start: 'X', d: 2, n: -1, ldu: 1, eta: 1.5, tol: -1, maxswp: 0 };
  for (const [name, value] of Object.entries(bad)) expectRefusal('dtdiag', given, name, () => value);
  expectLeastWork('dtdiag', given, 1);
});
