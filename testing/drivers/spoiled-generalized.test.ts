// The drivers of the CSD and the GSVD must notice a wrong answer, in whichever output it is.
import { inBothFields } from '../support/settings.js';
import { spoiled } from '../support/spoiled.js';
import { dckcsd } from './dckcsd.js';
import { dckgsv } from './dckgsv.js';
import { derrgg } from './error-exits.js';
import { Subject } from './subject.js';

inBothFields((width, named) => {
  /** The driver's failures on one general matrix, under LAPACK's threshold. */
  function failures(routine, library) {
    const setup = { subject: new Subject(library, width), iseed: [0, 0, 0, 1] };
    if (routine === 'dggsvd3') return dckgsv({ ...setup, threshold: 20, types: [4] }, [[6, 5, 4]]).failures;
    return dckcsd({ ...setup, threshold: 30, types: [1] }, [[8, 4, 4]]).failures;
  }
  const failedTests = (routine, output, spoil) =>
    failures(routine, spoiled(named(routine), output, spoil)).map((line) => Number(/tests? (\d+)/.exec(line)[1]));

  test.each(['dorcsd', 'dorcsd2by1', 'dggsvd3'])('%s passes if nothing is spoiled', (routine) => {
    expect(failedTests(routine, 'info', () => {})).toEqual([]);
  });

  describe.each([
    ['dorcsd', 'theta', [1, 2, 3, 4]],
    ['dorcsd', 'u1', [1, 2, 5]],
    ['dorcsd', 'u2', [3, 4, 6]],
    ['dorcsd', 'v1t', [1, 3, 7]],
    ['dorcsd', 'v2t', [2, 4, 8]],
    ['dorcsd2by1', 'theta', [10, 11]],
    ['dorcsd2by1', 'u1', [10, 12]],
    ['dorcsd2by1', 'u2', [11, 13]],
    ['dorcsd2by1', 'v1t', [10, 11, 14]],
    ['dggsvd3', 'a', [1, 2]],
    ['dggsvd3', 'alpha', [1]],
    ['dggsvd3', 'beta', [2]],
    ['dggsvd3', 'u', [1, 3]],
    ['dggsvd3', 'v', [2, 4]],
    ['dggsvd3', 'q', [1, 2, 5]],
  ])('%s, in %s', (routine, output, tests) => {
    test(`an error of 1e-10 fails tests ${tests}`, () => {
      expect(failedTests(routine, output, (array) => (array[0] += 1e-10))).toEqual(tests);
    });

    test('so does a NaN', () => {
      expect(failedTests(routine, output, (array) => (array[0] = NaN))).toEqual(expect.arrayContaining(tests));
    });
  });

  test('a wrong order fails', () => {
    expect(failedTests('dorcsd', 'theta', (theta) => theta.reverse())).toContain(9);
    expect(failedTests('dorcsd2by1', 'theta', (theta) => theta.reverse())).toContain(15);
    expect(failedTests('dggsvd3', 'iwork', (iwork) => iwork.set([iwork[0] === 1 ? 2 : 1, 2, 3, 4]))).toEqual([6]);
  });

  test.each([
    ['dorcsd', 'CSD'],
    ['dggsvd3', 'GSV'],
  ])('%s fails on a wrong info, after a good call or a bad one', (routine, path) => {
    const library = spoiled(named(routine), 'info', (info) => info[0]++);
    expect(failures(routine, library)).toEqual([expect.stringContaining('returned info = 1')]);
    expect(derrgg(new Subject(library, width), path).failures[0]).toContain(named(routine));
  });
});
