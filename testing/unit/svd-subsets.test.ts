import fc from 'fast-check';
import * as divide from '../../lib/svd/bidiagonal-divide.js';
import { product } from '../matgen/blas.js';
import { adjoint, block, diagonal, fromEntries, get, scaled } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, gaussian } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';

const BOUNDS = { vl: 0, vu: 0, il: 0, iu: 0 };
const list = (length, entry) => Float64Array.from({ length }, (_, i) => entry(i));

function expectTriplets(a, s, u, v) {
  const sigma = diagonal(s.length, s.length, a.width, (i) => s[i]);
  expectOrthonormal(u, v);
  expectNear(product(a, v), product(u, sigma), a);
  expectNear(product(adjoint(a), u), product(v, sigma), a);
}

/** Checks the triplets from place il to iu. Their values must be those of `dbdsqr`, each to its own size. */
function expectBidiagonal(d, e, il = 1, iu = d.length, uplo = 'U') {
  const [n, count] = [d.length, iu - il + 1];
  const given = { ...BOUNDS, uplo, jobz: 'V', range: 'I', n, d, e, il, iu, z: blank(2 * n, count, 1) };
  const { info, ints, floats, matrices } = runOnce('dbdsvdx', given);
  expect([info, ints.ns[0]]).toEqual([0, count]);
  const all = runOnce('dbdsqr', { uplo, n, d, e, ncvt: 0, nru: 0, ncc: 0, ldvt: 1, ldu: 1, ldc: 1 }).floats.d;
  const s = floats.s.subarray(0, count);
  expectValues(s, all.subarray(il - 1, iu), 1e-13);
  const b = fromEntries(n, n, 1, (i, j) => (j === i ? d[i] : j === i + 1 ? e[i] : 0));
  const [u, v] = [0, n].map((top) => block(matrices.z, top, 0, n, count));
  expectTriplets(uplo === 'U' ? b : adjoint(b), s, u, v);
}

describe('bdsvdx', () => {
  onEverySetting(() => {
    test('any subset holds, with zeros, equal entries and grading', () => {
      const entry = fc.oneof(
        fc.constantFrom(0, 1, -1, 1e-8, 1e-17),
        fc.integer({ min: -9, max: 9 }).map((k) => 7.3 ** k),
      );
      const chains = fc.array(entry, { minLength: 1, maxLength: 24, size: 'max' });
      const factors = fc.constantFrom(1, 1e290, 1e-60);
      const property = fc.property(
        chains,
        fc.nat(),
        fc.nat(),
        fc.constantFrom('U', 'L'),
        factors,
        (chain, x, y, uplo, factor) => {
          const n = (chain.length + 1) >> 1;
          const [il, iu] = [1 + (x % n), 1 + (y % n)].sort((p, q) => p - q);
          expectBidiagonal(
            list(n, (i) => factor * chain[2 * i]),
            list(n - 1, (i) => factor * chain[2 * i + 1]),
            il,
            iu,
            uplo,
          );
        },
      );
      fc.assert(property, { seed: 3, numRuns: 150 });
    });
  });

  test('glued Wilkinson matrices and hundreds of equal values have orthogonal vectors', () => {
    const glued = [list(147, (i) => 1 + Math.abs((i % 21) - 10)), list(146, (i) => (i % 21 === 20 ? 1e-13 : 1))];
    expectBidiagonal(glued[0], glued[1]);
    expectBidiagonal(glued[0], glued[1], 4, 25);
    expectBidiagonal(
      list(200, () => 1),
      list(199, () => 1e-15),
      20,
      170,
    );
  });

  test('the vectors of values near zero are found without finding all the others', () => {
    const spy = jest.spyOn(divide, 'divideAndConquer');
    for (const tiny of [0, 1e-40, 1e-16]) {
      expectBidiagonal(
        list(60, (i) => (i % 10 === 3 ? tiny : 2 + Math.sin(i))),
        list(59, (i) => (i % 10 === 9 ? tiny : Math.cos(i))),
        51,
        60,
      );
    }
    expect(spy).not.toHaveBeenCalled();
    spy.mockRestore();
  });

  test('the interval is closed below and open above', () => {
    const given = {
      ...BOUNDS,
      uplo: 'U',
      jobz: 'N',
      range: 'V',
      n: 4,
      d: Float64Array.of(0, 1, -2, 3),
      e: new Float64Array(3),
      ldz: 1,
    };
    const between = (vl, vu) => {
      const { ints, floats } = runOnce('dbdsvdx', { ...given, vl, vu });
      return [...floats.s.subarray(0, ints.ns[0])];
    };
    expect([between(1, 3), between(0, 1), between(2.5, Infinity), between(4, 5)]).toEqual([[2, 1], [0], [3], []]);
  });
});

