import { inspect } from 'node:util';
import stdlibNdarray from '@stdlib/ndarray/ctor';
import Complex128Array from '@stdlib/array/complex128';
import { Matrix as MlMatrix, MatrixTransposeView } from 'ml-matrix';
import ndarray from 'ndarray';
import { requireConverged } from '../../easy/base/errors.js';
import { inOneField, readColumns, readMatrix, readReals } from '../../easy/base/input.js';
import { checkOptions, COUNT, FLAG, oneOf, TOLERANCE } from '../../easy/base/options.js';
import { Matrix } from '../../easy/matrix.js';
// The single file loads ten times as fast as the package's thousand.
import math from 'mathjs/lib/browser/math.js';

const read = (input) => readMatrix('f', 'a', input);
// prettier-ignore
const [ROWS, TRANSPOSED, PAIRS] = [[[1, 0, 3], [4, 5, 6]], [[1, 4], [0, 5], [3, 6]], [[[1, 2], [3, 0]]]];
const padded = () => Float64Array.of(NaN, 1, NaN, 0, NaN, 3, NaN, 4, NaN, 5, NaN, 6);

describe('the forms of input', () => {
  test.each([
    ['nested arrays', ROWS],
    ['typed rows', [Float32Array.from(ROWS[0]), Int32Array.from(ROWS[1])]],
    ['a Matrix', new Matrix(2, 3, false, Float64Array.from(TRANSPOSED.flat()))],
    ['a Matrix that was posted to a worker', structuredClone(read(ROWS))],
    ['ml-matrix', new MlMatrix(ROWS)],
    ['ml-matrix, transposed', new MatrixTransposeView(new MlMatrix(TRANSPOSED))],
    ['mathjs', math.matrix(ROWS)],
    ['mathjs, sparse', math.sparse(ROWS)],
    ['scijs', ndarray(ROWS.flat(), [2, 3])],
    ['scijs, transposed', ndarray(TRANSPOSED.flat(), [3, 2]).transpose(1, 0)],
    ['scijs, strided', ndarray(padded(), [2, 6]).lo(0, 1).step(1, 2)],
    ['scijs, reversed', ndarray(ROWS.flat().reverse(), [2, 3]).step(-1, -1)],
    ['stdlib, by columns', stdlibNdarray('generic', TRANSPOSED.flat(), [2, 3], [1, 2], 0, 'column-major')],
    ['stdlib, strided', stdlibNdarray('float64', padded(), [2, 3], [6, 2], 1, 'row-major')],
  ])('%s', (_, input) => {
    expect(read(input)).toMatchObject({ rows: 2, cols: 3, complex: false });
    expect(read(input).toArray()).toEqual(ROWS);
  });

  test.each([
    ['pairs', PAIRS],
    ['objects among numbers', [[{ re: 1, im: 2 }, 3]]],
    ['mathjs', math.matrix([[math.complex(1, 2), 3]])],
    ['mathjs, sparse', math.sparse([[math.complex(1, 2), 3]])],
    ['stdlib', stdlibNdarray('complex128', new Complex128Array([1, 2, 3, 0]), [1, 2], [2, 1], 0, 'row-major')],
  ])('complex: %s', (_, input) => expect(read(input).toArray()).toEqual(PAIRS));

  test('real entries before the first complex one are kept', () => {
    expect([...read([[1, 2], [3, [4, 5]]]).data]).toEqual([1, 0, 3, 0, 2, 0, 4, 5]); // prettier-ignore
  });

  test('a row may mix the forms of an entry', () => {
    const mixed = [[[1, 2], 3, [4, 5]], [[6, 7], { re: 8, im: 9 }, 10]]; // prettier-ignore
    expect([...read(mixed).data]).toEqual([1, 2, 6, 7, 3, 0, 8, 9, 4, 5, 10, 0]);
  });

  test.each([[[1, 2]], [Float64Array.of(1, 2)], [math.matrix([1, 2])], [ndarray([2, 1], [2]).step(-1)]])(
    'a vector is a column: %#',
    (input) => {
      const { matrix, isVector } = readColumns('f', 'b', input);
      expect([matrix.toArray(), isVector]).toEqual([[[1], [2]], true]);
      expect([...readReals('f', 'b', input)]).toEqual([1, 2]);
    },
  );

  test('empty matrices keep their shape', () => {
    const inputs = [[], [[], []], new MlMatrix(0, 3), ndarray([], [0, 3]), math.zeros(2, 0)];
    expect(inputs.map(read).map(({ rows, cols }) => `${rows}×${cols}`)).toEqual(['0×0', '2×0', '0×3', '0×3', '2×0']);
  });

  test('one complex matrix makes all complex', () => {
    expect(inOneField(read([[1, 3]]), read(PAIRS)).map((a) => [...a.data])).toEqual([
      [1, 0, 3, 0],
      [1, 2, 3, 0],
    ]);
  });

  test('a Matrix is copied', () => {
    const given = read(ROWS);
    read(given).data.fill(9);
    expect(given.toArray()).toEqual(ROWS);
  });
});

