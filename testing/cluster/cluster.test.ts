import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { gsvd, svd } from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { wrap } from '../matgen/dense.js';
import { execute, ROOT } from '../package/install.js';
import { toEasy } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues } from '../support/matrices.js';
import { diag } from '../support/pairs.js';
import { CASES } from './cases.js';
import { mpiexec } from './launch.js';

const JOB = join(ROOT, 'build/cluster-job.cjs');
beforeAll(() =>
  buildSync({
    entryPoints: [join(__dirname, 'job.ts')],
    bundle: true,
    platform: 'node',
    packages: 'external',
    outfile: JOB,
  }),
);

describe.each([1, 2, 3, 5])('%i ranks', (size) => {
  let ranks;

  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-cluster-'));
    expect(mpiexec(size, [process.execPath, JOB, folder], 280)).toMatchObject({ status: 0 });
    ranks = Array.from({ length: size }, (_, rank) => JSON.parse(readFileSync(join(folder, `${rank}.json`), 'utf8')));
    rmSync(folder, { recursive: true });
  }, 300_000);

  test.each(Object.keys(CASES))('%s', (name) => {
    const { a, b, setting, deficient } = CASES[name];
    const shares = ranks.map((results) => results[name]);
    expect(shares.map(({ error }) => error)).toEqual(Array(size).fill(undefined));
    const list = (key) => {
      for (const share of shares) expect(share[key]).toEqual(shares[0][key]);
      return Object.values(shares[0][key]);
    };
    const whole = (key) => {
      expect(shares.map((share) => share[key].cols)).toEqual(shares.map(({ given }) => given));
      return wrap(shares[0][key].rows, a.cols, a.width, Float64Array.from(shares.flatMap((share) => share[key].data)));
    };
    const [u, v] = [whole('u'), whole('v')];
    expectOrthonormal(u, v);
    if (b) {
      const [z, alpha, beta] = [whole('z'), list('alpha'), list('beta')];
      expectNear(product(a, z), product(u, diag(alpha, a.width)));
      expectNear(product(b, z), product(v, diag(beta, a.width)));
      expectValues(
        alpha.map((cosine, j) => cosine / beta[j]),
        gsvd(toEasy(a), toEasy(b), { method: 'hari-zimmermann' }).values,
        1e-12,
      );
    } else {
      const exact = svd(toEasy(a), { method: 'jacobi' }).s;
      expectNear(product(a, v), product(u, diag(list('s'), a.width)), a);
      expectValues(list('s'), exact, 1e-13, deficient && exact[0]);
    }
    if (setting === 'threads') expect(shares[0].ran).toEqual({ kernels: 'simd', threads: 2 });
    if (setting === 'BLAS') expect(shares[0].ran.blas).toMatch(/blas/);
  });

  test.each([
    ['NaN', `RangeError: svd: on rank ${size - 1}, a has NaN in row 3`],
    ['wide', 'must have no fewer rows than columns'],
    ['singular', 'b is rank-deficient'],
    ...(size > 1
      ? [
          ['rows', `on rank ${size - 1}, a has 6 rows, but on rank 0 it has 5`],
          ['calls', `rank 0 called svd and rank ${size - 1} gsvd`],
        ]
      : []),
  ])('the fault "%s" is the same error on every rank', (name, words) => {
    expect(ranks[0][name].error).toContain(words);
    for (const results of ranks) expect(results[name]).toEqual(ranks[0][name]);
  });
});

const script = (body) => [process.execPath, '--eval', `const world = require('lapack-ts/mpi').connect(); ${body}`];

test.each(["throw new Error('gone')", "process.kill(process.pid, 'SIGKILL')", 'process.exit(0)'])(
  'a rank that leaves by %s ends the job',
  (death) => {
    const { status } = mpiexec(3, script(`if (world.rank === 1) ${death}; world.svd([[1], [2], [3]]); world.close();`));
    expect(status).toBeGreaterThan(0);
  },
);

test('a job need not close its world', () => {
  expect(mpiexec(2, script('world.svd([[1], [2]]);')).status).toBe(0);
});

test('without mpiexec the world has one rank', () => {
  const program = script('console.log(world.size, world.svd([[3], [4]]).s[0]); world.close();');
  expect(execute(ROOT, 'env', 'UCX_TLS=self,sm', ...program).trim()).toBe('1 5');
});

test('a missing library or koffi gets a message that says what to install', () => {
  const attempt = (before, path) =>
    execute(
      ROOT,
      process.execPath,
      '--eval',
      `${before}; try { require('lapack-ts/mpi').connect(${path}) } catch (error) { console.log(error.message) }`,
    );
  expect(attempt('', "'./no-such-library.so'")).toContain('apt install mpich');
  expect(
    attempt(
      "require.cache[require.resolve('koffi')] = { loaded: true, get exports() { throw new Error('gone') } }",
      '',
    ),
  ).toContain('npm install koffi');
});
