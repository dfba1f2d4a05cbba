// The papers' variants beside the default forms, and the block methods on threads.
import * as easy from '../../easy/index.js';
import { startThreads, stopThreads } from '../../index.js';
import { oneMinusSquare, roundedHypot, roundedRsqrt } from '../../lib/jacobi/hyperbolic/rounded.js';
import { product } from '../matgen/blas.js';
import { adjoint, diagonal, identity, scaled } from '../matgen/dense.js';
import { grade } from '../matgen/graded.js';
import { toEasy } from '../support/easy.js';
import { expectNear, expectValues, gaussian } from '../support/matrices.js';
import { congruent, diag } from '../support/pairs.js';
import { sqrt } from '../support/precise.js';
import { blank, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';
import { expectSvdOf, svdOutputs } from '../support/svd-results.js';
import { definite } from '../support/triangles.js';

// prettier-ignore
const SHAPES = [[1, 1], [2, 2], [15, 15], [23, 10], [9, 31]];

onEverySetting(() => {
  test.each(SHAPES)(
    'Method 2 on any number of rectangular blocks, and the factored Kogbetliantz form, at %i×%i',
    (m, n) => {
      for (const a of [gaussian(m, n, 1), product(gaussian(m, 1, 1), gaussian(1, n, 1, 2))]) {
        for (const nb of [0, 1, 3, 4]) {
          for (const theta of [0, 0.25])
            expectSvdOf(runOnce('dgesvl', { joba: 'G', nb, theta, a, ...svdOutputs(m, n, 1) }), a);
        }
        expectSvdOf(runOnce('dgesvk', { method: 'F', a, ...svdOutputs(m, n, 1) }), a);
        expectSvdOf(runOnce('dgesvb', { method: 'R', nb: 2, a, ...svdOutputs(m, n, 1) }), a);
      }
    },
  );

  inBothFields((width, named) => {
    test('the full block variant gives the values of the block-oriented one, in no more sweeps', () => {
      const [a, b] = [grade(gaussian(50, 45, width), 'columns', 'shuffled', 1e-12), gaussian(60, 45, width, 2)];
      const [oriented, full] = [...'BF'].map((method) =>
        runOnce(named('dggsvj'), { jobx: 'X', method, m: 50, n: 45, p: 60, a, b, x: blank(45, 45, width) }),
      );
      expectValues(full.floats.alpha, oriented.floats.alpha, 1e-12);
      expectNear(product(full.matrices.b, diag(full.floats.beta, width), adjoint(full.matrices.x)), b);
      expect(full.ints.nsweep[0]).toBeLessThanOrEqual(oriented.ints.nsweep[0]);
    });
  });

  test('the (H, K)-SVD through the GSVD agrees with that through the product, and needs full column rank', () => {
    const [h, k] = [definite(9, 1), definite(6, 1, 5)];
    const solve = (jobh, a) =>
      runOnce('dhksvd', {
        jobh,
        joby: 'A',
        jobz: 'S',
        uplo: 'U',
        m: 9,
        n: 6,
        a,
        h,
        k,
        y: blank(9, 9, 1),
        z: blank(6, 6, 1),
      });
    const a = grade(gaussian(9, 6, 1), 'both', 'shuffled', 1e-12);
    const {
      info,
      floats: { s },
      matrices: { y, z },
    } = solve('G', a);
    expect(info).toBe(0);
    expectValues(s, solve('N', a).floats.s, 1e-12);
    expectNear(
      product(a, z),
      product(
        y,
        diagonal(9, 6, 1, (j) => s[j]),
      ),
    );
    expectNear(congruent(h, y), identity(9, 1));
    expectNear(congruent(k, z), identity(6, 1));
    expect(solve('G', scaled(a, 0)).info).toBe(5);
  });
});

test('hypot, the reciprocal square root and 1 − t² are correctly rounded', () => {
  const whole = (x) => BigInt(x * 2 ** 200);
  const samples = gaussian(2, 3000, 1).data;
  for (let at = 0; at < samples.length; at += 2) {
    const [x, y, t] = [samples[at], samples[at + 1], Math.sin(samples[at])];
    expect(roundedHypot(x * 2 ** 900, y * 2 ** 900)).toBe(Number(sqrt(whole(x) ** 2n + whole(y) ** 2n)) * 2 ** 700);
    expect(roundedRsqrt(1 + t / 2)).toBe(Number(sqrt(2n ** 600n / whole(1 + t / 2))) / 2 ** 200);
    expect(oneMinusSquare(t)).toBe(Number(2n ** 400n - whole(t) ** 2n) / 2 ** 400);
  }
  // The hypotenuse of this triple is odd and above 2⁵³, so it lies just between two doubles.
  const [m, n] = [80_000_001n, 60_000_000n];
  expect(roundedHypot(Number(m * m - n * n), Number(2n * m * n))).toBe(Number(m * m + n * n));
});

test('the block methods give the same bits on two threads', async () => {
  const [a, b] = [1, 2].map((seed) => toEasy(gaussian(130, 130, 1, seed)));
  const all = () => [
    ...['block-jacobi', 'block-kogbetliantz', 'two-sided-block-jacobi'].map((method) => easy.svd(a, { method }).u.data),
    runOnce('dgesvb', { method: 'D', nb: 20, a: gaussian(130, 130, 1), ...svdOutputs(130, 130, 1) }).floats.u,
    easy.gsvd(a, b, { method: 'hari-zimmermann' }).u.data,
  ];
  const alone = all();
  try {
    expect(await startThreads(2)).toEqual({ threads: 2 });
    all().forEach((shared, k) => expect(shared.every((entry, at) => entry === alone[k][at])).toBe(true));
  } finally {
    stopThreads();
  }
});
