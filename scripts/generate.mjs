// Writes the sources that are not kept in git: the embedded WebAssembly, the lists of routines, and the worker's program.
import { writeAsyncSources } from './async.mjs';
import { readFileSync } from 'node:fs';
import { families } from './families.mjs';
import { HEADER, sourcesIn, update } from './files.mjs';
import { embedModules } from './webassembly.mjs';

await embedModules();

// lib/blas/precisions.ts says why single precision has a copy of these loops.
for (const path of sourcesIn('lib/blas/loops'))
  update(path.replace('loops', 'single'), HEADER + readFileSync(path, 'utf8'));

const namesOf = ({ members }) => members.map(({ name }) => name);
const exported = families.map((family) => `export { ${namesOf(family).join(', ')} } from './${family.module}.js';\n`);
update('routines/index.ts', HEADER + exported.join(''));

const listed = families.map((family) => ({ names: namesOf(family), group: family.group, signature: family.signature }));
update('build/families.json', JSON.stringify(listed));

export const workerProgram = writeAsyncSources();
