// The built package's calls in a worker, beside the direct ones.
import { Matrix as MlMatrix } from 'ml-matrix';
import { execute, load, ROOT } from './install.js';

const [easy, later, { configure }] = ['lapack-ts/easy', 'lapack-ts/async', 'lapack-ts'].map(load);

const wavy = (n, seed = 0) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => Math.sin(seed + i * j * j + i * i + j)));
const [a, b] = [wavy(40), wavy(40, 1)];
const plain = (value) => JSON.stringify(value, (_, item) => (ArrayBuffer.isView(item) ? [...item] : item));
const thrownBy = (call) => {
  try {
    call();
  } catch (error) {
    return error;
  }
};

test('it has every call of the easy layer, and the same Matrix', () => {
  expect(Object.keys(later).sort()).toEqual(Object.keys(easy).sort());
  expect(later.Matrix).toBe(easy.Matrix);
});

test.each([
  ['svd', [a]],
  ['gsvd', [a, easy.Matrix.from(b), { method: 'hari-zimmermann' }]],
  ['eig', [new MlMatrix(a), { b: new MlMatrix(b) }]],
  ['solve', [a, Float64Array.from(b[0])]],
  ['matmul', [a, b, a]],
  ['det', [[[[1, 2]]]]],
  ['rank', [[Float32Array.of(0.1, 0.2), Float32Array.of(0.3, 0.6)]]],
  ['solveBanded', [{ [-1]: [1], 0: [2, 3] }, [1, 2]]],
  ['eye', [3]],
  ['jointDiagonalize', [[[[1]], [[2]]]]],
])('%s gives the same bits, and leaves its arguments alone', async (name, args) => {
  const before = plain(args);
  expect(plain(await later[name](...args))).toBe(plain(easy[name](...args)));
  expect(plain(args)).toBe(before);
});

test('results are of their classes', async () => {
  expect((await later.svd(a)).u).toBeInstanceOf(easy.Matrix);
  const { core } = await later.diagonalizeTensor({ shape: [2, 2, 2], data: [3, 0, 0, 0, 0, 0, 0, 2] });
  expect(Math.abs(core.get(0, 0, 0))).toBeCloseTo(3, 12);
  expect((await later.diagonalizeTensor(core)).converged).toBe(true);
  expect((await Promise.all([a, b].map(later.transpose)))[1].get(0, 1)).toBe(b[1][0]);
});

test('a call works on its arguments as they were when it was made', async () => {
  const large = easy.eye(100);
  const results = Promise.all([later.svd(a), later.trace(large)]);
  large.data.fill(7);
  expect((await results)[1]).toBe(100);
  expect(large.data).toHaveLength(10_000);
});

test('it follows the settings of the calling thread', async () => {
  const usual = plain(easy.svd(a));
  configure({ kernels: 'portable' });
  const [direct, pending] = [plain(easy.svd(a)), later.svd(a)];
  configure({ kernels: 'auto' });
  expect(plain(await pending)).toBe(direct);
  expect(direct).not.toBe(usual);
});

test.each([
  ['inv', [[[0]]]],
  ['svd', [[[1, NaN]]]],
  ['svd', [a, { x: 1 }]],
  ['inv', [a, b]],
  ['solve', ['text', [1]]],
])('an error of %s keeps its class and its message', async (name, args) => {
  const { constructor, message } = thrownBy(() => easy[name](...args));
  const error = await later[name](...args).catch((error) => error);
  expect([error.constructor, error.message]).toEqual([constructor, message]);
});

test('bad controls are refused', async () => {
  await expect(later.svd(a, { signal: 1 })).rejects.toThrow('svd: signal is 1, but must be an AbortSignal');
  await expect(later.inv(a, { onProgress: 'log' })).rejects.toThrow(/onProgress is .* must be a function/);
});

test.each(['svd', 'eig', 'inv', 'gsvd'])('the progress of %s rises to 1, by the work done', async (name) => {
  const args = name === 'gsvd' ? [wavy(200), wavy(200, 1)] : [wavy(300)];
  const [first, second] = [[], []];
  for (const shares of [first, second]) await later[name](...args, { onProgress: (share) => shares.push(share) });
  expect(second).toEqual(first); // No clock has a part in it.
  expect(first.every((share, k) => share > (first[k - 1] ?? 0))).toBe(true);
  expect(first.length).toBeGreaterThan(10);
  expect(first.at(-2)).toBeGreaterThan(0.6);
  expect(first.at(-1)).toBe(1);
});

test('an abort rejects with its reason, whether the call runs or waits, and the others go on', async () => {
  const [running, waiting] = [new AbortController(), new AbortController()];
  const shares = [];
  const onProgress = (share) => (shares.push(share), waiting.abort('second'), running.abort('first'));
  const outcomes = await Promise.allSettled([
    later.svd(wavy(300), { signal: running.signal, onProgress }),
    later.inv(a, { signal: waiting.signal }),
    later.trace([[4]]),
    later.inv(a, { signal: AbortSignal.abort('before') }),
  ]);
  expect(outcomes.map(({ reason, value }) => reason ?? value)).toEqual(['first', 'second', 4, 'before']);
  expect(shares).toHaveLength(1);
});

test('a factorization solves in the worker, also after an abort has ended it', async () => {
  const { rcond, solve } = await later.factor(a);
  const direct = easy.factor(a);
  expect([rcond, plain(await solve(b))]).toEqual([direct.rcond, plain(direct.solve(b))]);
  const stop = new AbortController();
  await expect(later.svd(wavy(200), { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(/abort/);
  expect(plain(await solve(b[0]))).toBe(plain(direct.solve(b[0])));
});

test('a pending call keeps Node alive, and an idle worker does not', () => {
  const program = "require('lapack-ts/async').det([[3]]).then((value) => console.log(value))";
  expect(execute(ROOT, 'timeout', '20', process.execPath, '-e', program)).toBe('3\n');
});
