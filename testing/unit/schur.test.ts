// The stages of the nonsymmetric eigenproblems, chained as a caller would.
import fc from 'fast-check';
import { norm1, product } from '../matgen/blas.js';
import { adjoint, fromEntries, get, identity, parts, scaled } from '../matgen/dense.js';
import { eigenvaluesOf, KINDS } from '../support/eigenpairs.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, upperTriangle } from '../support/matrices.js';
import { neverDeflate } from '../support/never-deflate.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';

const kind = fc.constantFrom('gaussian', 'sparse', 'low rank', 'cyclic shift', 'Jordan blocks in disguise', 'zero');
const size = fc.integer({ min: 0, max: 11 });
const magnitude = fc.constantFrom(1, 1e300, 1e-300);
const sample = { seed: 3, numRuns: 15 };

const real = (a, i, j) => parts(get(a, i, j))[0];
/** A matrix with `filler` below its k-th subdiagonal. */
const filledBelow = (a, k, filler) =>
  fromEntries(a.rows, a.cols, a.width, (i, j) => (i > j + k ? filler : get(a, i, j)));
const expectZeroBelow = (a, k) => expect(a.data.map(Math.abs)).toEqual(filledBelow(a, k, 0).data.map(Math.abs));

/** Checks that S, or S and P, are in standard Schur form, with these eigenvalues. */
function expectSchurForm(values, s, p) {
  expectZeroBelow(s, s.width === 1 ? 1 : 0);
  if (p) expectZeroBelow(p, 0);
  for (let k = 0; k < s.rows; k++) {
    const { alpha, beta } = values[k];
    if (k + 1 === s.rows || real(s, k + 1, k) === 0) {
      expect([...alpha, beta, 0]).toEqual([...parts(get(s, k, k)), ...parts(p ? get(p, k, k) : 1)]);
      continue;
    }
    expect(alpha[1]).toBeGreaterThan(0);
    expect(values[k + 1]).toEqual({ alpha: [alpha[0], -alpha[1]], beta });
    if (p) expect([p.data[k + (k + 1) * p.ld], real(p, k, k) > 0, real(p, k + 1, k + 1) > 0]).toEqual([0, true, true]);
    else {
      const [above, below] = [real(s, k, k + 1), real(s, k + 1, k)];
      expect([real(s, k, k), real(s, k + 1, k + 1), Math.sign(above)]).toEqual([alpha[0], alpha[0], -Math.sign(below)]);
      expectValues([alpha[1]], [Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below))], 1e-7);
    }
    k++;
  }
}

