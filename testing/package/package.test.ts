import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { described } from '../fortran/signatures.js';
import { execute, installPacked } from './install.js';

let project;
beforeAll(() => (project = installPacked()));
afterAll(() => rmSync(project, { recursive: true, force: true }));

/** Runs a script in the user's project, and returns the JSON that it prints. */
function run(file, script) {
  writeFileSync(join(project, file), script);
  return JSON.parse(execute(project, process.execPath, file));
}

const USE = `
  const [q, theta] = [new Float64Array(1), csd([[0.6, -0.8], [0.8, 0.6]], 1, 1).theta];
  dorgqr(1, 1, 0, q, 1, q, new Float64Array(1), 1, new Int32Array(1));
  console.log(JSON.stringify([q[0], Math.cos(theta[0]), typeof dorcsd]));`;

test.each([
  ['use.mjs', (name, path) => `import { ${name} } from '${path}';`],
  ['use.cjs', (name, path) => `const { ${name} } = require('${path}');`],
])('%s works by root, subpath and easy', (file, load) => {
  const imports = load('dorcsd', 'lapack-ts') + load('dorgqr', 'lapack-ts/dorgqr') + load('csd', 'lapack-ts/easy');
  expect(run(file, imports + USE)).toEqual([1, expect.closeTo(0.6, 14), 'function']);
});

test('every routine has a subpath, which gives the same function as the root', () => {
  const names = [...described.keys()];
  const script = `
    import * as root from 'lapack-ts';
    const same = [];
    for (const name of ${JSON.stringify(names)}) {
      if (root[name]?.name === name && (await import('lapack-ts/' + name))[name] === root[name]) same.push(name);
    }
    console.log(JSON.stringify(same));`;
  expect(names).toContain('dorcsd');
  expect(run('subpaths.mjs', script)).toEqual(names);
});

test('import and require share one state', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { configure, lastRun, setXerbla } from 'lapack-ts';
    const require = createRequire(import.meta.url);
    const seen = ['portable', 'simd'].map((kernels) => {
      configure({ kernels });
      require('lapack-ts/easy').csd([[1]], 1, 1);
      return lastRun().kernels;
    });
    setXerbla((routine, argument) => seen.push(routine, argument));
    require('lapack-ts/dgeqrf').dgeqrf(-1);
    console.log(JSON.stringify(seen));`;
  expect(run('state.mjs', script)).toEqual(['portable', 'simd', 'dgeqrf', 1]);
});

test('internals cannot be reached', () => {
  const paths = ['index', 'call/call', 'linear/dgesv', 'lib/core/matrix', 'dist/cjs/parts/linear.js', 'easy/matrix'];
  const script = `
    const reached = (path) => { try { return require('lapack-ts/' + path); } catch { return false; } };
    console.log(JSON.stringify(${JSON.stringify(['dlasv2', ...paths])}.filter(reached)));`;
  expect(run('internals.cjs', script)).toEqual(['dlasv2']);
});

test('it brings no dependency, and no source or test', () => {
  const listing = (path) => readdirSync(join(project, path)).filter((name) => !/^\.|^README/.test(name));
  expect(listing('node_modules')).toEqual(['lapack-ts']);
  expect(listing('node_modules/lapack-ts')).toEqual(['LICENSE', 'dist', 'docs', 'package.json']);
  expect(JSON.parse(readFileSync(join(project, 'node_modules/lapack-ts/package.json'))).license).toBe('MIT');
});

const TYPED = `
  import { configure } from 'lapack-ts';
  import { dbdsqr } from 'lapack-ts/dbdsqr';
  import { gsvd, type Matrix } from 'lapack-ts/easy';
  const [x, info] = [new Float64Array(1), new Int32Array(1)];
  dbdsqr('Upper', 1, 0, 0, 0, x, x, x, 1, x, 1, x, 1, x, info);
  // @ts-expect-error
  dbdsqr('X', 1, 0, 0, 0, x, x, x, 1, x, 1, x, 1, x, info);
  export const u: Matrix = gsvd([[1, [2, 3]]], [x], { method: 'csd' }).u;
  // @ts-expect-error
  gsvd([[1]], [[1]], { method: 'qr' });
  // @ts-expect-error
  configure({ kernels: 'gpu' });`;

test.each([
  ['node16', 'node16', ['typed.mts', 'typed.cts']],
  ['bundler', 'es2022', ['typed.ts']],
  ['node10', 'commonjs', ['typed.ts']],
])('the types hold under %s resolution, without those of Node or the DOM', (resolution, module, files) => {
  for (const file of files) writeFileSync(join(project, file), TYPED);
  const strict = '--noEmit --strict --skipDefaultLibCheck --target es2020 --lib es2020';
  const flags = `${strict} --module ${module} --moduleResolution ${resolution}`;
  expect(execute(project, process.execPath, require.resolve('typescript/bin/tsc'), ...flags.split(' '), ...files)).toBe(
    '',
  );
});
