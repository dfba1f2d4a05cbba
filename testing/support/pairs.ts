// Inputs and checks that the tests of the Jacobi methods for pairs share.
import { norm1, product } from '../matgen/blas.js';
import { adjoint, diagonal, scaled, type Dense, type Width } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { expectNear, expectOrthonormal, seeded } from './matrices.js';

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

/** 1, −1, 1, …. */
export const alternating = (n: number): number[] => Array.from({ length: n }, (_, j) => (-1) ** j);

/** Xᴴ·A·X. */
export const congruent = (a: Dense, x: Dense): Dense => product(adjoint(x), a, x);

export const graded = (a: Dense, factors: number[]): Dense => congruent(a, diag(factors, a.width));

export const withEigenvalues = (values: number[], width: Width): Dense =>
  congruent(diag(values, width), unitary(values.length, width, 1));

/** Checks Vᴴ·B·V = diag(signs), beside the sizes of its factors. */
function expectBOrthonormal(b: Dense, v: Dense, signs: ArrayLike<number>): void {
  expectNear(congruent(b, v), diag(signs, v.width), scaled(b, norm1(v) ** 2));
}

/** Checks A·V = B·V·diag(values), and Vᴴ·B·V = I or diag(signs). */
export function expectEigenpairs(a: Dense, b: Dense, values: Float64Array, v: Dense, signs?: ArrayLike<number>): void {
  const unit = scaled(v, 1 / norm1(v));
  expectNear(product(b, unit, diag(values, a.width)), product(a, unit), a);
  expectBOrthonormal(b, v, signs ?? values.map(() => 1));
}

/** Checks G·V = U·diag(s), Uᴴ·U = I and Vᴴ·J·V = J, and that the values of each sign fall. */
export function expectHsvd(g: Dense, signs: number[], u: Dense, s: Float64Array, v: Dense): void {
  expectNear(product(u, diag(s, g.width)), product(g, v), scaled(g, norm1(v)));
  expectOrthonormal(u);
  expectBOrthonormal(diag(signs, g.width), v, signs);
  for (const sign of [1, -1]) {
    const values = s.filter((_, j) => signs[j] === sign);
    expect(values).toEqual(values.map(Math.abs).sort().reverse());
  }
}
