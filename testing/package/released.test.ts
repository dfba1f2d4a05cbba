// What a release offered keeps working.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, load, ROOT } from './install.js';

const declarations = readFileSync(join(__dirname, 'released/routines.txt'), 'utf8')
  .match(/^\w.*/gm)
  .map((line) => /^(\w+)(\(.*\)): (\w+)$/.exec(line).slice(1));

test('each routine has its name, its subpath and its count of arguments', () => {
  expect(declarations).toHaveLength(144);
  const root = load('lapack-ts');
  for (const [name, list] of declarations) {
    expect(load(`lapack-ts/${name}`)[name]).toBe(root[name]);
    expect([root[name].name, root[name].length]).toEqual([name, list.split(':').length - 1]);
  }
});

test('each type still fits', () => {
  const lines = declarations.map(
    ([name, list, result]) =>
      `import { ${name} } from 'lapack-ts/${name}'; export const ${name}Then: ${list} => ${result} = ${name};`,
  );
  writeFileSync(join(ROOT, 'build/released.ts'), ["import type { Option } from 'lapack-ts';", ...lines].join('\n'));
  const flags = '--noEmit --strict --skipLibCheck --target es2020 --module node16 --types node'.split(' ');
  const files = ['build/released.ts', 'testing/package/released/program.ts'];
  expect(execute(ROOT, process.execPath, require.resolve('typescript/bin/tsc'), ...flags, ...files)).toBe('');
});

test('a program of the first release runs', async () => {
  const { factors, lists, rank, entries } = (await import('./released/program.js')).found;
  expect(factors.filter((factor) => factor?.constructor.name !== 'Matrix')).toEqual([]);
  expect(lists.filter((list) => !list.every(Number.isFinite))).toEqual([]);
  expect([rank, ...entries.slice(0, 3).flat(2)]).toEqual([2, 1, 0, 2, 1, 1, 3]);
});
