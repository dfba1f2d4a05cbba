// LAPACK's input files for the paths CSD, GSV and SVD. docs/testing.md describes the format.
import type { Iseed } from '../matgen/dlarnd.js';
import { BIDIAGONAL_TYPES } from './bidiagonal-types.js';
import { CSD_TYPES } from './dckcsd.js';
import { GSV_TYPES } from './dckgsv.js';
import { Records, decode } from './records.js';

const PATHS = {
  CSD: { dimensions: ['M', 'P', 'Q'], types: CSD_TYPES.length },
  GSV: { dimensions: ['M', 'P', 'N'], types: GSV_TYPES.length },
  SVD: { dimensions: ['M', 'N'], types: BIDIAGONAL_TYPES.length },
};

export type Path = keyof typeof PATHS;

export interface Input {
  path: Path;
  /** The names of the dimensions, and their values in each problem. */
  dimensions: string[];
  sizes: number[][];
  /** For the SVD, the number of right-hand sides in each set of parameters. */
  nrhs: number[];
  threshold: number;
  test: { routines: boolean; drivers: boolean; errorExits: boolean };
  iseed: Iseed;
  /** Whether each run starts again from `iseed`, or goes on from where the last one ended. */
  reseed: boolean;
  /** The matrix types that each of the last lines asks for. */
  requests: number[][];
}

const MOST_VALUES = 1000;
const LARGEST_ORDER = 2000;

/** A path is known by the first three letters of a line. */
function pathOf(line: string): string {
  return line
    .slice(0, 3)
    .toUpperCase()
    .replace(/^[DZ]BD$/, 'SVD');
}

function readPath(records: Records): Path {
  const expected = 'a title that starts with CSD, GSV or SVD, the paths that have a driver here';
  const title = records.line(expected);
  const path = pathOf(title);
  return Object.hasOwn(PATHS, path) ? (path as Path) : records.fail(expected, title);
}

function readSizes(records: Records, path: Path): number[][] {
  const count = records.integer('the number of sizes', 1, MOST_VALUES);
  const sizes: number[][] = Array.from({ length: count }, () => []);
  for (const name of PATHS[path].dimensions) {
    const most = (i: number) => (path === 'CSD' && name !== 'M' ? sizes[i][0] : LARGEST_ORDER);
    records.integers(`a value of ${name}`, count, (i) => [0, most(i)]).forEach((value, i) => sizes[i].push(value));
  }
  return sizes;
}

/** The block sizes are read and dropped: `configure` does their job. */
function readRightSides(records: Records): number[] {
  const count = records.integer('the number of sets of parameters', 1, MOST_VALUES);
  const read = (name: string) => records.integers(`a value of ${name}`, count, () => [0, LARGEST_ORDER]);
  ['NB', 'NBMIN', 'NX'].forEach(read);
  return read('NRHS');
}

function readSeed(records: Records): Pick<Input, 'iseed' | 'reseed'> {
  const code = records.integer('the code for the seed', 0, 2);
  const [a, b, c, d] = code === 2 ? records.integers('a part of the seed', 4, () => [0, 4095]) : [0, 0, 0, 1];
  return { iseed: [a, b, c, d | 1], reseed: code === 0 };
}

/** `SVD 16`, or `SVD` alone, asks for every type; a smaller count is followed by a line that lists them. */
function readRequest(records: Records, path: Path): number[] {
  const { types } = PATHS[path];
  const expected = `${path} and the number of matrix types, as in "${path} ${types}"`;
  const line = records.line(expected);
  const match = /^...(?:[\s,]*(\d+)(?:[\s,;/]|$)|$)/.exec(line);
  if (pathOf(line) !== path || !match) records.fail(expected, line);
  const count = Number(match[1] ?? types);
  if (count >= types) return Array.from({ length: types }, (_, i) => i + 1);
  return [...new Set(records.integers('a matrix type', count, () => [1, types]))].sort((a, b) => a - b);
}

/** Throws an `InputError` at the first fault. */
export function readInput(bytes: Uint8Array): Input {
  const records = new Records(decode(bytes));
  const path = readPath(records);
  const svd = path === 'SVD';
  const sizes = readSizes(records, path);
  const nrhs = svd ? readRightSides(records) : [];
  const threshold = records.real('the threshold');
  const test = {
    routines: !svd || records.logical('whether to test the routines'),
    drivers: svd && records.logical('whether to test the drivers'),
    errorExits: records.logical('whether to test the error exits'),
  };
  const seed = readSeed(records);
  const requests = [readRequest(records, path)];
  while (!records.atEnd) requests.push(readRequest(records, path));
  return { path, dimensions: PATHS[path].dimensions, sizes, nrhs, threshold, test, ...seed, requests };
}
