// Inputs and checks that the tests of the Jacobi methods for pairs share.
import { product } from '../matgen/blas.js';
import { diagonal, type Dense, type Width } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { seeded } from './matrices.js';

export const diag = (values: ArrayLike<number>, width: Width): Dense =>
  diagonal(values.length, values.length, width, (i) => values[i]);

export const unitary = (n: number, width: Width, seed: number): Dense => dlaror(n, width, seeded(seed));

/** n numbers that fall from 1 to `last` by a fixed ratio. */
export const geometric = (n: number, last: number): number[] =>
  Array.from({ length: n }, (_, i) => last ** (i / Math.max(1, n - 1)));

/** The same numbers, in an order that neither rises nor falls. */
export const shuffled = (values: number[]): number[] => [
  ...values.filter((_, i) => i % 3 === 1),
  ...values.filter((_, i) => i % 3 !== 1).reverse(),
];

/** A square matrix with these singular values. */
export const withValues = (values: number[], width: Width, seed: number = 1): Dense =>
  product(unitary(values.length, width, seed), diag(values, width), unitary(values.length, width, seed + 100));
