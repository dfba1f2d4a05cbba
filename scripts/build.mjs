// Builds dist/. With --quick, it leaves out the types and the single files.
//
//   dist/cjs   What Node loads, for import and require alike, so that there is one state; and the types.
//   dist/esm   A module for each source file, so that a bundler keeps only what is imported.
//   dist/*.js  An entry in one minified file, for a page without a bundler.
//
// npm runs this as `prepack`, and as `postprepare` in a clone, which is how an install from a git URL gets built. A
// `prepare` script would do both, but npm warns of it in a tarball.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { writeAsyncTypes } from './async.mjs';
import { buildCommonJs } from './commonjs.mjs';
import { declaration } from './declarations.mjs';
import { families } from './families.mjs';
import { sourcesIn, update } from './files.mjs';

const require = createRequire(import.meta.url);
const COMMON = { target: 'es2022', tsconfig: 'tsconfig.json', logLevel: 'warning' };
const routines = families.flatMap((family) =>
  family.members.map((routine) => ({ family, routine, name: routine.name })),
);

async function buildModules() {
  // The entries on koffi are for Node alone.
  const sources = ['routines', 'lib', 'easy', 'async']
    .flatMap(sourcesIn)
    .filter((path) => !path.includes('/assembly/'));
  await build({ ...COMMON, entryPoints: ['index.ts', ...sources], outdir: 'dist/esm', format: 'esm' });
  for (const { family, name } of routines) {
    update(`dist/esm/routines/${name}.js`, `export { ${name} } from './${family.module}.js';\n`);
  }
  update('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');
}

async function buildSingleFiles() {
  const entryPoints = {
    'lapack-ts.min': 'index.ts',
    'lapack-ts-easy.min': 'easy/index.ts',
    'lapack-ts-async.min': 'async/index.ts',
  };
  await build({ ...COMMON, entryPoints, outdir: 'dist', format: 'esm', bundle: true, minify: true });
}

function buildTypes() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  for (const group of new Set(families.map(({ group }) => group)))
    rmSync(`dist/cjs/routines/${group}`, { recursive: true });
  for (const { family, routine, name } of routines) {
    const text = declaration(family, routine);
    const imports = text.includes('Option<') ? "import type { Option } from './call/option.js';\n" : '';
    update(`dist/cjs/routines/${name}.d.ts`, imports + text);
  }
  writeAsyncTypes();
  update(
    'dist/cjs/routines/index.d.ts',
    routines.map(({ name }) => `export { ${name} } from './${name}.js';\n`).join(''),
  );
}

const { workerProgram } = await import('./generate.mjs');
const quick = process.argv.includes('--quick');
if (!quick) rmSync('dist', { recursive: true, force: true });
await buildCommonJs(COMMON, workerProgram);
if (!quick) buildTypes();
if (!quick) await buildSingleFiles();
await buildModules();
