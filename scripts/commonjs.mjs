// Builds dist/cjs. To parse all the code takes Node eight times as long as to load a small library, so it is cut into
// parts: a group of routines, or of easy calls. An entry loads a part when one of its names is first read.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { exported } from './async.mjs';
import { families } from './families.mjs';
import { update } from './files.mjs';

const require = createRequire(import.meta.url);
const FOLDER = 'dist/cjs/parts';

/** For each part, its entry and its source. */
function listParts() {
  const parts = {};
  const add = (part, entry, line) => ((parts[part] ??= { entry, source: '' }).source += `${line}\n`);
  add('settings', 'index', readFileSync('index.ts', 'utf8').replace(/^export \*.*/m, ''));
  for (const { group, module } of families) add(group, 'index', `export * from './routines/${module}.js';`);
  for (const { module, words } of exported) {
    const names = words.filter((word) => !word.startsWith('type '));
    if (names.length > 0)
      add(`easy-${module.split('/')[0]}`, 'easy/index', `export { ${names} } from './easy/${module}.js';`);
  }
  for (const folder of ['async', 'native', 'mpi'])
    add(folder, `${folder}/index`, `export * from './${folder}/index.js';`);
  return parts;
}

const virtualParts = (parts) => ({
  name: 'parts',
  setup(bundler) {
    bundler.onResolve({ filter: /^part:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'part' }));
    bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
      contents: parts[path].source,
      resolveDir: '.',
      loader: 'ts',
    }));
    // The worker's program is as long as the easy layer, so Node reads it only when a worker starts.
    bundler.onLoad({ filter: /async.program\.ts$/ }, () => ({
      contents: "export const program = () => require('./program.json');",
    }));
    bundler.onResolve({ filter: /program\.json$/ }, () => ({ external: true }));
  },
});

/** No export is ever reassigned, so plain constants can stand for imports. The bundler's getters would slow every call. */
const toCommonJs = (text) =>
  `'use strict';\n${text}`
    .replace(
      /^import (\{[^}]*\}) from ("[^"]*");$/gm,
      (_, names, path) => `const ${names.replaceAll(' as ', ': ')} = require(${path});`,
    )
    .replace(/^import ("[^"]*");$/gm, 'require($1);')
    .replace(/^export (\{[^}]*\});$/m, (_, names) => `module.exports = ${names.replace(/(\S+) as (\w+)/g, '$2: $1')};`)
    // The bundler may rename one of the two classes of this name, and users see one's.
    .replace(
      /^var (Matrix\d*) = class _Matrix \{$[^]*?^\};$/gm,
      "$&\nObject.defineProperty($1, 'name', { value: 'Matrix' });",
    );

const HEAD = "'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n";

const OFFER = `function offer(load, names) {
  for (const name of names.split(' ')) {
    const set = (value) => Object.defineProperty(exports, name, { value, writable: true })[name];
    Object.defineProperty(exports, name, { enumerable: true, configurable: true, get: () => set(load()[name]), set });
  }
}
`;

/** Node finds the names that `import` may ask for by reading assignments to `exports`, which need not run. */
function writeEntry(entry, parts) {
  const up = entry.includes('/') ? '..' : '.';
  const lists = parts.map((part) => Object.keys(require(`../${FOLDER}/${part}.js`)));
  const offers = parts.map((part, k) => `offer(() => require('${up}/parts/${part}.js'), '${lists[k].join(' ')}');\n`);
  update(
    `dist/cjs/${entry}.js`,
    `${HEAD}${OFFER}${offers.join('')}0 && (module.exports = { ${lists.flat().join(', ')} });\n`,
  );
}

export async function buildCommonJs(options, workerProgram) {
  const parts = listParts();
  const entryPoints = Object.keys(parts).map((part) => ({ in: `part:${part}`, out: part }));
  const splitting = {
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    write: false,
  };
  const { outputFiles } = await build({
    ...options,
    ...splitting,
    entryPoints,
    outdir: FOLDER,
    plugins: [virtualParts(parts)],
  });
  rmSync(FOLDER, { recursive: true, force: true });
  for (const { path, text } of outputFiles) update(`${FOLDER}/${basename(path)}`, toCommonJs(text));
  update(`${FOLDER}/program.json`, JSON.stringify(workerProgram));
  for (const entry of new Set(Object.values(parts).map(({ entry }) => entry))) {
    writeEntry(
      entry,
      Object.keys(parts).filter((part) => parts[part].entry === entry),
    );
  }
  for (const { group, members } of families) {
    for (const { name } of members)
      update(`dist/cjs/routines/${name}.js`, `${HEAD}exports.${name} = require('../parts/${group}.js').${name};\n`);
  }
}
