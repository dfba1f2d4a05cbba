import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examplesIn, filesIn, withChecks } from './examples-in-text.js';
import { execute, load, ROOT } from './install.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const pages = ['README.md', ...filesIn('docs', '.md')];
const examples = [...pages, ...['easy', 'native', 'mpi'].flatMap((folder) => filesIn(folder, '.ts'))].flatMap(
  examplesIn,
);

function runExample(code) {
  mkdirSync(join(ROOT, 'build'), { recursive: true });
  writeFileSync(join(ROOT, 'build/example.mjs'), withChecks(code));
  execute(ROOT, process.execPath, 'build/example.mjs');
}

test.each(examples)('the example at $place runs, and gives what its comments say', ({ code }) => {
  expect(code).toMatch(/from 'lapack-ts/);
  runExample(code);
});

test('an example with a wrong result in a comment fails', () => {
  runExample('[1 / 3, 2]; // 0.333, 2');
  expect(() => runExample('[1 / 3, 2]; // 0.334, 2')).toThrow('is not 0.334, 2');
  expect(() => runExample('[[NaN]]; // [[0]]')).toThrow('is not');
});

test('each easy call has an example', () => {
  const code = examples.filter(({ place }) => place.startsWith('easy')).map(({ code }) => code);
  const shown = (name) => code.some((text) => new RegExp(`\\b${name}[(.]`).test(text));
  expect(Object.keys(load('lapack-ts/easy')).filter((name) => !shown(name))).toEqual([]);
});

test('the index page is up to date', () => {
  expect(execute(ROOT, process.execPath, 'scripts/index-page.mjs', '--check')).toBe('');
});

function anchorsOf(page) {
  const headings = read(page).match(/(?<=^#+ ).*/gm) ?? [];
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-');
  return [...headings.map(slug), ...(read(page).match(/(?<=<a id=")[\w-]+/g) ?? [])];
}

test('links lead to files and headings that exist', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    })),
  );
  const holds = ({ target, anchor }) =>
    existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !holds(link))).toEqual([]);
});
