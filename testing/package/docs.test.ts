import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as routines from '../../routines/index.js';

const ROOT = join(__dirname, '../..');
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

test('the index lists each routine once', () => {
  const table = read('docs/routines.md').match(/^\|.*/gm).join('\n');
  expect(table.match(/(?<=`)[dz]\w+(?=`)/g).sort()).toEqual(Object.keys(routines).sort());
});

test('links lead to files that exist', () => {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const targets = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    (read(page).match(/(?<=\]\()[\w./-]+(?=[#)])/g) ?? []).map((link) => join(dirname(page), link)),
  );
  expect(targets.length).toBeGreaterThan(pages.length);
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
});
