// Writes the lists of docs/routines.md from the families. With --check, it fails if they are out of date.
import { readFileSync } from 'node:fs';
import { families, GROUPS } from './families.mjs';
import { update } from './files.mjs';

const PAGE = 'docs/routines.md';
const LISTS = /(?<=<!-- lists: make docs -->\n)[^]*(?=<!-- end of lists -->)/;

/** A doc comment up to the first stop, comma or colon outside brackets. */
function firstClause(summary) {
  const text = summary.replace(/\s+/g, ' ').replace(/^An extension\b[^.]*\. /, '');
  const [clause] = /^(?:\([^)]*\)|\[[^\]]*\]|[^.,:;]|[.,:;]\S)+/.exec(text);
  return clause.replace(/^(Computes|Returns|Finds) (\w)/, (_, verb, letter) => letter.toUpperCase());
}

function line({ members, doc }) {
  const names = members.map(({ name }) => `\`${name}\``).join(' ');
  return `- ${names}${/\bextension\b/.test(doc.summary) ? '†' : ''}: ${firstClause(doc.summary)}\n`;
}

const sections = Object.entries(GROUPS).map(([name, { title, page }]) => {
  const lines = families.filter(({ group }) => group === name).map(line);
  return `\n## [${title}](${page}.md)\n\n${lines.join('')}`;
});

const before = readFileSync(PAGE, 'utf8');
const after = before.replace(LISTS, () => `${sections.join('')}\n`);
if (!process.argv.includes('--check')) update(PAGE, after);
else if (after !== before) throw new Error(`${PAGE} is out of date: run make docs`);
