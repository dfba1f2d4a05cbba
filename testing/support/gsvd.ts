import { norm1, product } from '../matgen/blas.js';
import { adjoint, type Dense } from '../matgen/dense.js';
import { gsvdMiddle } from '../matgen/middle-factors.js';
import { expectNear, expectOrthonormal } from './matrices.js';
import { blank, type Given, type Result, run } from './run.js';

/** The arguments of any of the GSVD routines. `jobs` has a letter for each of U, V and Q. */
export function gsvdArguments(a: Dense, b: Dense, jobs: string = 'UVQ'): Given {
  const [m, p, n] = [a.rows, b.rows, a.cols];
  const tolerance = (x: Dense) => Math.max(x.rows, n) * Number.EPSILON * norm1(x);
  const given: Given = { m, p, n, a, b, tola: tolerance(a), tolb: tolerance(b) };
  Object.entries({ u: m, v: p, q: n }).forEach(([name, order], at) => {
    given[`job${name}`] = jobs[at];
    given[name] = jobs[at] === 'N' ? blank(0, 0, a.width) : blank(order, order, a.width);
  });
  return given;
}

/** Runs ggsvp3 and then `finish`, which is tgsja or tgcsd with its first letter. The result is as ggsvd3's. */
export function runInStages(finish: string, a: Dense, b: Dense, jobs: string = 'UVQ'): Result {
  const given = gsvdArguments(a, b, jobs);
  const { matrices, ints } = run(`${finish[0]}ggsvp3`, given, ['tau']);
  const result = run(finish, { ...given, ...matrices, k: ints.k[0], l: ints.l[0] });
  return { ...result, ints: { ...ints, ...result.ints } };
}

/** Checks each residual beside its own matrix's norm, the factors, and the form of α and β. */
export function expectGsvd(a: Dense, b: Dense, { info, matrices, floats, ints }: Result): void {
  const [[k], [l], { alpha, beta }, { u, v, q }] = [ints.k, ints.l, floats, matrices];
  expect(info).toBe(0);
  expectOrthonormal(u, v, q);
  const { c, s, r } = gsvdMiddle({ a: matrices.a, b: matrices.b, k, l, alpha, beta });
  expectNear(product(u, c, r, adjoint(q)), a);
  expectNear(product(v, s, r, adjoint(q)), b);
  alpha.forEach((value, i) => {
    if (i < k || i >= k + l || i >= a.rows) expect([value, beta[i]]).toEqual([+(i < k), +(i >= k && i < k + l)]);
    else expect(value >= 0 && beta[i] >= 0 && Math.abs(Math.hypot(value, beta[i]) - 1) < 1e-15).toBe(true);
  });
}
