// Other packages' matrices, made by those packages. They run in a process of their own, as users run them.
import { execute, load, ROOT } from './install.js';

const { Matrix } = load('lapack-ts/easy');
// prettier-ignore
const ROWS = [[1, 2, 3], [4, 5, 6], [7, 8, 10]];

test.each([
  ['ml-matrix', 'new other.Matrix(rows)'],
  ['mathjs', 'other.matrix(rows)'],
  ['mathjs', "other.matrix(rows, 'sparse')"],
  ['ndarray', 'other.default(Float64Array.from(rows.flat()), [3, 3])'],
  ['numpy-ts', 'other.array(rows)'],
  ['numpy-ts', "other.array(rows, 'float32').transpose().copy().transpose()"],
  ['three', 'new other.Matrix3().set(...rows.flat())'],
  ['@tensorflow/tfjs-core', "(await import('@tensorflow/tfjs-backend-cpu'), other.tensor2d(rows))"],
])('a matrix of %s is read: %s', (name, expression) => {
  const program = `import * as other from '${name}'; import { transpose } from 'lapack-ts/easy';
    const rows = ${JSON.stringify(ROWS)};
    console.log(JSON.stringify(transpose(transpose(${expression})).toArray()));`;
  const output = execute(ROOT, process.execPath, '--input-type=module', '--eval', program);
  expect(output).toContain(JSON.stringify(ROWS));
});

test.each(['shape', 'dims'])('flat rows are read with their %s', (key) => {
  expect(Matrix.from({ [key]: [3, 3], data: ROWS.flat() }).toArray()).toEqual(ROWS);
});

test('JSON has a list of entries, and the first release’s keyed entries still open', () => {
  const text = '{"rows":1,"cols":2,"complex":true,"data":[1,2,3,0]}';
  const old = '{"rows":1,"cols":2,"complex":true,"data":{"0":1,"1":2,"2":3,"3":0}}';
  for (const stored of [text, old]) expect(JSON.stringify(Matrix.from(JSON.parse(stored)))).toBe(text);
});
