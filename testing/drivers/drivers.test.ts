import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as lapack from '../../index.js';
import { dchkee } from './dchkee.js';
import { readInput } from './input.js';
import { Subject } from './subject.js';

/** The routines that LAPACK's drivers test and the package does not have. */
const ABSENT = /want of [dz]gesvdq$/;

afterAll(() => lapack.configure({ kernels: 'auto', crossovers: 'tuned' }));

const BOTH_KERNELS = [
  ['portable', 'tuned'],
  ['simd', 'smallest'],
];
const EVERY_SETTING = [...BOTH_KERNELS, ['portable', 'smallest'], ['simd', 'tuned']];

describe.each([
  ['csd.in', EVERY_SETTING],
  ['gsv.in', EVERY_SETTING],
  ['svd.in', BOTH_KERNELS],
])('%s', (file, settings) => {
  const input = readInput(readFileSync(join(__dirname, '../../lapack-tests-data', file)));

  describe.each([
    ['real', 1],
    ['complex', 2],
  ])('%s', (_, width) => {
    test.each(settings)('passes on the %s kernels with the %s crossovers', (kernels, crossovers) => {
      lapack.configure({ kernels, crossovers });
      const tallies = [...dchkee(new Subject(lapack, width), input)].map(({ tally }) => tally);
      expect(tallies.flatMap(({ failures }) => failures.slice(0, 10))).toEqual([]);
      expect(tallies.flatMap(({ skipped }) => [...skipped]).filter((part) => !ABSENT.test(part))).toEqual([]);
      expect(tallies.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThan(500);
    });
  });
});
