// Finds out whether a library is a BLAS that we can call, without a call that could crash if it is not.
import type { Library } from './library.js';

const IN_ALL_PRECISIONS = 'gemm gemv trsm trmm trsv trmv symm syrk syr2k axpy scal';
const REAL = 'ger symv syr syr2 rot';
const COMPLEX = 'gerc geru hemv her her2 hemm herk her2k';

const named = (letters: string, stems: string): string[] =>
  stems.split(' ').flatMap((stem) => [...letters].map((letter) => letter + stem));

const WIDE_INTEGERS = 'it has 64-bit integers (ILP64), and one with 32-bit integers is needed';

/** [1 3; 2 4]·[5 7; 6 8]. The integers are right for either size. */
function multiplies(library: Library): boolean {
  const data = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8, 0, 0, 0, 0);
  const [a, no, two] = [library.address(data), library.letter('N'), library.integer(2)];
  const [one, zero] = [library.double(1), library.double(0)];
  library.routine('dgemm', 15)(no, no, two, two, two, one, a, two, a + 32, two, zero, a + 64, two, 1, 1);
  return [23, 34, 31, 46].every((entry, i) => data[8 + i] === entry);
}

/** The length is 1 in 32 bits, and negative in 64, which makes an inner product zero. */
function hasNarrowIntegers(library: Library): boolean {
  const [x, step] = [library.double(3), library.integer(1)];
  return library.routine('ddot', 5, 'double')(library.integer(1, -1), x, step, x, step) === 9;
}

/** Why the library cannot serve, if it cannot. */
export function objection(library: Library): string | undefined {
  if (!library.has('dgemm_')) {
    const hasWideNames = ['dgemm_64_', 'dgemm64_', 'dgemm_64', 'scipy_dgemm_64_'].some((name) => library.has(name));
    return hasWideNames ? WIDE_INTEGERS : 'it is not a BLAS: it has no dgemm_';
  }
  if (!Number.isSafeInteger(library.integer(0))) return 'addresses on this system do not fit a number';
  if (!multiplies(library)) return 'it is not a working BLAS: its dgemm_ gets a 2×2 product wrong';
  if (library.has('ddot_') && !hasNarrowIntegers(library)) return WIDE_INTEGERS;
  const needed = ['ddot', ...named('dzsc', IN_ALL_PRECISIONS), ...named('ds', REAL), ...named('zc', COMPLEX)];
  const missing = needed.find((name) => !library.has(`${name}_`));
  return missing && `it is not a whole BLAS: it has no ${missing}_`;
}