describe('errors say which and where', () => {
  // prettier-ignore
  test.each([
    [[[1, 2], [3]], 'f: row 2 of a has length 1, but row 1 has length 2: the rows are ragged'],
    [[[1, 2], 3], 'f: row 2 of a is 3, but must be an array'],
    [[[1, 2], ['3', 4]], "f: a has '3' in row 2, column 1, but an entry must be a number"],
    [[[1, null]], 'f: a has null in row 1, column 2'],
    [[new Array(2)], 'f: a has undefined in row 1, column 1'],
    [[[1n]], 'f: a has 1n in row 1, column 1'],
    [[[[1, 2, 3]]], 'f: a has an Array in row 1, column 1'],
    [[[1, NaN]], 'f: a has NaN in row 1, column 2, but must be finite'],
    [[[1], [{ re: 0, im: -Infinity }]], 'f: a has -Infinity in row 2, column 1, but must be finite'],
    [[[[1, 2]], [[3, NaN]]], 'f: a has NaN in row 2, column 1, but must be finite'],
    [[[[1, 2]], [[3, 4, 5]]], 'f: a has an Array in row 2, column 1'],
    [new Matrix(2, 2, true, Float64Array.of(0, 0, 0, 0, 0, NaN, 0, 0)), 'f: a has NaN in row 1, column 2'],
    [ndarray([1, 2], [1, 1, 2]), 'f: a has 3 dimensions, but a matrix has 2'],
    [[1, 2], 'f: a is a flat list, but must be a matrix'],
    [undefined, 'f: a is undefined, but must be an array of rows'],
    ['12', "f: a is '12', but must be an array of rows"],
    [{ rows: 2, cols: 2 }, 'f: a is an object, but must be an array of rows'],
  ])('in a matrix: %#', (input, message) => expect(() => read(input)).toThrow(message));

  test('in a vector', () => {
    expect(() => readReals('f', 'b', [1, NaN])).toThrow('f: b has NaN in entry 2');
    expect(() => readReals('f', 'b', ROWS)).toThrow('f: b must be a flat list of real numbers');
  });

  test.each([
    [{ method: 'lu' }, "f: method is 'lu', but must be one of 'qr', 'jacobi'"],
    [{ metod: 'qr' }, "f: unknown option 'metod'; it takes 'method', 'full'"],
    [{ full: 1 }, 'f: full is 1, but must be true or false'],
    [{ tolerance: NaN }, 'f: tolerance is NaN, but must be a number that is not negative'],
    [{ sweeps: 0 }, 'f: sweeps is 0, but must be a whole number from 1 up'],
    ['qr', "f: the options are 'qr', but must be an object"],
  ])('in the options %j', (options, message) => {
    const rules = { method: oneOf(['qr', 'jacobi']), full: FLAG, tolerance: TOLERANCE, sweeps: COUNT };
    expect(() => checkOptions('f', options, rules)).toThrow(message);
  });

  test('an info that is not zero', () => {
    expect(() => requireConverged('f', 'dgesvd', 2)).toThrow('f: dgesvd did not converge (info = 2)');
    expect(() => requireConverged('f', 'dgesvd', -5)).toThrow('f: dgesvd refused its argument 5');
  });
});

describe('Matrix', () => {
  test('prints as a table', () => {
    const a = read([[1 / 3, -20], [1e-9, 0]]); // prettier-ignore
    expect(`${a}`).toBe('Matrix 2×2\n  0.333333  -20\n      1e-9    0');
    expect(inspect(a)).toBe(`${a}`);
    expect(`${read([[[1, -2], 3]])}`).toBe('Matrix 1×2 complex\n  1-2i  3+0i');
    expect(`${new Matrix(3, 0)}`).toBe('Matrix 3×0');
  });

  test('prints only the corners when large', () => {
    const lines = `${new Matrix(500, 500)}`.split('\n');
    expect([lines.length, lines[1]]).toEqual([22, '  0  0  0  0  0  …  0  0  0  0  0']);
  });

  test('refuses a place outside it, and data that do not fit', () => {
    expect(() => read(ROWS).get(2, 0)).toThrow('(2, 0) is no entry of a 2×3 matrix');
    expect(() => new Matrix(2, 2, true, new Float64Array(4))).toThrow('data must be a Float64Array of length 8');
    expect(() => new Matrix(-1, 2)).toThrow('rows is -1');
  });
});
