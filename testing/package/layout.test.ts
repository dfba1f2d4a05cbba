import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from './install.js';

const sources = ['async', 'easy', 'lib', 'mpi', 'native', 'routines'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !/assembly|binaries|^blas.single/.test(name))
    .map((name) => join(folder, name)),
);

const importsOf = (path) =>
  [...readFileSync(join(ROOT, path), 'utf8').matchAll(/^(?:import|export|}).* from '(\..*)\.js';$/gm)]
    .map(([, target]) => join(dirname(path), `${target}.ts`))
    .filter((target) => sources.includes(target));

test('imports run in no circle, not even those of types', () => {
  const [done, circles] = [new Set(), []];
  const visit = (path, trail) => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    else if (!done.has(path)) for (const target of importsOf(path)) visit(target, [...trail, path]);
    done.add(path);
  };
  for (const path of sources) visit(path, []);
  expect(importsOf('easy/index.ts').length).toBeGreaterThan(10);
  expect(circles).toEqual([]);
});

test('no name stands in three folders', () => {
  const names = sources.map((path) => basename(path)).filter((name) => name !== 'index.ts');
  expect([...new Set(names)].filter((name) => names.filter((other) => other === name).length > 2)).toEqual([]);
});