inBothFields((width, named) => {
  const gesvdx = named('dgesvdx');
  const asking = (a, count, range) => {
    const { rows: m, cols: n } = a;
    return {
      ...BOUNDS,
      jobu: 'V',
      jobvt: 'V',
      m,
      n,
      a,
      u: blank(m, count, width),
      vt: blank(count, n, width),
      ...range,
    };
  };

  onEverySetting(() => {
    test('gesvdx finds a subset by index, at any shape, rank and scale', () => {
      const size = fc.integer({ min: 1, max: 12 });
      const property = fc.property(
        size,
        size,
        size,
        fc.nat(),
        fc.constantFrom(1, 1e300, 1e-300),
        (m, n, rank, x, factor) => {
          const a = scaled(product(gaussian(m, rank, width), gaussian(rank, n, width, 2)), factor);
          const [k, il] = [Math.min(m, n), 1 + (x % Math.min(m, n))];
          const { floats, matrices } = run(gesvdx, asking(a, k - il + 1, { range: 'I', il, iu: k }), ['s', 'a']);
          const all = runOnce(named('dgesvd'), { jobu: 'N', jobvt: 'N', m, n, a, ldu: 1, ldvt: 1 }).floats.s;
          const s = floats.s.subarray(0, k - il + 1);
          expectValues(s, all.subarray(il - 1), 1e-14, all[0]);
          expectTriplets(a, s, matrices.u, adjoint(matrices.vt));
        },
      );
      fc.assert(property, { seed: 4, numRuns: 25 });
    });

    test('gbbrd gives A back, and reads nothing outside the band', () => {
      const [size, reach] = [fc.nat(11), fc.nat(5)];
      const property = fc.property(
        size,
        size,
        reach,
        reach,
        fc.constantFrom(1, 1e300, 1e-300),
        (m, n, kl, ku, factor) => {
          const dense = scaled(gaussian(m, n, width), factor);
          const a = fromEntries(m, n, width, (i, j) => (i - j <= kl && j - i <= ku ? get(dense, i, j) : 0));
          const ab = fromEntries(kl + ku + 1, n, width, (r, j) =>
            r + j >= ku && r + j - ku < m ? get(a, r + j - ku, j) : NaN,
          );
          const c = gaussian(m, 2, width);
          const given = { vect: 'B', m, n, ncc: 2, kl, ku, ab, c, q: blank(m, m, width), pt: blank(n, n, width) };
          const { floats, matrices } = run(named('dgbbrd'), given);
          const b = fromEntries(m, n, width, (i, j) => (j === i ? floats.d[i] : j === i + 1 ? (floats.e[i] ?? 0) : 0));
          expectOrthonormal(matrices.q, matrices.pt);
          expectNear(product(product(matrices.q, b), matrices.pt), a);
          expectNear(product(matrices.q, matrices.c), c);
        },
      );
      fc.assert(property, { seed: 6, numRuns: 40 });
    });
  });

  test('a subset by value needs just its own room, and with less nothing changes', () => {
    const a = diagonal(6, 5, width, (i) => i + 1);
    const given = asking(a, 3, { range: 'V', vl: 1, vu: 4 });
    const { ints, floats, matrices } = runOnce(gesvdx, given);
    expect([...floats.s.subarray(0, ints.ns[0])]).toEqual([4, 3, 2]);
    expectTriplets(a, [4, 3, 2], matrices.u, adjoint(matrices.vt));
    expect(() => runOnce(gesvdx, { ...given, vu: 5 })).toThrow('(u) has room for 3 vectors, but 4 values');
  });

  test('gesvdx refuses bad input', () => {
    const given = asking(gaussian(4, 3, width), 2, { range: 'I', il: 2, iu: 3 });
    expectRefusal(gesvdx, given, 'iu', () => 1);
    expectRefusal(gesvdx, given, 'iu', () => 4);
    expectRefusal(gesvdx, given, 'a', (a) => a.fill(NaN, 0, 1));
    for (const vu of [1, 0.5, NaN]) expectRefusal(gesvdx, { ...given, range: 'V', vl: 1, vu: 2 }, 'vu', () => vu);
    expectLeastWork(gesvdx, given, 10);
  });

  test('gbbrd refuses bad input', () => {
    const given = { vect: 'B', m: 3, n: 3, ncc: 1, kl: 1, ku: 0, ab: gaussian(2, 3, width), c: gaussian(3, 1, width) };
    expectRefusals(named('dgbbrd'), { ...given, q: blank(3, 3, width), pt: blank(3, 3, width) });
  });
});
