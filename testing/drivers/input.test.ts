import { readInput } from './input.js';

const CSD = [
  'CSD:  a title',
  '3              sizes',
  '4 10 10 55     M, with a value to spare',
  '2 4 0          P',
  '1 6 10         Q',
  '30.0           threshold',
  'T              error exits',
  '1              seed',
  'CSD   4        types',
];

const read = (lines) => readInput(Buffer.from(lines.join('\n')));
const changed = (number, ...lines) => CSD.toSpliced(number - 1, 1, ...lines);

test('reads a CSD file', () => {
  expect(read(CSD)).toEqual({
    path: 'CSD',
    dimensions: ['M', 'P', 'Q'],
    // prettier-ignore
    sizes: [[4, 2, 1], [10, 4, 6], [10, 0, 10]],
    nrhs: [],
    threshold: 30,
    test: { routines: true, drivers: false, errorExits: true },
    iseed: [0, 0, 0, 1],
    reseed: false,
    requests: [[1, 2, 3, 4]],
  });
});

test('reads an SVD file with a seed and lists of types', () => {
  const lines = 'SVD|1|5|3|2|1 3|2 2|1 0|2 0|50|F|T|F|2|7 8 9 11|SVD 2|16 3|DBD 0'.split('|');
  expect(read(lines)).toMatchObject({
    sizes: [[5, 3]],
    nrhs: [2, 0],
    test: { routines: false, drivers: true, errorExits: false },
    iseed: [7, 8, 9, 11],
    requests: [[3, 16], []],
  });
});

test.each([
  ['commas', changed(3, '4, 10,10')],
  ['tabs', changed(3, '\t4\t10\t10\tM')],
  ['a repeat count', changed(3, '4 2*10')],
  ['values that run over lines', changed(3, '4 10', '', '10')],
  ['an exponent', changed(6, '3.0D+1')],
  ['a logical in full', changed(7, '.true.')],
  ['a slash after the values', changed(3, '4 10 10/ M')],
  ['a comma that starts the next line', changed(3, '4 10', ', 10')],
  ['a null value as 0', changed(4, '2,4,,7')],
  ['null values after a slash as 0', changed(4, '2 4 / 7')],
  ['a repeated null value', changed(4, '2 4 1* 7')],
  ['a comma before a comment', changed(6, '30.0,threshold')],
  ['a comma after the count of types', changed(9, 'CSD 4, types')],
  ['a repeated real number', changed(6, '1*30.0')],
  ['an exponent without a letter', changed(6, '3.0+1')],
  ['a negative exponent without a letter', changed(6, '300-1')],
  ['a repeated logical', changed(7, '2*T/')],
  ['a last line END', [...CSD, 'END']],
  ['a path without a count', changed(9, 'csd', '', '\x1a')],
])('takes %s', (_, lines) => {
  expect(read(lines)).toEqual(read(CSD));
});

const windows = `${CSD.join('\r\n')}\r\n`;
test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${windows}`)],
  ['UTF-16', Buffer.from(`\ufeff${windows}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(windows, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${windows}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(windows.replace('title', 'café'), 'latin1')],
])('takes CRLF in %s', (_, bytes) => {
  expect(readInput(bytes)).toEqual(read(CSD));
});

test.each([
  [
    [],
    'line 1: expected a title that starts with CSD, GSV or SVD, the paths that have a driver here, but the file ends',
  ],
  [changed(1, 'NEP: eigenvalues'), 'the paths that have a driver here, but found "NEP: eigenvalues"'],
  [changed(2, '0'), 'line 2: expected the number of sizes, a whole number from 1 to 1000, but found "0"'],
  [
    changed(3, '4 10  Values'),
    'line 3: expected a value of M (3 of 3), a whole number from 0 to 2000, but found "Values"',
  ],
  [changed(3, '4 1.5 10'), 'line 3: expected a value of M (2 of 3)'],
  [changed(4, '5 4 0'), 'line 4: expected a value of P (1 of 3), a whole number from 0 to 4, but found "5"'],
  [changed(6, '', '30,5'), 'line 7: expected the threshold, a number such as 30.0, but found "30,5"'],
  [changed(6, ', 30'), 'line 6: expected the threshold, a number such as 30.0, but found no value'],
  [changed(7, 'yes'), 'line 7: expected whether to test the error exits, T or F, but found "yes"'],
  [changed(9), 'line 9: expected CSD and the number of matrix types, as in "CSD 4", but the file ends'],
  [changed(9, 'GSV 8'), 'line 9: expected CSD and the number of matrix types'],
  [changed(9, 'CSD 2', '1 5'), 'line 10: expected a matrix type (2 of 2), a whole number from 1 to 4'],
])('names the line and what it expected: %#', (lines, message) => {
  expect(() => read(lines)).toThrow(message);
});
