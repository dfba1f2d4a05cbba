// The outputs of the two-sided methods and of the SVDs of products, and the checks that their tests share.
import { product } from '../matgen/blas.js';
import { block, type Dense, type Width } from '../matgen/dense.js';
import { expectNear, expectOrthonormal } from './matrices.js';
import { diag } from './pairs.js';
import { blank, type Given, type Result } from './run.js';

/** The vectors of length `all` that a job asks for. */
export const wanted = (job: string, all: number, other: number): number =>
  job === 'N' ? 0 : job === 'S' ? Math.min(all, other) : all;

/** The sizes, the jobs and the blank factors, for the SVD of an m×n matrix. */
export function svdOutputs(m: number, n: number, width: Width, [jobu, jobvt]: string = 'SS'): Given {
  return { m, n, jobu, jobvt, u: blank(m, wanted(jobu, m, n), width), vt: blank(wanted(jobvt, n, m), n, width) };
}

/** Checks as much of the SVD of a as was asked for, with the residual against `scale`. Returns the values. */
export function expectSvdOf({ info, floats: { s }, matrices: { u, vt } }: Result, a: Dense, scale = a): Float64Array {
  expect(info).toBe(0);
  expect(s.every((value, i) => value >= (s[i + 1] ?? 0) && !Object.is(value, -0))).toBe(true);
  expectOrthonormal(u, vt);
  if (u.cols > 0 && vt.rows > 0) {
    const [left, right] = [block(u, 0, 0, a.rows, s.length), block(vt, 0, 0, s.length, a.cols)];
    expectNear(product(left, diag(s, a.width), right), a, scale);
  }
  return s;
}
