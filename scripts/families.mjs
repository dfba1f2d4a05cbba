// Reads the families in routines/: their names, signatures and doc comments.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { sourcesIn } from './files.mjs';

const [parser] = buildSync({
  entryPoints: ['routines/call/signature.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { describe } = await import(`data:text/javascript,${encodeURIComponent(parser.text)}`);

/** The folders of routines/, each with its page of the manual. */
export const GROUPS = {
  linear: { title: 'Linear systems', page: 'linear' },
  orthogonal: { title: 'Orthogonal factorizations and least squares', page: 'least-squares' },
  symmetric: { title: 'Symmetric and Hermitian eigenproblems', page: 'symmetric' },
  nonsymmetric: { title: 'Nonsymmetric eigenproblems', page: 'nonsymmetric' },
  svd: { title: 'SVD and generalized SVD', page: 'svd' },
  csd: { title: 'CS decomposition', page: 'csd-gsvd' },
  jacobi: { title: 'Jacobi methods', page: 'jacobi' },
  blas: { title: 'BLAS', page: 'blas' },
  auxiliary: { title: 'Auxiliaries', page: 'blas' },
};

const FAMILY =
  /\/\*\*\n((?: \*.*\n)+?) \*\/\nexport const \[([^\]]+)\] = (?:family|directFamily|quickFamily)\(\s*'([^']+)',\s*(?:'([^']+)'|`([^`$]+)`)/g;

/** A doc comment's text before its tags, its `@param`s by name, and its other tags. */
function parseComment(comment) {
  const [summary, ...tags] = comment.replace(/^ \* ?/gm, '').split(/^(?=@)/m);
  const named = tags.filter((tag) => tag.startsWith('@param')).map((tag) => /^@param %?(\w+) - (.*)/s.exec(tag) ?? []);
  const params = new Map(named.map(([, name, text]) => [name, text?.trimEnd()]));
  return { summary: summary.trim(), params, tags: tags.filter((tag) => !tag.startsWith('@param')) };
}

function readFamilies(path) {
  const text = readFileSync(path, 'utf8');
  const found = [...text.matchAll(FAMILY)];
  if (found.length !== (text.match(/= (family|directFamily|quickFamily)\(/g)?.length ?? 0)) {
    throw new Error(`${path}: a family needs a doc comment, then its names and its signature as plain strings`);
  }
  return found.map(([, comment, exported, names, oneLine, severalLines]) => {
    if (exported.match(/\w+/g).join(' ') !== names) throw new Error(`${path}: the exports differ from '${names}'`);
    const signature = (oneLine ?? severalLines).trim().replace(/\s+/g, ' ');
    const members = names.split(' ').map((name) => describe(name, signature));
    const doc = parseComment(comment);
    const undocumented = members.flatMap(({ parameters }) => parameters).find(({ key }) => !doc.params.get(key));
    if (undocumented) throw new Error(`${path}: there is no "@param ${undocumented.key} - …"`);
    return {
      module: path.slice('routines/'.length, -'.ts'.length),
      group: path.split('/')[1],
      signature,
      members,
      doc,
    };
  });
}

/** Each is `{module, group, signature, members, doc}`, with members as routines/call/signature.ts describes them. */
export const families = sourcesIn('routines')
  .filter((path) => /^routines\/(?!call\/).*\//.test(path))
  .flatMap(readFamilies);
