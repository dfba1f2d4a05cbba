// Compiles each AssemblyScript module into a TypeScript file that embeds it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { HEADER, update } from './files.mjs';

const ASSEMBLY = 'lib/kernels/simd/assembly';
const BINARIES = 'lib/kernels/simd/binaries';
const CACHE = 'node_modules/.cache/lapack-ts';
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

async function embed(entry) {
  const fusing = entry.endsWith('fused.module.ts') ? '--use FUSED=1 --enable relaxed-simd' : '--use FUSED=0';
  let text = HEADER;
  for (const [name, width] of Object.entries({ real: 1, complex: 2 })) {
    const binary = await compile(entry, `${FLAGS} --use WIDTH=${width} ${fusing}`);
    text += `export const ${name} = { sharedFlagAt: ${findSharedFlag(binary)}, hex: '${binary.toString('hex')}' };\n`;
  }
  return text;
}

/** The text of a file and of all that it imports. */
function withImports(path) {
  const text = readFileSync(path, 'utf8');
  const imported = [...text.matchAll(/from '(\..*?)(?:\.[jt]s)?'/g)].map(([, file]) =>
    join(dirname(path), `${file}.ts`),
  );
  return text + imported.map(withImports).join('');
}

export async function embedModules() {
  mkdirSync(CACHE, { recursive: true });
  for (const name of readdirSync(ASSEMBLY).filter((name) => name.endsWith('.module.ts'))) {
    const entry = `${ASSEMBLY}/${name}`;
    const hash = createHash('sha1').update(readFileSync(new URL(import.meta.url)) + withImports(entry));
    const cached = `${CACHE}/${hash.digest('hex')}`;
    if (!existsSync(cached)) update(cached, await embed(entry));
    update(`${BINARIES}/${basename(name, '.module.ts')}.ts`, readFileSync(cached, 'utf8'));
  }
}
