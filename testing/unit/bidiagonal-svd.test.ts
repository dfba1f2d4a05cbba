import fc from 'fast-check';
import * as secular from '../../lib/primitives/divide/secular.js';
import * as qd from '../../lib/svd/dqds.js';
import * as sweeps from '../../lib/svd/sweeps.js';
import { dsvdch } from '../drivers/dsvdch.js';
import { product } from '../matgen/blas.js';
import { adjoint, identity, zeros } from '../matgen/dense.js';
import { bidiagonal } from '../matgen/middle-factors.js';
import { expandCompact } from '../support/compact-svd.js';
import { expectNear, expectValues, gaussian } from '../support/matrices.js';
import { diag } from '../support/pairs.js';
import { precise, preciseSingularValues } from '../support/precise.js';
import { expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';
import { expectSvd, SINGULAR_BAND, withoutQrIteration } from '../support/svd.js';

/** The matrix whose entries d₀, e₀, d₁, … are `entry(0)`, `entry(1)`, `entry(2)`, … */
function chain(n, entry, uplo = 'U') {
  const list = (length, first) => Float64Array.from({ length }, (_, i) => entry(2 * i + first));
  return { uplo, n, d: list(n, 0), e: list(n - 1, 1) };
}

const noise = gaussian(1000, 1, 1).data;
const dense = ({ uplo, d, e }, width = 1) => bidiagonal(uplo, d, e, width);

/** Each gives entry p of a matrix of order n from a Gaussian x. */
const KINDS = {
  random: (x) => x,
  falling: (x, p, n) => x * 1e-40 ** (p / n),
  rising: (x, p, n) => x * 1e-40 ** (2 - p / n),
  valley: (x, p, n) => x * 1e40 ** Math.abs(p / n - 1),
  wild: (x, p) => x * 10 ** (6 * noise[999 - p]),
  holed: (x) => (Math.abs(x) < 0.3 ? 0 : x),
  'nearly singular': (x, p) => (p % 2 ? 4 : 1),
  equal: (x, p) => (p % 2 ? 1e-16 * x : 1),
  'nearly equal': (x, p) => (p % 2 ? 1e-13 * x : 1 + 1e-13 * x),
  glued: (x, p) => (p % 22 === 21 ? 1e-9 : p % 2 ? 1 : 1 + Math.abs((p % 22) / 2 - 5)),
  huge: (x) => 1e300 * x,
  tiny: (x) => 1e-300 * x,
  zero: () => 0,
};
const ofKind = (kind, n, uplo, seed = 0) => chain(n, (p) => KINDS[kind](noise[p + seed], p, n), uplo);
const bands = (max) =>
  fc
    .tuple(fc.constantFrom(...Object.keys(KINDS)), fc.nat(max), fc.constantFrom('U', 'L'), fc.nat(500))
    .map((choices) => ofKind(...choices));

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const routine = named('dbdsqr');
  const withFactors = (b, u = zeros(0, b.n, width), vt = zeros(b.n, 0, width), c = zeros(b.n, 0, width)) => ({
    ...b,
    nru: u.rows,
    ncvt: vt.cols,
    ncc: c.cols,
    u,
    vt,
    c,
  });
  const withIdentities = (b) => withFactors(b, identity(b.n, width), identity(b.n, width));

  function iterate(given) {
    const { info, matrices, floats } = run(routine, given);
    expect([info, ...floats.e]).toEqual([0, ...given.e.map(() => 0)]);
    return { ...matrices, s: floats.d };
  }

  onEverySetting(() => {
    test('bdsqr finds each value to high relative accuracy, and updates U, Vᴴ and C', () => {
      const property = fc.property(bands(14), fc.nat(3), fc.nat(3), fc.nat(3), (b, nru, ncvt, ncc) => {
        const svd = iterate(withIdentities(b));
        expectSvd(dense(b, width), svd);
        const [u, vt, c] = [gaussian(nru, b.n, width), gaussian(b.n, ncvt, width), gaussian(b.n, ncc, width)];
        const updated = iterate(withFactors(b, u, vt, c));
        expectNear(updated.u, product(u, svd.u));
        expectNear(updated.vt, product(svd.vt, vt));
        expectNear(updated.c, product(adjoint(svd.u), c));
        for (const { s } of [svd, iterate(withFactors(b))]) expect(dsvdch(b.d, b.e, s, 20)).toBe(true);
      });
      fc.assert(property, { seed: 3 + width, numRuns: 20 });
    });
  });

  test('a zero value is +0', () => {
    const b = { uplo: 'U', n: 10, d: SINGULAR_BAND.d, e: SINGULAR_BAND.e };
    for (const { s } of [iterate(withIdentities(b)), iterate(withFactors(b))]) {
      expectValues([s[0]], [SINGULAR_BAND.largest], 1e-15);
      expect(s[9]).toBe(0);
    }
  });

  test('a failure is counted in info, and leaves an equivalent matrix', () => {
    const b = ofKind('random', 5, 'U');
    const { info, floats } = withoutQrIteration(() => runOnce(routine, withIdentities(b)));
    expect([info, floats.d, floats.e]).toEqual([4, b.d, b.e]);
  });

  test('bad arguments are refused', () => {
    expectRefusals(routine, withFactors(ofKind('random', 3, 'L'), ...Array(3).fill(identity(3, width))));
  });

  if (width === 2) return;

  test.each(Object.keys(KINDS))('%s, of order 150: the values agree with Sturm counts', (kind) => {
    const b = ofKind(kind, 150, 'U');
    for (const given of [withFactors(b), withFactors(b, zeros(1, b.n, 1))]) {
      expect(dsvdch(b.d, b.e, runOnce(routine, given).floats.d, 10)).toBe(true);
    }
  });

  test.each([
    ['falling', 1],
    ['rising', -1],
  ])('a %s matrix is chased toward its small end, without a shift', (kind, step) => {
    const sweep = jest.spyOn(sweeps, 'zeroShiftSweep');
    const b = ofKind(kind, 12, 'U');
    expectValues(iterate(withIdentities(b)).s, preciseSingularValues(precise(dense(b), 700)), 3e-15);
    expect(sweep.mock.calls[0][0].step).toBe(step);
  });

  test('values alone come from dqds', () => {
    const b = ofKind('wild', 12, 'L');
    const { s } = withoutQrIteration(() => iterate(withFactors(b)));
    expectValues(s, preciseSingularValues(precise(dense(b), 700)), 3e-15);
  });

  test('values from 1e300 down to 1e-300, too far apart for the squares of dqds', () => {
    const b = chain(7, (p) => 10 ** (300 - 50 * p));
    for (const given of [withFactors(b), withIdentities(b)]) expectValues(iterate(given).s, b.d, 1e-15);
  });
});

