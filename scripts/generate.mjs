// Writes the sources that are not kept in git: the embedded WebAssembly, the lists of routines, and the worker's program.
import { writeAsyncSources } from './async.mjs';
import { families } from './families.mjs';
import { HEADER, update } from './files.mjs';
import { embedModules } from './webassembly.mjs';

await embedModules();

const namesOf = ({ members }) => members.map(({ name }) => name);
const exported = families.map((family) => `export { ${namesOf(family).join(', ')} } from './${family.module}.js';\n`);
update('routines/index.ts', HEADER + exported.join(''));

const listed = families.map((family) => ({ names: namesOf(family), group: family.group, signature: family.signature }));
update('build/families.json', JSON.stringify(listed));

export const workerProgram = writeAsyncSources();
