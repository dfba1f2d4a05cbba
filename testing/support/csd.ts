import { norm1, product } from '../matgen/blas.js';
import { block, type Dense, directSum, fromEntries, get, identity, minus, scaled } from '../matgen/dense.js';
import { csdMiddle } from '../matgen/middle-factors.js';
import { expectNear, expectOrthonormal } from './matrices.js';
import { blank, type Given, type Result } from './run.js';

export interface CsdOptions {
  /** Y or N for each of U1, U2, V1T and V2T. */
  jobs?: string;
  trans?: string;
  signs?: string;
}

/** A matrix as `trans` has it stored, or back. */
export const stored = (a: Dense, trans: string = 'N'): Dense =>
  trans === 'T' ? fromEntries(a.cols, a.rows, a.width, (i, j) => get(a, j, i)) : a;

/** The arguments of any of the CSD routines, for x split after p rows and q columns. */
export function csdArguments(x: Dense, p: number, q: number, options: CsdOptions = {}): Given {
  const { jobs = 'YYYY', trans = 'N', signs = 'D' } = options;
  const m = x.rows;
  const given: Given = { trans, signs, m, p, q };
  given.x11 = stored(block(x, 0, 0, p, q), trans);
  given.x21 = stored(block(x, p, 0, m - p, q), trans);
  given.x12 = stored(block(x, 0, q, p, x.cols - q), trans);
  given.x22 = stored(block(x, p, q, m - p, x.cols - q), trans);
  Object.entries({ u1: p, u2: m - p, v1t: q, v2t: m - q }).forEach(([name, order], at) => {
    given[`job${name}`] = jobs[at];
    given[name] = jobs[at] === 'Y' ? blank(order, order, x.width) : blank(0, 0, x.width);
  });
  return given;
}

/** Multiplies out a CSD with all its factors, or without V2T the left block column. */
export function multiplyOut({ matrices, floats }: Result, { trans, signs }: CsdOptions = {}): Dense {
  const [u1, u2, v1t, v2t] = ['u1', 'u2', 'v1t', 'v2t'].map((name) => stored(matrices[name], trans));
  const [m, width] = [u1.rows + u2.rows, u1.width];
  const twoByOne = v2t.data === undefined;
  expectOrthonormal(u1, u2, v1t, ...(twoByOne ? [] : [v2t]));
  const middle = csdMiddle(m, u1.rows, v1t.rows, width, floats.theta);
  if (twoByOne) return product(directSum(u1, u2), block(middle, 0, 0, m, v1t.rows), v1t);
  const sign = signs === 'O' ? -1 : 1;
  return product(directSum(u1, scaled(u2, sign)), middle, directSum(v1t, scaled(v2t, sign)));
}

/** Checks the factors and the order of the angles, and that the residual is at rounding level, or below `noise`. */
export function expectCsd(x: Dense, result: Result, options: CsdOptions & { noise?: number } = {}): void {
  const { theta } = result.floats;
  expect(result.info).toBe(0);
  expect(theta.every((angle, i) => angle >= (theta[i - 1] ?? 0) && angle <= Math.PI / 2)).toBe(true);
  const computed = multiplyOut(result, options);
  const exact = block(x, 0, 0, x.rows, computed.cols);
  if (options.noise) expect(norm1(minus(computed, exact))).toBeLessThan(options.noise);
  else expectNear(computed, exact, identity(1, 1));
}
