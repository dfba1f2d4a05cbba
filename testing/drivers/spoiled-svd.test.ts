// The drivers of the SVD must notice a wrong answer, in whichever output it is.
import { inBothFields } from '../support/settings.js';
import { spoiled } from '../support/spoiled.js';
import { dchkbd } from './dchkbd.js';
import { ddrvbd } from './ddrvbd.js';
import { derrbd, derred } from './error-exits.js';
import { Subject } from './subject.js';

const OUTPUTS = [
  ['dgebrd', 'd', [1, 11]],
  ['dgebrd', 'e', [1, 11]],
  ['dgebrd', 'tauq', [1, 2, 11, 12, 13]],
  ['dgebrd', 'taup', [1, 3, 11, 14]],
  ['dorgbr', 'a', [1, 2, 3, 11, 12, 13, 14]],
  ['dbdsqr', 'd', [4, 10, 11]],
  ['dbdsqr', 'u', [4, 5, 6, 11, 12, 13]],
  ['dbdsqr', 'vt', [4, 7, 11, 14]],
  ['dbdsqr', 'c', [5, 12]],
  ['dbdsdc', 'd', [15]],
  ['dbdsdc', 'u', [15, 16]],
  ['dbdsdc', 'vt', [15, 17]],
  ['dgesvd', 's', [1]],
  ['dgesvd', 'u', [1, 2, 5]],
  ['dgesvd', 'vt', [1, 3, 6]],
  ['dgesvd', 'a', [5, 6]],
  ['dgesdd', 's', [8]],
  ['dgesdd', 'u', [8, 9, 12]],
  ['dgesdd', 'vt', [8, 10, 13]],
  ['dgesdd', 'a', [12]],
];

inBothFields((width, named) => {
  /** The driver's failures on one general matrix, under LAPACK's threshold. */
  function failures(routine, output, spoil) {
    const subject = new Subject(spoiled(named(routine), output, spoil), width);
    const setup = { subject, threshold: 50, iseed: [0, 0, 0, 1] };
    if (routine.startsWith('dges')) return ddrvbd({ ...setup, types: [3] }, [[4, 4]]).failures;
    return dchkbd({ ...setup, types: [8] }, [[4, 4]], 2).failures;
  }
  const failedTests = (...args) => failures(...args).map((line) => Number(/tests? (\d+)/.exec(line)[1]));

  describe.each(OUTPUTS.filter(([routine]) => width === 1 || routine !== 'dbdsdc'))(
    '%s, in %s',
    (routine, output, tests) => {
      test(`an error of 1e-10 fails tests ${tests}`, () => {
        expect(failedTests(routine, output, (array) => (array[0] += 1e-10))).toEqual(tests);
      });

      test('a NaN fails', () => {
        expect(failedTests(routine, output, (array) => (array[0] = NaN))).toContain(tests[0]);
      });
    },
  );

  test.each([
    ['dbdsqr', 'd', 8],
    ['dgesvd', 's', 4],
    ['dgesdd', 's', 11],
  ])('%s passes as it is, and fails with its values in the wrong order', (routine, output, number) => {
    expect(failedTests(routine, output, () => {})).toEqual([]);
    expect(failedTests(routine, output, (values) => values.reverse())).toContain(number);
  });

  test.each([
    ['dbdsqr', derrbd],
    ['dgesdd', derred],
  ])('%s fails on a wrong info, after a good call or a bad one', (routine, errorExits) => {
    const raise = (info) => info[0]++;
    expect(failures(routine, 'info', raise)[0]).toContain('returned info = 1');
    expect(errorExits(new Subject(spoiled(named(routine), 'info', raise), width)).failures[0]).toContain(
      named(routine),
    );
  });
});
