// The stages that LAPACK's programs reach only through drivers, and the clusters on which MRRR is known to fail.
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, get, identity, minus, scaled } from '../matgen/dense.js';
import { grade } from '../matgen/graded.js';
import { banded, inBandStorage } from '../support/hermitian.js';
import { expectNear, gaussian } from '../support/matrices.js';
import { congruent, diag } from '../support/pairs.js';
import { expectRefusal } from '../support/refusals.js';
import { blank, runOnce } from '../support/run.js';
import { inBothFields } from '../support/settings.js';
import { definite } from '../support/triangles.js';

const glued = (copies, glue) => [
  Float64Array.from({ length: 21 * copies }, (_, i) => Math.abs((i % 21) - 10)),
  Float64Array.from({ length: 21 * copies }, (_, i) => (i % 21 === 20 ? glue : 1)),
];
const CLUSTERED = {
  'Wilkinson matrices glued by 1e-14': glued(8, 1e-14),
  'Wilkinson matrices glued by 1e-8': glued(8, 1e-8),
  'hundreds of equal values': [new Float64Array(200).fill(1), new Float64Array(200).fill(1e-15)],
};

inBothFields((width, named) => {
  describe.each([
    ['d', 'z'],
    ['s', 'c'],
  ])('%s', (...letters) => {
    const name = (stem, complexStem = stem) => letters[width - 1] + (width === 1 ? stem : complexStem);
    const slack = letters[0] === 'd' ? 1 : 2 ** 29;
    const expectEqual = (computed, exact) => expectNear(computed, exact, scaled(exact, slack));

    test.each(Object.keys(CLUSTERED))('stegr finds orthogonal vectors for %s', (kind) => {
      const [d, e] = CLUSTERED[kind];
      const n = d.length;
      const t = fromEntries(n, n, width, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
      for (const [il, iu] of [
        [1, n],
        [n - 12, n - 2],
      ]) {
        const z = blank(n, iu - il + 1, width);
        const { info, floats, matrices } = runOnce(name('stegr'), {
          jobz: 'V',
          range: 'I',
          n,
          d,
          e,
          vl: 0,
          vu: 0,
          il,
          iu,
          abstol: 0,
          z,
        });
        expect(info).toBe(0);
        expectNear(
          congruent(identity(n, width), matrices.z),
          identity(z.cols, width),
          scaled(identity(z.cols, width), (slack * n) / z.cols),
        );
        expectEqual(product(t, matrices.z), product(matrices.z, diag(floats.w.subarray(0, z.cols), width)));
      }
    });

    test.each([...'UL'])('pbstf and sbgst keep the band, with uplo %s', (uplo) => {
      const n = 17;
      const a = banded(definite(n, width), 3);
      const b = minus(banded(definite(n, width, 5), 2), scaled(identity(n, width), -n));
      const bb = runOnce(name('pbstf'), { uplo, n, kd: 2, ab: inBandStorage(uplo, b, 2) }).matrices.ab;
      const given = { vect: 'V', uplo, n, ka: 3, kb: 2, ab: inBandStorage(uplo, a, 3), bb, x: blank(n, n, width) };
      const { ab, x } = runOnce(name('sbgst', 'hbgst'), given).matrices;
      expectEqual(congruent(b, x), identity(n, width));
      expectEqual(banded(congruent(a, x), 3), congruent(a, x));
      expectEqual(ab, inBandStorage(uplo, congruent(a, x), 3));
    });

    test.each([...'NPSB'])('ggbak takes back what ggbal did with the job %s', (job) => {
      const n = 7;
      const [a, b] = [1, 2].map((seed) => {
        const full = grade(gaussian(n, n, width, seed), 'rows', 'shuffled', 1e-8);
        return fromEntries(n, n, width, (i, j) => ((i === 2 && j !== 4) || (j === 5 && i !== 3) ? 0 : get(full, i, j)));
      });
      const {
        matrices,
        floats: { lscale, rscale },
        ints,
      } = runOnce(name('ggbal'), { job, n, a, b });
      const [ilo, ihi] = [ints.ilo[0], ints.ihi[0]];
      expect([ilo, ihi]).toEqual('PB'.includes(job) ? [2, 6] : [1, 7]);
      expect(lscale.subarray(ilo - 1, ihi).some((factor) => factor > 100)).toBe('SB'.includes(job));
      const [left, right] = [...'LR'].map(
        (side) =>
          runOnce(name('ggbak'), { job, side, n, ilo, ihi, lscale, rscale, m: n, v: identity(n, width) }).matrices.v,
      );
      expectEqual(product(adjoint(left), a, right), matrices.a);
      expectEqual(product(adjoint(left), b, right), matrices.b);
    });
  });

  test('a range that is empty or reversed, and a selection that is no function, are refused', () => {
    const a = definite(4, width);
    const given = {
      jobz: 'N',
      range: 'V',
      uplo: 'L',
      n: 4,
      a,
      vl: 0,
      vu: 1,
      il: 2,
      iu: 3,
      abstol: 0,
      z: blank(4, 4, width),
    };
    for (const vu of [0, -1]) expectRefusal(named('dsyevr'), given, 'vu', () => vu);
    expectRefusal(named('dsyevx'), { ...given, range: 'I' }, 'iu', () => 1);
    expectRefusal(
      named('dgees'),
      { jobvs: 'N', sort: 'S', select: () => true, n: 4, a, vs: blank(1, 1, width) },
      'select',
      () => 7,
    );
  });
});

test.each([1, 1e-200])('a band of size %p reduces to the same bits with and without Q', (size) => {
  for (const [n, kd] of [
    [9, 2],
    [40, 3],
    [41, 20],
  ]) {
    const given = { uplo: 'L', n, kd, ab: scaled(gaussian(kd + 1, n, 1), size), q: blank(n, n, 1) };
    const [alone, withQ] = ['N', 'V'].map((vect) => runOnce('dsbtrd', { ...given, vect }).floats);
    expect([alone.d, alone.e]).toEqual([withQ.d, withQ.e]);
  }
});
