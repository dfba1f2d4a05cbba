import { type Dense, fromEntries, scaled, zeros } from '../matgen/dense.js';
import { grade, wholeNumbers } from '../matgen/graded.js';
import { gaussian, seeded } from '../support/matrices.js';

interface Case {
  readonly a: Dense;
  readonly b?: Dense;
  readonly setting?: 'small blocks' | 'split' | 'threads' | 'BLAS';
  /** Whether the values are right only beside the largest. */
  readonly deficient?: boolean;
}

const graded = (width: 1 | 2, least: number) => grade(gaussian(30, 21, width), 'columns', 'shuffled', least);

export const CASES: Record<string, Case> = {
  empty: { a: zeros(3, 0, 1) },
  'fewer columns than ranks': { a: gaussian(4, 2, 1) },
  'three columns': { a: gaussian(3, 3, 2), b: gaussian(3, 3, 2, 2) },
  real: { a: gaussian(40, 33, 1) },
  complex: { a: gaussian(17, 17, 2), setting: 'small blocks' },
  graded: { a: graded(1, 1e-30), setting: 'small blocks' },
  'graded beyond the squares': { a: scaled(graded(2, 1e-280), 1e150) },
  zero: { a: zeros(6, 5, 1), deficient: true },
  ones: { a: fromEntries(12, 12, 2, () => 1), deficient: true },
  'low rank': { a: wholeNumbers(20, 14, 1, seeded(1), 3), deficient: true },
  'split messages': { a: gaussian(20, 13, 1), setting: 'split' },
  'a pair': { a: gaussian(30, 25, 1), b: gaussian(27, 25, 1, 2) },
  'a graded complex pair': {
    a: graded(2, 1e-20),
    b: grade(gaussian(40, 21, 2, 2), 'columns', 'falling', 1e-8),
    setting: 'small blocks',
  },
  'on threads': { a: gaussian(60, 50, 1), setting: 'threads' },
  'on a native BLAS': { a: gaussian(120, 110, 1), setting: 'BLAS' },
};
