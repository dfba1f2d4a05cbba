// The built package, each time in a process of its own, since it keeps its memory between calls.
import { execFileSync } from 'node:child_process';

const PRELUDE = `
  const lapack = require('lapack-ts');
  let given = 0;
  const floats = (length) => (given += 8 * length, new Float64Array(length));
  const filled = (n, entry) => floats(n * n).map((_, at) => entry(at % n, Math.floor(at / n)));
  const info = new Int32Array(1);
  const external = () => (gc(), gc(), process.memoryUsage().external);
  const calls = {
    dorcsd(m) {
      const n = m / 2;
      const sines = filled(m, (i, j) => Math.sqrt(2 / (m + 1)) * Math.sin((Math.PI * (i + 1) * (j + 1)) / (m + 1)));
      const [x, theta, work, iwork] = [sines.slice(), floats(n), floats(20 * m), new Int32Array(m)];
      const factors = [1, 2, 3, 4].flatMap(() => [floats(n * n), n]);
      const blocks = [0, n * m, n, n + n * m].flatMap((corner) => [x.subarray(corner), m]);
      return () => (x.set(sines), lapack.dorcsd(...'YYYYND', m, n, n, ...blocks, theta, ...factors, work, 20 * m, iwork, info));
    },
    dggsvd3(n) {
      const pair = [1, 2].flatMap((seed) => [filled(n, (i, j) => Math.sin(seed + i * j * j + i * i)), n]);
      const factors = [1, 2, 3].flatMap(() => [floats(n * n), n]);
      const [ranks, rest] = [[1, 2].map(() => new Int32Array(1)), [floats(1), 1, new Int32Array(n), info]];
      const values = [floats(n), floats(n)];
      return () => lapack.dggsvd3(...'UVQ', n, n, n, ...ranks, ...pair, ...values, ...factors, ...rest);
    },
    dbdsqr(n) {
      const bands = [floats(n).fill(2), floats(n).fill(1)];
      const [vt, u] = [1, 2].map(() => filled(n, (i, j) => Number(i === j)));
      const work = floats(4 * n);
      return () => lapack.dbdsqr('U', n, n, n, 0, ...bands, vt, n, u, n, floats(0), 1, work, info);
    },
  };
`;

function evaluate(program, ...flags) {
  const text = `${PRELUDE} (async () => { ${program} })().then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...flags, '-e', text], { encoding: 'utf8' }));
}

test.each([
  ['dorcsd', 600],
  ['dggsvd3', 400],
  ['dbdsqr', 400],
])('%s at n = %d takes under three times its arrays, and a thousand more calls take nothing', (routine, n) => {
  const { info, share, growth } = evaluate(`
    const [large, small] = [calls.${routine}(${n}), calls.${routine}(20)];
    const before = external();
    const info = large();
    const after = external();
    for (let call = 0; call < 1000; call++) small();
    return { info, share: (after - before) / given, growth: external() - after };
  `);
  expect(info).toBe(0);
  expect(share).toBeGreaterThan(0.5);
  expect(share).toBeLessThan(3);
  expect(growth).toBeLessThan(50_000);
});

test('a large memory is let go when idle, and a later call gets a new one', () => {
  const { held, left, info } = evaluate(`
    const call = calls.dorcsd(900);
    const before = external();
    call();
    const held = external() - before;
    await new Promise((resolve) => setTimeout(resolve, 2500));
    return { held, left: external() - before, info: call() };
  `);
  expect(held).toBeGreaterThan(16e6);
  expect(left).toBeLessThan(1e6);
  expect(info).toBe(0);
});

test('without WebAssembly the portable kernels do the job, on one thread', () => {
  const program = `
    const status = await lapack.startThreads(2);
    return [calls.dorcsd(40)(), lapack.lastRun(), status];
  `;
  expect(evaluate(program, '--no-expose-wasm')).toEqual([
    0,
    { kernels: 'portable', threads: 1 },
    { threads: 1, reason: expect.stringContaining('WebAssembly') },
  ]);
});
