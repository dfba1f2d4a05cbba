// Builds dist/. With --quick, it leaves out the types and the single files.
//
//   dist/cjs   What Node loads, for import and require alike, and the types. All code is in one file, which loads
//              quickly and holds the one state; each entry is a stub on it.
//   dist/esm   A module for each source file, so that a bundler keeps only what is imported.
//   dist/*.js  An entry in one minified file, for a page without a bundler.
//
// npm runs this as `prepack`, and as `postprepare` in a clone, which is how an install from a git URL gets built. A
// `prepare` script would do both, but npm warns of it in a tarball.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { writeAsyncTypes } from './async.mjs';
import { declaration } from './declarations.mjs';
import { families } from './families.mjs';
import { sourcesIn, update } from './files.mjs';

const require = createRequire(import.meta.url);
const FOLDERS = ['easy', 'async', 'native', 'mpi'].filter((folder) => existsSync(`${folder}/index.ts`));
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

/** Node finds the names that `import` may ask for by reading assignments to `exports`. */
function writeStub(path, entry, names) {
  const up = '../'.repeat(path.split('/').length - 1) || './';
  const head = `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n`;
  const lines = names.map((name) => `exports.${name} = entry.${name};\n`);
  update(`dist/cjs/${path}`, `${head}const entry = require('${up}library.js').${entry};\n${lines.join('')}`);
}

/** The worker's program is as long as the rest of the easy layer, so Node reads it only when a worker starts. */
const lazyProgram = {
  name: 'lazy-program',
  setup(bundler) {
    const contents = "export const program = () => require('./async/program.json');";
    bundler.onLoad({ filter: /async.program\.ts$/ }, () => ({ contents }));
    bundler.onResolve({ filter: /program\.json$/ }, () => ({ external: true }));
  },
};

async function buildLibrary() {
  const entries = { root: 'index', ...Object.fromEntries(FOLDERS.map((folder) => [folder, `${folder}/index`])) };
  const contents = Object.entries(entries).map(([entry, path]) => `export * as ${entry} from './${path}.js';\n`);
  // The bundler renames one of the two classes of this name, and users see this one's.
  contents.push(
    "import { Matrix } from './easy/matrix.js'; Object.defineProperty(Matrix, 'name', { value: 'Matrix' });",
  );
  const stdin = { contents: contents.join(''), resolveDir: '.' };
  const options = { bundle: true, platform: 'node', packages: 'external', plugins: [lazyProgram] };
  await build({ ...COMMON, ...options, stdin, outfile: 'dist/cjs/library.js' });
  update('dist/cjs/async/program.json', JSON.stringify(workerProgram));
  const library = require('../dist/cjs/library.js');
  for (const [entry, path] of Object.entries(entries)) writeStub(`${path}.js`, entry, Object.keys(library[entry]));
  for (const { name } of routines) writeStub(`routines/${name}.js`, 'root', [name]);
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
await buildLibrary();
if (!quick) buildTypes();
if (!quick) await buildSingleFiles();
await buildModules();
