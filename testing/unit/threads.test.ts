import { execute, ROOT } from '../package/install.js';
import { execFileSync } from 'node:child_process';
import { eig, qz } from '../../easy/index.js';
import { lastRun, startThreads, stopThreads } from '../../index.js';
import { current } from '../../lib/kernels/simd/heap.js';
import * as spawning from '../../lib/kernels/threads/spawn.js';
import { FINISHED } from '../../lib/kernels/threads/queue.js';
import { dlaror } from '../matgen/dlaror.js';
import { csdArguments } from '../support/csd.js';
import { toEasy } from '../support/easy.js';
import { gsvdArguments } from '../support/gsvd.js';
import { gaussian, seeded } from '../support/matrices.js';
import { runOnce } from '../support/run.js';
import { inBothFields, useSettings } from '../support/settings.js';

useSettings({ kernels: 'simd', crossovers: 'smallest' });
afterEach(() => {
  stopThreads();
  jest.restoreAllMocks();
});

const factorQr = () => runOnce('dgeqrf', { m: 60, n: 50, a: gaussian(60, 50, 1) });

inBothFields((width, named) => {
  test('results are the same to the bit for any number of threads', async () => {
    const csd = csdArguments(dlaror(71, width, seeded(1)), 33, 37);
    const gsvd = gsvdArguments(gaussian(41, 35, width), gaussian(37, 35, width, 2));
    const triangular = { ...gsvd, k: 0, l: 35, tola: 1e-12, tolb: 1e-12 };
    const square = toEasy(gaussian(27, 27, width));
    const solve = () => [
      runOnce(named('dorcsd'), csd),
      runOnce(named('dggsvd3'), gsvd),
      runOnce(named('dtgsja'), triangular),
      runOnce(named('dgesdd'), { jobz: 'O', m: 45, n: 45, a: gaussian(45, 45, width), ldu: 1, ldvt: 45 }),
      eig(square, { left: true }),
      qz(square, toEasy(gaussian(27, 27, width, 2))),
    ];
    const alone = solve();
    for (const threads of [2, 3]) {
      expect(await startThreads(threads)).toEqual({ threads });
      expect(solve()).toEqual(alone);
      expect(lastRun()).toEqual({ kernels: 'simd', threads });
      expect(current.heap.team.counters[FINISHED]).toBeGreaterThan(100);
    }
  });
});

test('the shared memory may grow under the workers', async () => {
  const given = { m: 40_000, n: 24, a: gaussian(40_000, 24, 1) };
  const alone = runOnce('dgeqrf', given).floats.tau;
  await startThreads(2);
  factorQr();
  expect(runOnce('dgeqrf', given).floats.tau).toEqual(alone);
});

describe('a worker that dies gives an error, and then one thread does the work', () => {
  const expectErrorThenRecovery = (cause) => {
    expect(() => {
      // The calling thread may get to every call of a small problem first.
      for (let tries = 0; tries < 5000; tries++) factorQr();
    }).toThrow(cause);
    expect(factorQr().info).toBe(0);
    expect(lastRun().threads).toBe(1);
  };

  test('between calls', async () => {
    const spawn = jest.spyOn(spawning, 'spawn');
    await startThreads(2);
    spawn.mock.results[0].value.terminate();
    while (!current.heap.team.death) await new Promise((resolve) => setTimeout(resolve, 10));
    expectErrorThenRecovery(/worker thread died \(it exited/);
  });

  test('in a kernel', async () => {
    const { spawn } = spawning;
    jest.spyOn(spawning, 'spawn').mockImplementation((setup, onDeath) => spawn({ ...setup, scratch: -64 }, onDeath));
    await startThreads(2);
    expectErrorThenRecovery(/worker thread died \(a kernel failed/);
  });

  test('without a word, while it holds a call', async () => {
    await startThreads(2);
    Atomics.sub(current.heap.team.counters, FINISHED, 1);
    jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    expectErrorThenRecovery(/worker thread died \(it stopped answering/);
  });
});

test('where threads cannot run, the result says why', async () => {
  jest.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(await startThreads(2)).toEqual({ threads: 1, reason: expect.stringContaining('no workers') });
  expect(factorQr().info).toBe(0);
});

test('the last of overlapping requests holds', async () => {
  const [first, second] = await Promise.all([startThreads(3), startThreads(2)]);
  expect([first.reason, second]).toEqual([expect.stringContaining('took over'), { threads: 2 }]);
});

test.each([0, 1.5, NaN, '2'])('%p threads are refused', (n) => expect(startThreads(n)).rejects.toThrow(RangeError));

test('idle workers do not keep a process alive', () => {
  const program = "require('lapack-ts').startThreads(2).then(({ threads }) => console.log(String(threads)))";
  expect(execFileSync(process.execPath, ['-e', program], { timeout: 60_000, encoding: 'utf8' })).toBe('2\n');
});

test.each([
  [16384, 2],
  [0, 1],
])('a host that grants shared memory up to %i pages runs %i threads', (pages, threads) => {
  const program = `const { Memory } = WebAssembly;
    WebAssembly.Memory = function (limits) {
      if (limits.shared && limits.maximum > ${pages}) throw new RangeError('refused');
      return new Memory(limits);
    };
    require('lapack-ts').startThreads(2).then(({ threads }) => console.log(String(threads)));`;
  expect(execute(ROOT, process.execPath, '--eval', program).trim()).toBe(String(threads));
});