describe('dbdsdc', () => {
  const job = (b, compq) => {
    const order = compq === 'I' ? b.n : 0;
    return { ...b, compq, u: blank(order, order, 1), vt: blank(order, order, 1) };
  };

  function divide(b, compq, call = run) {
    const { info, matrices, floats, ints } = call('dbdsdc', job(b, compq));
    expect(info).toBe(0);
    if (compq !== 'P') return { ...matrices, s: floats.d };
    const factors = expandCompact(b.n, floats.q, ints.iq);
    const [u, v] = b.uplo === 'U' ? factors : factors.reverse();
    return { u, s: floats.d, vt: adjoint(v) };
  }

  onEverySetting(() => {
    test('holds on every kind, and has the same values without vectors', () => {
      const property = fc.property(bands(45), (b) => {
        const svd = divide(b, 'I');
        expectSvd(dense(b), svd);
        expectValues(divide(b, 'N').s, svd.s, 1e-14, svd.s[0]);
      });
      fc.assert(property, { seed: 4, numRuns: 25 });
    });
  });

  test('the compact form expands to the vectors', () => {
    const orders = [0, 1, 2, 25, 26, 51, 52, 103].map((n) => [ofKind('random', n, 'U')]);
    const kinds = Object.keys(KINDS).map((kind) => [ofKind(kind, 55, 'L')]);
    for (const [b] of [...orders, ...kinds]) expectSvd(dense(b), divide(b, 'P'));
  });

  test.each(['equal', 'nearly equal', 'glued'])('hundreds of %s values need no fall back', (kind) => {
    const solve = jest.spyOn(secular, 'solveSecular');
    const b = ofKind(kind, 220, 'U');
    const { u, s, vt } = divide(b, 'I', runOnce);
    expectSvd(dense(b), { u, s, vt });
    // LAPACK's ratio allows thousands of ε here, and would miss roots that were accepted too early.
    expectValues(product(u, diag(s, 1), vt).data, dense(b).data, 1e-14, s[0]);
    expect(solve.mock.results.map(({ value }) => value !== undefined)).toEqual(Array(15).fill(true));
  });

  test('merges so large that series stand for their distant poles', () => {
    const b = chain(600, () => 1);
    const { u, s, vt } = divide(b, 'I', runOnce);
    const exact = s.map((_, i) => 2 * Math.cos(((i + 1) * Math.PI) / (2 * b.n + 1)));
    expectValues(s, exact, 4e-15, 1);
    // Products with a few vectors test the factors at a fraction of the cost.
    const x = adjoint(gaussian(b.n, 2, 1));
    expectValues(product(x, u, diag(s, 1), vt).data, product(x, dense(b)).data, 1e-13, 1);
    for (const q of [u, vt]) expectValues(product(x, q, adjoint(q)).data, x.data, 1e-13, 1);
  });

  test('QR iteration takes over from a failure, and its own reaches the caller', () => {
    const b = ofKind('random', 30, 'L');
    const { s } = divide(b, 'N');
    jest.spyOn(secular, 'solveSecular').mockReturnValue(undefined);
    jest.spyOn(qd, 'dqds').mockReturnValue(false);
    expectSvd(dense(b), divide(b, 'I'));
    expectValues(divide(b, 'N').s, s, 1e-14);
    const infos = withoutQrIteration(() => [...'NIP'].map((compq) => runOnce('dbdsdc', job(b, compq)).info));
    expect(infos).toEqual([29, 29, 1]);
  });

  test('bad arguments are refused', () => {
    for (const compq of 'NIP') expectRefusals('dbdsdc', job(ofKind('random', 30, 'U'), compq));
  });
});
