import fc from 'fast-check';
import * as secular from '../../lib/primitives/divide/secular.js';
import * as execution from '../../lib/kernels/execution.js';
import * as qd from '../../lib/svd/dqds.js';
import { copy, product } from '../matgen/blas.js';
import { adjoint, block, directSum, fromEntries, get, scaled, zeros } from '../matgen/dense.js';
import { bidiagonal } from '../matgen/middle-factors.js';
import { expectNear, expectOrthonormal, expectValues, gaussian } from '../support/matrices.js';
import { diag } from '../support/pairs.js';
import { expectLeastWork, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { expectSvd, withoutQrIteration } from '../support/svd.js';

const size = fc.nat(13);
const magnitude = fc.constantFrom(1, 1e300, 1e-300);
const JOBS = [...'ASON'].flatMap((jobu) => [...'ASON'].map((jobvt) => jobu + jobvt)).filter((jobs) => jobs !== 'OO');

/** The arguments of gesvd and gesdd, for gesvd's two jobs. */
function driverArguments(a, [jobu, jobvt]) {
  const { rows: m, cols: n, width } = a;
  const count = (job, all) => ({ A: all, S: Math.min(m, n) })[job] ?? 0;
  const [u, vt] = [blank('AS'.includes(jobu) ? m : 0, count(jobu, m), width), blank(count(jobvt, n), n, width)];
  return { jobu, jobvt, jobz: jobvt === 'O' ? jobvt : jobu, m, n, a, u, vt };
}

/** Runs a driver, and fetches each factor from where its job puts it. */
function decompose(routine, a, jobs, call = run) {
  const { info, matrices, floats } = call(routine, driverArguments(a, jobs));
  expect(info).toBe(0);
  const k = floats.s.length;
  const u = jobs[0] === 'O' ? block(matrices.a, 0, 0, a.rows, k) : matrices.u;
  return { u, s: floats.s, vt: jobs[1] === 'O' ? block(matrices.a, 0, 0, k, a.cols) : matrices.vt };
}

/** A factor that comes alone must be one of the pair that the same routine gives. */
function expectJobs(routine, a, jobs) {
  const { u, s, vt } = decompose(routine, a, jobs);
  const both = decompose(routine, a, 'SS', runOnce);
  expectValues(s, both.s, 1e-14, s[0]);
  expectSvd(a, { u: jobs[0] === 'N' ? both.u : u, s, vt: jobs[1] === 'N' ? both.vt : vt });
}

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const [gebrd, orgbr, ormbr, gesvd, gesdd] = ['dgebrd', 'dorgbr', 'dormbr', 'dgesvd', 'dgesdd'].map(named);
  const padded = (a, rows, cols) =>
    fromEntries(rows, cols, width, (i, j) => (i < a.rows && j < a.cols ? get(a, i, j) : 0));
  const gesddJobs = (a) => ['AA', 'SS', 'NN', a.rows < a.cols ? 'SO' : 'OS'];

  onEverySetting(() => {
    test('gebrd gives A = Q·B·Pᴴ, orgbr forms Q and Pᴴ, and ormbr multiplies by them', () => {
      const property = fc.property(size, size, size, magnitude, (m, n, other, factor) => {
        const a = scaled(gaussian(m, n, width, other), factor);
        const { matrices, floats } = run(gebrd, { m, n, a });
        const k = Math.min(m, n);
        const stored = { Q: { vect: 'Q', k: n, tau: floats.tauq }, P: { vect: 'P', k: m, tau: floats.taup } };
        const form = (vect, m, n) => run(orgbr, { ...stored[vect], m, n, a: padded(matrices.a, m, n) }).matrices.a;
        const [q, pt] = [form('Q', m, m), form('P', n, n)];
        expectOrthonormal(q, pt);
        expectNear(form('Q', m, k), block(q, 0, 0, m, k));
        expectNear(form('P', k, n), block(pt, 0, 0, k, n));
        const b = bidiagonal(m < n ? 'L' : 'U', floats.d, floats.e, width);
        expectNear(product(q, directSum(b, zeros(m - k, n - k, width)), pt), a);
        for (const [vect, whole] of Object.entries({ Q: q, P: adjoint(pt) })) {
          for (const [trans, op] of Object.entries({ N: whole, [width === 1 ? 'T' : 'C']: adjoint(whole) })) {
            const times = (side, c) =>
              run(ormbr, { ...stored[vect], side, trans, m: c.rows, n: c.cols, a: matrices.a, c }).matrices.c;
            const c = gaussian(op.rows, other, width);
            expectNear(times('L', c), product(op, c));
            expectNear(times('R', adjoint(c)), product(adjoint(c), op));
          }
        }
      });
      fc.assert(property, { seed: 7, numRuns: 12 });
    });

    test.each([
      [5, 5],
      [7, 6],
      [6, 7],
      [9, 4],
      [4, 9],
    ])('every job of gesvd and gesdd, %d×%d', (m, n) => {
      const a = gaussian(m, n, width);
      for (const jobs of JOBS) expectJobs(gesvd, a, jobs);
      for (const jobs of gesddJobs(a)) expectJobs(gesdd, a, jobs);
    });

    test('any shape, rank and scale', () => {
      const side = fc.oneof(fc.nat(2), fc.nat(26));
      const property = fc.property(side, side, side, magnitude, fc.nat(), (m, n, r, factor, choice) => {
        const a = scaled(product(gaussian(m, r, width, 2), gaussian(r, n, width, 3)), factor);
        expectJobs(gesvd, a, JOBS[choice % 15]);
        expectJobs(gesdd, a, gesddJobs(a)[choice % 4]);
      });
      fc.assert(property, { seed: 8, numRuns: 20 });
    });

    test('graded columns, whose squares leave the range of doubles', () => {
      const x = gaussian(12, 9, width);
      for (const exponent of [(j) => 300 - 75 * j, (j) => 75 * j - 300]) {
        const a = { ...x, data: x.data.map((entry, at) => entry * 10 ** exponent(Math.floor(at / (12 * width)))) };
        for (const routine of [gesvd, gesdd]) expectSvd(a, decompose(routine, a, 'SS', runOnce));
      }
    });
  });

  test('gesdd falls back to QR iteration', () => {
    const solve = jest.spyOn(secular, 'solveSecular').mockReturnValue(undefined);
    const values = jest.spyOn(qd, 'dqds').mockReturnValue(false);
    for (const n of [24, 27]) for (const jobs of ['AA', 'NN']) expectJobs(gesdd, gaussian(24, n, width), jobs);
    expect(solve).toHaveBeenCalled();
    expect(values).toHaveBeenCalled();
  });

  test.each([
    [24, 22],
    [22, 24],
    [9, 4],
    [4, 9],
  ])('a failure of QR iteration reaches the caller, %d×%d', (m, n) => {
    const [a, k] = [gaussian(m, n, width), Math.min(m, n)];
    const [divided, { info, matrices, floats }] = withoutQrIteration(() =>
      [gesdd, gesvd].map((routine) => runOnce(routine, driverArguments(a, 'SS'))),
    );
    expect([divided.info, info]).toEqual([k - 1, k - 1]);
    const b = bidiagonal(m < n ? 'L' : 'U', floats.s, floats.rwork ?? floats.work.subarray(1), width);
    expectNear(product(matrices.u, b, matrices.vt), a);
  });

  test('bad arguments are refused, and the least workspace is enough', () => {
    const a = gaussian(4, 3, width);
    const { matrices, floats } = runOnce(gebrd, { m: 4, n: 3, a });
    const stored = { vect: 'Q', m: 4, n: 3, k: 3, a: matrices.a, tau: floats.tauq };
    const cases = [
      [gebrd, { m: 4, n: 3, a }, 4],
      [orgbr, stored, 3, { a: width }],
      [ormbr, { ...stored, side: 'L', trans: 'N', c: a }, 3, { a: width }],
      [gesvd, driverArguments(a, 'AA'), width === 1 ? 15 : 10],
      [gesdd, driverArguments(a, 'AA'), width === 1 ? 48 : 10],
    ];
    for (const [routine, given, least, read] of cases) {
      expectRefusals(routine, given, read);
      expectLeastWork(routine, given, least);
    }
  });
});

describe('a thin SVD takes O(m·n) memory', () => {
  useSettings({ kernels: 'simd' });

  test.each([
    ['dgesdd', 100_000, 50],
    ['dgesvd', 50, 10_000],
  ])('%s, %d×%d', (routine, m, n) => {
    const reserve = jest.spyOn(execution, 'withWorkspace');
    const a = zeros(m, n, 1);
    for (let at = 0; at < m * n; at++) a.data[at] = ((at * at) % 10_007) - 5003;
    const { u, s, vt } = decompose(routine, a, 'SS', runOnce);
    const [[, operands, scratch]] = reserve.mock.calls;
    expect(operands + scratch).toBeLessThan(5 * m * n);
    const corner = (x, rows, cols) => copy(x, rows, cols, x.rows - rows, x.cols - cols);
    expectNear(product(corner(u, 50, 50), diag(s, 1), corner(vt, 50, 50)), corner(a, 50, 50));
  });
});
