// Factors and pivots are stored as LAPACK stores them, so each library solves with the other's.
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, get, minus, scaled } from '../matgen/dense.js';
import { banded, inBandStorage, inPackedStorage } from '../support/hermitian.js';
import { gaussian } from '../support/matrices.js';
import { runOnce } from '../support/run.js';
import { definite } from '../support/triangles.js';
import { bothWays, expectAsFortran, expectClose, inFourPrecisions } from './libraries.js';

inFourPrecisions(({ width, tolerance, name }) => {
  describe.each([1, 9, 90])('order %i', (n) => {
    const [general, x] = [gaussian(n, n, width), gaussian(n, 2, width, 2)];
    const along = (a, k) =>
      fromEntries(Math.max(0, n - Math.abs(k)), 1, width, (i) => get(a, i + Math.max(0, -k), i + Math.max(0, k))).data;
    const dominant = (reach) =>
      minus(
        banded(definite(n, width), reach),
        fromEntries(n, n, width, (i, j) => (i === j ? -n : 0)),
      );

    function expectSolved(stem, a, given) {
      for (const [first, second] of bothWays) {
        const { floats, ints } = runOnce(name(`${stem}trf`), { m: n, n, ...given }, first);
        const leading = { lda: n, ldab: given.ab?.ld };
        const solved = runOnce(
          name(`${stem}trs`),
          { ...given, ...floats, ...ints, ...leading, trans: 'N', n, nrhs: 2, b: product(a, x) },
          second,
        );
        expect([ints.info[0], solved.ints.info[0]]).toEqual([0, 0]);
        expectClose(solved.floats.b, x.data, 100 * tolerance);
      }
    }

    test('general, band and tridiagonal', () => {
      expectSolved('ge', general, { a: general });
      const band = banded(general, 2);
      const ab = fromEntries(7, n, width, (i, j) =>
        i >= 2 && i + j - 4 >= 0 && i + j - 4 < n ? get(band, i + j - 4, j) : 0,
      );
      expectSolved('gb', band, { kl: 2, ku: 2, ab });
      expectSolved('gt', banded(general, 1), { dl: along(general, -1), d: along(general, 0), du: along(general, 1) });
    });

    test.each([...'UL'])('definite and indefinite, with uplo %s', (uplo) => {
      const [a, band] = [definite(n, width), dominant(2)];
      expectSolved('po', a, { uplo, a });
      expectSolved('pp', a, { uplo, ap: inPackedStorage(uplo, a) });
      expectSolved('pb', band, { uplo, kd: 2, ab: inBandStorage(uplo, band, 2) });
      const symmetric = fromEntries(n, n, width, (i, j) => get(general, Math.min(i, j), Math.max(i, j)));
      const hermitian = minus(general, scaled(adjoint(general), -1));
      for (const [dense, packed, matrix] of [
        ['sy', 'sp', symmetric],
        ...(width === 2 ? [['he', 'hp', hermitian]] : []),
      ]) {
        expectSolved(dense, matrix, { uplo, a: matrix });
        expectSolved(packed, matrix, { uplo, ap: inPackedStorage(uplo, matrix) });
      }
    });

    test.each([...'UL'])(
      'the split Cholesky factor and the packed standard form are Fortran’s, with uplo %s',
      (uplo) => {
        const kd = Math.min(2, n - 1);
        expectAsFortran(name('pbstf'), { uplo, n, kd, ab: inBandStorage(uplo, dominant(kd), kd) }, tolerance);
        const bp = runOnce(name('pptrf'), { uplo, n, ap: inPackedStorage(uplo, dominant(n)) }).floats.ap;
        for (const itype of [1, 2, 3]) {
          expectAsFortran(
            name('spgst', 'hpgst'),
            { itype, uplo, n, ap: inPackedStorage(uplo, definite(n, width, 5)), bp },
            tolerance,
          );
        }
      },
    );
  });

  if (width === 1) {
    test.each([
      ['E', 4, 4],
      ['L', 6, 4],
      ['R', 6, 4],
      ['R', 4, 6],
      ['E', 1, 1],
    ])('disna %s, %i×%i', (job, m, n) => {
      for (const d of [Float64Array.of(5, 3, 3, 0.5), Float64Array.of(0, 1, 2, 7)])
        expectAsFortran(name('disna'), { job, m, n, d }, tolerance);
    });
  }
});
