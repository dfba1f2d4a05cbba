import fc from 'fast-check';
import { inner, product } from '../matgen/blas.js';
import { adjoint, block, diagonal, fromEntries, get, minus, parts, scaled } from '../matgen/dense.js';
import { expectNear, expectValues, fromRows, gaussian, upperTriangle } from '../support/matrices.js';
import { forAll } from '../support/properties.js';
import { expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';
import { definite, inTriangle, magnitude, size, uplo } from '../support/triangles.js';

const trans = fc.constantFrom('N', 'T', 'C');

const transpose = (a) => fromEntries(a.cols, a.rows, a.width, (i, j) => get(a, j, i));
const turned = (a, trans) => ({ N: a, T: transpose(a), C: adjoint(a) })[trans];
const unitLower = (a) => fromEntries(a.rows, a.cols, a.width, (i, j) => (i > j ? get(a, i, j) : +(i === j)));
const moduli = (a) => fromEntries(a.rows, a.cols, a.width, (i, j) => Math.hypot(...parts(get(a, i, j))));
const expectSolves = (a, x, b) => expectNear(product(a, x), b, product(moduli(a), moduli(x)));

inBothFields((width, named) => {
  onEverySetting(() => {
    test('P·L·U gives A back, in any shape', () => {
      forAll([size, size, magnitude], (m, n, factor) => {
        const a = scaled(gaussian(m, n, width), factor);
        const { info, matrices, ints } = run(named('dgetrf'), { m, n, a });
        const rows = Array.from({ length: m }, (_, i) => i);
        ints.ipiv.forEach((row, i) => ([rows[i], rows[row - 1]] = [rows[row - 1], rows[i]]));
        const k = Math.min(m, n);
        const [l, u] = [unitLower(block(matrices.a, 0, 0, m, k)), upperTriangle(block(matrices.a, 0, 0, k, n))];
        const permuted = fromEntries(m, n, width, (i, j) => get(a, rows[i], j));
        expect(info).toBe(0);
        expect(Math.max(...moduli(l).data)).toBeLessThanOrEqual(Math.sqrt(width));
        expectNear(product(l, u), permuted);
      });
    });

    test('gesv solves, and getrs solves again with its factors', () => {
      forAll([size, size, trans, magnitude], (n, nrhs, trans, factor) => {
        const [a, b] = [scaled(gaussian(n, n, width), factor), scaled(gaussian(n, nrhs, width, 2), factor)];
        const { matrices, ints } = run(named('dgesv'), { n, nrhs, a, b });
        expectSolves(a, matrices.b, b);
        const again = run(named('dgetrs'), { trans, n, nrhs, a: matrices.a, ipiv: ints.ipiv, b });
        expectSolves(turned(a, trans), again.matrices.b, b);
      });
    });

    test('the Cholesky routines keep to one triangle', () => {
      forAll([size, size, uplo, magnitude], (n, nrhs, uplo, factor) => {
        const [full, b] = [scaled(definite(n, width), factor), scaled(gaussian(n, nrhs, width, 2), factor)];
        const given = { uplo, n, nrhs, a: inTriangle(uplo, full), b };
        const { a, b: x } = run(named('dposv'), given).matrices;
        const u = upperTriangle(uplo === 'U' ? a : adjoint(a));
        expectNear(inner(u, u), full);
        expectSolves(full, x, b);
        expect(a.data.filter(Number.isNaN).length).toBe((width * (n * n - n)) / 2);
        expect(run(named('dpotrf'), { uplo, n, a: given.a }).matrices.a).toEqual(a);
        expectSolves(full, run(named('dpotrs'), { ...given, a }).matrices.b, b);
      });
    });

    test('trtrs solves with every option', () => {
      forAll([size, size, uplo, trans, fc.boolean(), magnitude], (n, nrhs, uplo, trans, unit, factor) => {
        const [full, b] = [
          scaled(gaussian(n, n, width), unit ? 1 : factor),
          scaled(gaussian(n, nrhs, width, 2), factor),
        ];
        const withRest = (rest, ones) =>
          fromEntries(n, n, width, (i, j) =>
            unit && i === j ? ones : (uplo === 'U' ? i > j : i < j) ? rest : get(full, i, j),
          );
        const given = { uplo, trans, diag: unit ? 'U' : 'N', n, nrhs, a: withRest(NaN, NaN), b };
        expectSolves(turned(withRest(0, 1), trans), run(named('dtrtrs'), given).matrices.b, b);
      });
    });

    test('the terms of a solution may be beyond the range, and its neighbour keeps its small entries', () => {
      const [big, small] = [2 ** 996, 2 ** 956];
      // prettier-ignore
      const [upper, full, b, x] = [
        [[big, big, 0], [0, small, 0], [0, 0, 1]],
        [[big, big, 0], [big, big + small, 0], [0, 0, 1]],
        [[0, 0], [big, small], [0, 1e-300]],
        [[-(2 ** 40), -1], [2 ** 40, 1], [0, 1e-300]],
      ].map((rows) => fromRows(rows, width));
      const given = { uplo: 'U', trans: 'N', diag: 'N', m: 3, n: 3, nrhs: 2, b, ipiv: Int32Array.of(1, 2, 3) };
      for (const [routine, a] of Object.entries({
        dgesv: full,
        dposv: full,
        dgetrs: upper,
        dtrtrs: upper,
        dgels: upper,
      })) {
        expectValues(run(named(routine), { ...given, a }).floats.b, x.data, 1e-15);
      }
    });

    test('the first bad pivot is reported, and B stays as it was', () => {
      const given = { n: 11, nrhs: 2, b: gaussian(11, 2, width) };
      const mask = diagonal(11, 11, width, (i) => +(i !== 6 && i !== 9));
      const singular = product(gaussian(11, 11, width), mask);
      const indefinite = minus(
        definite(11, width),
        diagonal(11, 11, width, (i) => (i >= 6 ? 1000 : 0)),
      );
      for (const { info, matrices } of [
        run(named('dgesv'), { ...given, a: singular }),
        run(named('dtrtrs'), { ...given, uplo: 'U', trans: 'N', diag: 'N', a: singular }),
        run(named('dposv'), { ...given, uplo: 'U', a: indefinite }),
        run(named('dposv'), { ...given, uplo: 'L', a: indefinite }),
      ]) {
        expect([info, matrices.b]).toEqual([7, given.b]);
      }
    });
  });

  test('a factor with a zero pivot is refused', () => {
    const given = { uplo: 'U', trans: 'N', n: 2, nrhs: 1, a: definite(2, width), b: gaussian(2, 1, width) };
    for (const routine of ['dgetrs', 'dpotrs']) {
      expectRefusal(named(routine), { ...given, ipiv: Int32Array.of(1, 2) }, 'a', (a) => a.fill(0, 3 * width));
    }
  });

  test('a subnormal pivot does not overflow', () => {
    const a = fromRows([[4e-320], [2e-320]], width);
    expect(run(named('dgetrf'), { m: 2, n: 1, a }).floats.a[width]).toBe(0.5);
  });

  test('bad arguments are refused', () => {
    const square = { n: 3, a: definite(3, width) };
    const system = { ...square, nrhs: 2, b: gaussian(3, 2, width) };
    const factored = { trans: 'N', ...system, ipiv: runOnce(named('dgesv'), system).ints.ipiv };
    expectRefusals(named('dgesv'), system);
    expectRefusals(named('dgetrf'), { m: 3, ...square });
    expectRefusals(named('dgetrs'), factored);
    expectRefusal(named('dgetrs'), factored, 'ipiv', () => Int32Array.of(0, 1, 2));
    expectRefusals(named('dposv'), { uplo: 'L', ...system }, { a: width });
    expectRefusals(named('dpotrf'), { uplo: 'U', ...square }, { a: 4 * width });
    expectRefusals(named('dpotrs'), { uplo: 'U', ...system });
    expectRefusals(named('dtrtrs'), { uplo: 'U', trans: 'N', diag: 'N', ...system });
  });
});
