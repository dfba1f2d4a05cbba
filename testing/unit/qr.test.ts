import fc from 'fast-check';
import { product } from '../matgen/blas.js';
import { adjoint, block, directSum, fromEntries, get, parts, scaled, zeros } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, gaussian, upperTriangle } from '../support/matrices.js';
import { expectLeastWork, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';

const size = fc.integer({ min: 0, max: 13 });
const magnitude = fc.constantFrom(1, 1e300, 1e-300);
const sample = { seed: 2, numRuns: 25 };

inBothFields((width, named) => {
  const fullQ = ({ matrices: { a }, floats: { tau } }) => {
    const [m, k] = [a.rows, tau.length / width];
    const stored = directSum(block(a, 0, 0, m, k), zeros(0, m - k, width));
    return run(named('dorgqr'), { m, n: m, k, a: stored, tau }).matrices.a;
  };

  const expectPivotedQr = (a, jpvt = new Int32Array(a.cols)) => {
    const result = run(named('dgeqp3'), { m: a.rows, n: a.cols, a, jpvt });
    const r = upperTriangle(result.matrices.a);
    const permuted = fromEntries(a.rows, a.cols, width, (i, j) => get(a, i, result.ints.jpvt[j] - 1));
    expectNear(product(fullQ(result), r), permuted);
    const fixed = jpvt.filter(Boolean).length;
    const sizes = Array.from({ length: Math.min(a.rows, a.cols) }, (_, i) => Math.abs(parts(get(r, i, i))[0]));
    sizes.slice(fixed + 1).forEach((value, i) => expect(value).toBeLessThanOrEqual(sizes[fixed + i] * (1 + 1e-7)));
    return result;
  };

  onEverySetting(() => {
    test('Q·R gives A back, and ormqr multiplies by the Q that orgqr forms', () => {
      const property = fc.property(size, size, size, magnitude, (m, n, other, factor) => {
        const a = scaled(gaussian(m, n, width, other), factor);
        const result = run(named('dgeqrf'), { m, n, a });
        const q = fullQ(result);
        expectOrthonormal(q);
        expectNear(product(q, upperTriangle(result.matrices.a)), a);
        const stored = { k: Math.min(m, n), a: result.matrices.a, tau: result.floats.tau };
        for (const [trans, op] of [
          ['N', q],
          [width === 1 ? 'T' : 'C', adjoint(q)],
        ]) {
          const c = gaussian(m, other, width);
          expectNear(run(named('dormqr'), { side: 'L', trans, m, n: other, c, ...stored }).matrices.c, product(op, c));
          const right = run(named('dormqr'), { side: 'R', trans, m: other, n: m, c: adjoint(c), ...stored });
          expectNear(right.matrices.c, product(adjoint(c), op));
        }
        const rows = adjoint(directSum(block(stored.a, 0, 0, m, stored.k), zeros(0, m - stored.k, width)));
        expectNear(run(named('dorglq'), { m, n: m, ...stored, a: rows }).matrices.a, adjoint(q));
      });
      fc.assert(property, sample);
    });

    test('pivoting puts the diagonal in falling order, at any rank', () => {
      const property = fc.property(size, size, size, magnitude, (m, n, rank, factor) => {
        expectPivotedQr(scaled(product(gaussian(m, rank, width), gaussian(rank, n, width, 2)), factor));
      });
      fc.assert(property, sample);
    });

    test('fixed columns stay in front', () => {
      const { ints } = expectPivotedQr(gaussian(7, 6, width), Int32Array.of(0, 0, 1, 0, 5, 0));
      expect([...ints.jpvt.subarray(0, 2)]).toEqual([3, 5]);
    });
  });

  describe('at the tuned block size', () => {
    useSettings({ kernels: 'simd' });
    test('the pivoted QR holds', () => void expectPivotedQr(gaussian(230, 210, width)));
  });

  test('bad arguments are refused', () => {
    const given = { m: 4, n: 3, a: gaussian(4, 3, width) };
    const { matrices, floats } = runOnce(named('dgeqrf'), given);
    const stored = { k: 3, a: matrices.a, tau: floats.tau };
    const calls = [
      ['dgeqrf', given, 3, 0],
      ['dgeqp3', given, width === 1 ? 10 : 4, 0],
      ['dorgqr', { m: 4, n: 3, ...stored }, 3, width],
      ['dorglq', { m: 3, n: 4, ...stored, a: adjoint(matrices.a) }, 3, 3 * width],
      ['dormqr', { side: 'L', trans: 'N', m: 4, n: 2, ...stored, c: gaussian(4, 2, width) }, 2, width],
    ];
    for (const [routine, args, least, read] of calls) {
      expectRefusals(named(routine), args, { a: read });
      expectLeastWork(named(routine), args, least);
    }
  });
});