inBothFields((width, named) => {
  const square = (n) => blank(n, n, width);

  onEverySetting(() => {
    test('gebal, gehrd, orghr and hseqr give the Schur form, and gebak takes it back', () => {
      const property = fc.property(size, kind, magnitude, fc.constantFrom(...'NPSB'), (n, name, factor, job) => {
        const a = scaled(KINDS[name](n, width, n), factor);
        const balanced = run(named('dgebal'), { job, n, a });
        const active = { n, ilo: balanced.ints.ilo[0], ihi: balanced.ints.ihi[0] };
        const { matrices, floats } = run(named('dgehrd'), { ...active, a: balanced.matrices.a });
        const q = run(named('dorghr'), { ...active, a: matrices.a, tau: floats.tau }).matrices.a;
        const h = filledBelow(matrices.a, 1, NaN);
        const result = run(named('dhseqr'), { job: 'S', compz: 'V', ...active, h, z: q });
        const { h: t, z } = result.matrices;
        expectOrthonormal(q, z);
        expectSchurForm(eigenvaluesOf(result), t);
        const alone = run(named('dhseqr'), { job: 'E', compz: 'I', ...active, h, z: square(n) });
        expect(eigenvaluesOf(alone)).toEqual(eigenvaluesOf(result));
        const [left, right] = ['L', 'R'].map(
          (side) => run(named('dgebak'), { job, side, ...active, scale: balanced.floats.scale, m: n, v: z }).matrices.v,
        );
        expectNear(product(right, t, adjoint(left)), a);
      });
      fc.assert(property, sample);
    });

    test('gghrd and hgeqz give the generalized Schur form, also of an inner part', () => {
      const property = fc.property(size, kind, kind, magnitude, fc.nat(2), (n, first, second, factor, margin) => {
        const active = { n, ilo: Math.min(n >> 1, margin) + 1, ihi: n - Math.min(n >> 1, margin) };
        const full = scaled(KINDS[first](n, width, 1), factor);
        const isKept = (i, j) => i <= j || (j >= active.ilo - 1 && i < active.ihi);
        const a = fromEntries(n, n, width, (i, j) => (isKept(i, j) ? get(full, i, j) : 0));
        const b = upperTriangle(scaled(KINDS[second](n, width, 2), 1 / factor));
        const fresh = { compq: 'I', compz: 'I', q: square(n), z: square(n) };
        const reduced = run(named('dgghrd'), { ...active, ...fresh, a, b: filledBelow(b, 0, NaN) }).matrices;
        expectZeroBelow(reduced.a, 1);
        expectZeroBelow(reduced.b, 0);
        const pair = { ...active, h: reduced.a, t: reduced.b, q: reduced.q, z: reduced.z };
        const result = run(named('dhgeqz'), { job: 'S', compq: 'V', compz: 'V', ...pair });
        const { h: s, t: p, q, z } = result.matrices;
        expectOrthonormal(q, z);
        expectSchurForm(eigenvaluesOf(result), s, p);
        expectNear(product(q, s, adjoint(z)), a);
        expectNear(product(q, p, adjoint(z)), b);
        const alone = runOnce(named('dhgeqz'), { job: 'E', compq: 'N', compz: 'N', ...pair });
        expect(eigenvaluesOf(alone)).toEqual(eigenvaluesOf(result));
      });
      fc.assert(property, sample);
    });
  });

  test('gebal isolates eigenvalues at both ends, and evens out the rest', () => {
    // prettier-ignore
    const a = fromRows([[5, 0, 0, 0], [1, 0, 0, 2 ** 600], [1, 1, 7, 1], [1, 2 ** -600, 0, 0]], width);
    const { matrices, ints, floats } = run(named('dgebal'), { job: 'B', n: 4, a });
    expect([ints.ilo[0], ints.ihi[0], floats.scale[0], floats.scale[3]]).toEqual([2, 3, 3, 1]);
    const at = (i, j) => real(matrices.a, i, j);
    expect([at(0, 0), at(3, 3), at(1, 2), at(2, 1)]).toEqual([7, 5, 1, 1]);
    const scaledBadly = KINDS['badly scaled'](8, width, 1);
    expect(norm1(run(named('dgebal'), { job: 'S', n: 8, a: scaledBadly }).matrices.a)).toBeLessThan(30);
  });

  test('gehrd reduces the leading part of a matrix that ends in a 2×2 block', () => {
    const full = gaussian(6, 6, width);
    const a = fromEntries(6, 6, width, (i, j) => (i >= 4 && j < 4 ? 0 : get(full, i, j)));
    const active = { n: 6, ilo: 1, ihi: 4 };
    const { matrices, floats } = run(named('dgehrd'), { ...active, a });
    const q = run(named('dorghr'), { ...active, a: matrices.a, tau: floats.tau }).matrices.a;
    expectNear(product(q, filledBelow(matrices.a, 1, 0), adjoint(q)), a);
  });

  test('an iteration that gives up leaves an equivalent matrix', () => {
    const h = filledBelow(gaussian(4, 4, width), 1, 0);
    const given = { job: 'S', compq: 'N', compz: 'I', n: 4, ilo: 1, ihi: 4, h, z: square(4) };
    const spy = neverDeflate(width);
    const { info, matrices } = runOnce(named('dhseqr'), given);
    expect([info, runOnce(named('dhgeqz'), { ...given, t: identity(4, width), ldq: 1 }).info]).toEqual([4, 4]);
    spy.mockRestore();
    expectNear(product(matrices.z, matrices.h, adjoint(matrices.z)), h, scaled(h, 10));
  });

  test('bad arguments are refused', () => {
    const a = gaussian(3, 3, width);
    const active = { n: 3, ilo: 1, ihi: 3 };
    const factors = { compq: 'V', compz: 'V', q: a, z: a };
    const back = { job: 'B', side: 'L', ...active, scale: Float64Array.of(1, 2, 1), m: 3, v: a };
    const calls = [
      ['dgebal', { job: 'B', n: 3, a }],
      ['dgebak', back],
      ['dgehrd', { ...active, a }, 3],
      ['dorghr', { ...active, a, tau: new Float64Array(2 * width) }, 2, { a: 2 * width }],
      ['dhseqr', { job: 'S', compz: 'V', ...active, h: a, z: a }, 3],
      ['dgghrd', { ...active, ...factors, a, b: a }],
      ['dhgeqz', { job: 'S', ...active, ...factors, h: a, t: a }, 3],
    ];
    for (const [routine, given, least, read] of calls) {
      expectRefusals(named(routine), given, read);
      if (least) expectLeastWork(named(routine), given, least);
      if ('ihi' in given) expectRefusal(named(routine), given, 'ihi', () => 4);
      if (!/hrd|hseqr|hgeqz/.test(routine)) continue;
      for (const part of [{ ilo: 2 }, { ihi: 2 }]) {
        expectRefusal(named(routine), { ...given, ...part }, 'h' in given ? 'h' : 'a', (full) => full);
      }
    }
    expectRefusal(named('dgebak'), back, 'scale', () => Float64Array.of(1, 0, 1));
    expectRefusal(named('dgebak'), { ...back, ihi: 2 }, 'scale', () => Float64Array.of(1, 1, 4));
  });
});

inBothFields((width, named) => {
  test.each([3, 4, 5, 6, 7])('at order %i, asking for Z changes no bit of the Schur form', (n) => {
    const random = gaussian(n, n, width);
    const h = fromEntries(n, n, width, (i, j) => (i > j + 1 ? 0 : get(random, i, j)));
    const given = { job: 'S', n, ilo: 1, ihi: n, h, z: random };
    const [alone, withZ] = ['N', 'I'].map((compz) => runOnce(named('dhseqr'), { ...given, compz }).matrices.h);
    expect(alone).toEqual(withZ);
  });
});
