// Builds the manual and the reference into build/docs, with TypeDoc, from the published declarations.
import { readdirSync } from 'node:fs';
import { Application } from 'typedoc';
import { GROUPS } from './families.mjs';
import { update } from './files.mjs';

const ENTRIES = {
  'lapack-ts': "LAPACK's and the BLAS's routines, with their own signatures.",
  'lapack-ts/easy': 'Calls that take matrices in everyday forms, and return factors.',
  'lapack-ts/async': 'The easy calls, run in a worker. Each also takes the options of {@link Control}.',
  'lapack-ts/native': 'A native BLAS for the kernels, in Node.',
  'lapack-ts/mpi': 'The SVD and the generalized SVD across the processes of an MPI job.',
};

const entryPoints = Object.entries(ENTRIES).map(([name, summary]) => {
  const path = `build/reference/${name.replace('/', '-')}.d.ts`;
  const declarations = `../../${name.replace('lapack-ts', 'dist/cjs')}/index.js`;
  update(path, `/**\n * ${summary}\n * @module ${name}\n */\nexport * from '${declarations}';\n`);
  return path;
});
const compilerOptions = { strict: true, target: 'ES2022', module: 'node16', types: [], skipLibCheck: true };
update('build/reference/tsconfig.json', JSON.stringify({ compilerOptions }));

const application = await Application.bootstrap({
  entryPoints,
  tsconfig: 'build/reference/tsconfig.json',
  name: 'lapack-ts',
  readme: 'README.md',
  projectDocuments: readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
  categoryOrder: ['Other', ...Object.values(GROUPS).map(({ title }) => title)],
  categorizeByGroup: false,
  navigation: { includeCategories: true, includeFolders: false },
  searchInComments: true,
  searchInDocuments: true,
  disableSources: true,
  highlightLanguages: ['js', 'ts', 'sh', 'html', 'python', 'json'],
  validation: { notExported: false },
  logLevel: 'Warn',
});
// TypeDoc knows only the anchors of headings. Those of the references are checked by the tests.
const warn = application.logger.warn.bind(application.logger);
application.logger.warn = (text, ...rest) => /links to references\.md#/.test(text) || warn(text, ...rest);
const project = await application.convert();
if (project) {
  application.validate(project);
  await application.generateDocs(project, 'build/docs');
}
if (!project || application.logger.hasErrors() || application.logger.hasWarnings()) process.exit(1);
console.log('The manual and the reference are at build/docs/index.html');
