// Writes the two kinds of source that are not kept in git: the embedded WebAssembly and the list of routines.
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const ASSEMBLY = 'lib/kernels/simd/assembly';
const BINARIES = 'lib/kernels/simd/binaries';
const HEADER = '// Written by scripts/generate.mjs.\n';
const FLAGS = '-O3 --runtime stub --noAssert --enable simd --importMemory --noExportMemory --maximumMemory 65536';

async function compile(entry, flags) {
  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([entry, '-o', 'module.wasm', ...flags.split(' ')], {
    writeFile: (_, bytes) => (binary = Buffer.from(bytes)),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return binary;
}

/** The module for shared memory differs in one flag, in the limits of its import, so one copy serves both. */
function findSharedFlag(binary) {
  const memoryImport = Buffer.from('\x03env\x06memory\x02', 'latin1');
  return binary.indexOf(memoryImport) + memoryImport.length;
}

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = readdirSync(ASSEMBLY).map((name) => `${ASSEMBLY}/${name}`);
const newest = Math.max(...sources.map(modified));

mkdirSync(BINARIES, { recursive: true });
for (const entry of sources.filter((path) => path.endsWith('.module.ts'))) {
  const output = `${BINARIES}/${basename(entry, '.module.ts')}.ts`;
  if (modified(output) > newest) continue;
  let text = HEADER;
  for (const [name, width] of Object.entries({ real: 1, complex: 2 })) {
    const binary = await compile(entry, `${FLAGS} --use WIDTH=${width}`);
    text += `export const ${name} = { sharedFlagAt: ${findSharedFlag(binary)}, base64: '${binary.toString('base64')}' };\n`;
  }
  writeFileSync(output, text);
}

const routines = readdirSync('routines').filter((name) => name.endsWith('.ts') && name !== 'index.ts');
const lines = routines.map((name) => basename(name, '.ts')).map((name) => `export { ${name} } from './${name}.js';\n`);
writeFileSync('routines/index.ts', HEADER + lines.join(''));
