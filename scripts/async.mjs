// What `lapack-ts/async` takes from the easy layer: its list of calls, the worker's program, and its types.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { HEADER, update } from './files.mjs';

const EXPORT = /^export (type )?\{([^}]*)\} from '\.\/(.*)\.js';/gm;
const isCall = (word) => /^[a-z]\w*$/.test(word);

/** The `export … from` lines of easy/index.ts. */
export const exported = [...readFileSync('easy/index.ts', 'utf8').matchAll(EXPORT)].map(
  ([, onlyTypes, list, module]) => ({
    module,
    words: list
      .split(',')
      .map((word) => (onlyTypes ?? '') + word.trim())
      .filter((word) => /\w$/.test(word)),
  }),
);

export function writeAsyncSources() {
  const calls = exported.flatMap(({ words }) => words.filter(isCall)).filter((name) => name !== 'factor');
  const lines = calls.map((name) => `export const ${name} = /* @__PURE__ */ remote('${name}');\n`);
  update('async/calls.ts', `${HEADER}import { remote } from './remote.js';\n${lines.join('')}`);

  const options = { bundle: true, minify: true, format: 'iife', target: 'es2022', write: false };
  const [{ text }] = buildSync({ ...options, entryPoints: ['async/serve.ts'] }).outputFiles;
  update('async/program.ts', `${HEADER}export const program = (): string => ${JSON.stringify(text)};\n`);
  return text;
}

/** A declaration file of the easy layer, with each call, and a factorization's `solve`, made asynchronous. */
function asynchronous(ts, path, calls) {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const control = `import('${'../'.repeat(path.split('/').length - 3)}async/control.js').Control`;
  const parameterList = ({ parameters }) => {
    const texts = parameters.map((parameter) => parameter.getText());
    const last = parameters.at(-1);
    if (last.dotDotDotToken) {
      const type = last.type.getText().replace(/^\[(.*)\]$/s, '$1');
      const items = type === last.type.getText() ? `...${type}` : type;
      return [texts, texts.with(-1, `...${last.name.getText()}: [${items}, ${control}]`)];
    }
    if (last.name.getText() !== 'options') return [[...texts, `options?: ${control}`]];
    return [texts.with(-1, `options${last.questionToken ? '?' : ''}: (${last.type.getText()}) & ${control}`)];
  };
  const edits = [];
  const visit = (node) => {
    const isSolve = ts.isFunctionTypeNode(node) && node.parent.name?.getText() === 'solve';
    if (!isSolve && !(ts.isFunctionDeclaration(node) && calls.includes(node.name.text)))
      return ts.forEachChild(node, visit);
    const head = source.text.slice(node.getStart(), node.parameters.pos);
    const tail = `${isSolve ? ' =>' : ':'} Promise<${node.type.getText()}>${isSolve ? '' : ';'}`;
    edits.unshift([
      node,
      parameterList(node)
        .map((list) => `${head}${list.join(', ')})${tail}`)
        .join('\n'),
    ]);
  };
  visit(source);
  const edited = edits.reduce(
    (text, [node, part]) => text.slice(0, node.getStart()) + part + text.slice(node.end),
    source.text,
  );
  // The examples are of direct calls.
  return edited.replace(/^ \* @example\n(?: \*(?!\/).*\n)*/gm, '');
}

/** A mapped type would lose the overloads and the type parameters, so the declarations are rewritten. */
export function writeAsyncTypes() {
  const ts = createRequire(import.meta.url)('typescript');
  const lines = exported.map(({ module, words }) => {
    const calls = words.filter(isCall);
    const twin = calls.length > 0 ? `${module}.async` : module;
    if (calls.length > 0) update(`dist/cjs/easy/${twin}.d.ts`, asynchronous(ts, `dist/cjs/easy/${module}.d.ts`, calls));
    return `export { ${words.join(', ')} } from '../easy/${twin}.js';\n`;
  });
  update('dist/cjs/async/index.d.ts', `export type { Control } from './control.js';\n${lines.join('')}`);
}
