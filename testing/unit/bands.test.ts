// Band and tridiagonal storage, and the pivots that come with factors.
import { fromEntries, get } from '../matgen/dense.js';
import { gaussian } from '../support/matrices.js';
import { expectRefusal } from '../support/refusals.js';
import { library, runOnce } from '../support/run.js';
import { inBothFields } from '../support/settings.js';
import { definite } from '../support/triangles.js';

const N = 9;

inBothFields((width, named) => {
  const [entries, b] = [gaussian(N, N, width), gaussian(N, 1, width, 2)];
  /** Band storage with the diagonal in row `middle`, and `corner` wherever no entry belongs. */
  const stored = (a, rows, middle, first, corner) =>
    fromEntries(rows, N, width, (i, j) =>
      i >= first && i + j - middle >= 0 && i + j - middle < N ? get(a, i + j - middle, j) : corner,
    );
  const dominant = fromEntries(N, N, width, (i, j) => (i === j ? 20 : get(entries, i, j)));
  const SYSTEMS = {
    dgbsv: (corner) => ({ kl: 2, ku: 1, ab: stored(entries, 6, 3, 2, corner) }),
    dpbsv: (corner) => ({ uplo: 'U', kd: 2, ab: stored(dominant, 3, 2, 0, corner) }),
    dtbtrs: (corner) => ({ uplo: 'L', trans: 'N', diag: 'N', kd: 2, ab: stored(dominant, 3, 0, 0, corner) }),
  };

  test.each(Object.keys(SYSTEMS))('%s ignores the corners, and refuses a NaN in the band', (routine) => {
    const given = (corner) => ({ n: N, nrhs: 1, b, ...SYSTEMS[routine](corner) });
    const [clean, dirty] = [0, NaN].map((corner) => runOnce(named(routine), given(corner)));
    expect([dirty.info, dirty.floats.b]).toEqual([0, clean.floats.b]);
    expectRefusal(named(routine), given(0), 'ab', (ab) =>
      ab.fill(NaN, width * (5 * given(0).ab.rows - 1), width * 5 * given(0).ab.rows),
    );
  });

  test('pivots that no factorization could have made are refused', () => {
    const ipiv = Int32Array.from({ length: N }, (_, i) => i + 1);
    const common = { trans: 'N', uplo: 'L', n: N, nrhs: 1, ipiv, b };
    const [dl, d, du, du2] = [1, 0, 1, 2].map((short) => gaussian(N - short, 1, width).data);
    for (const [routine, given, bad] of [
      ['dgetrs', { a: dominant }, [0, N + 1]],
      ['dgbtrs', SYSTEMS.dgbsv(0), [0, 1, 6]],
      ['dgttrs', { dl, d, du, du2 }, [2, 5]],
      ['dsytrs', { a: dominant }, [0, N + 1, -4]],
    ]) {
      for (const pivot of bad)
        expectRefusal(named(routine), { ...common, ...given }, 'ipiv', (list) => list.fill(pivot, 2, 3));
    }
  });

  test('an expert driver tells singular from singular to working precision', () => {
    const infoFor = (last) => {
      const a = fromEntries(2, 2, width, (i, j) => (i + j === 2 ? last : 1));
      const [af, x] = [definite(2, width), gaussian(2, 1, width)];
      return runOnce(named('dgesvx'), { fact: 'N', trans: 'N', n: 2, nrhs: 1, a, af, b: x, x }).info;
    };
    expect([2, 1, 1 + 2 ** -52].map(infoFor)).toEqual([0, 2, 3]);
  });
});

test('dgtsv runs at order ten million', () => {
  const n = 10_000_000;
  const [dl, d, du, x] = [1, 4, 1, 6].map((value) => new Float64Array(n).fill(value));
  x[0] = x[n - 1] = 5;
  expect(library.dgtsv(n, 1, dl, d, du, x, n, new Int32Array(1))).toBe(0);
  expect(x.every((value) => Math.abs(value - 1) < 1e-15)).toBe(true);
});
