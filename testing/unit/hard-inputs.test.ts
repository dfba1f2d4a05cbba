// Inputs that are easy to get wrong in silence, each with its right result.
import * as easy from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, identity, scaled } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { wholeNumbers } from '../matgen/graded.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, seeded } from '../support/matrices.js';
import { alternating, congruent, diag } from '../support/pairs.js';
import { blank, library, runOnce } from '../support/run.js';
import { inBothFields } from '../support/settings.js';

const { csd, diagonalizeTensor, eig, eigh, gsvd, hsvd, jointDiagonalize, principalAngles, solve } = easy;
const rowsOf = (n, entry) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const hilbert = (n) => rowsOf(n, (i, j) => 1 / (i + j + 1));
const realParts = (column) => column.toArray().map(([[re]]) => re);

inBothFields((width, named) => {
  const inField = (rows) => toEasy(fromRows(rows, width));

  test.each([1e-12, 1e-16])('gsvd keeps a value of %d', (t) => {
    const values = [...Array(11).fill(1), t];
    expectValues(gsvd(toEasy(diag(values, width)), easy.eye(12)).values, values, 1e-14);
  });

  test('eigh keeps small values whichever way the grading runs', () => {
    // prettier-ignore
    const rising = [[2, 1, 1e9], [1, 2, 1e9], [1e9, 1e9, 2e18]];
    for (const rows of [rising, rising.map((row) => row.toReversed()).reverse()]) {
      for (const vectors of [true, false]) expectValues(eigh(inField(rows), { vectors }).values, [1, 2, 2e18], 1e-14);
    }
  });

  test.each([{}, { vectors: false }, { smallest: 1 }, { method: 'qr' }])(
    'eigh with Hilbert’s matrix as b, %j',
    (options) => {
      expectValues([eigh(easy.eye(12), { b: inField(hilbert(12)), ...options }).values[0]], [0.5569876141684], 1e-12);
    },
  );

  test.each([1, 1e-14, 1e-17, 1e-200, 1e17])('a row or column scaled by %d changes no eigenvalue of a pair', (s) => {
    // prettier-ignore
    const pair = [[[s, 2 * s], [3, 4]], [[2 * s, s], [1, 3]]].map(inField);
    for (const [a, b] of [pair, pair.map(easy.transpose)]) {
      expectValues(realParts(eig(a, { b }).values), [-0.2717797887, 1.4717797887], 1e-10);
    }
  });

  test('principalAngles sees a short column', () => {
    // prettier-ignore
    expectValues(principalAngles(inField([[1e8, 0], [0, 1e-8], [0, 0]]), [[0], [1], [0]]), [0], 1e-15, 1);
  });

  test('a member that is noise does not outweigh the others, but a small one that commutes still counts', () => {
    // prettier-ignore
    const [a, noise, unit] = [[[1, 1e-4], [1e-4, 1]], [[1e-17, 0], [0, 0]], [[1, 0], [0, 1]]].map(inField);
    expectValues(jointDiagonalize([a, noise]).diagonals[0], [0.9999, 1.0001], 1e-14);
    expectValues(jointDiagonalize([unit, easy.scale(a, 1e-30)]).diagonals[1].sort(), [0.9999e-30, 1.0001e-30], 1e-14);
  });

  test('the Jacobi drivers count dependent columns as zero', () => {
    const ones = fromEntries(152, 152, width, () => 1);
    // prettier-ignore
    const inputs = [[ones, 1], [fromRows([[1, 1], [2, 2], [3, 3]], width), 1], [wholeNumbers(30, 20, width, seeded(1), 7), 7]];
    for (const [a, rank] of inputs) {
      const common = { m: a.rows, n: a.cols, a, v: blank(a.cols, a.cols, width), jobu: 'U', jobv: 'V' };
      const plain = runOnce(named('dgesvj'), { ...common, joba: 'G', mv: 0 }).floats;
      const u = blank(a.rows, a.cols, width);
      const expert = runOnce(named('dgejsv'), { ...common, joba: 'C', jobr: 'N', jobt: 'N', jobp: 'N', u }).floats;
      expect([...(plain.rwork ?? plain.work).slice(0, 2)]).toEqual([1, rank]);
      expect([...(expert.rwork ?? expert.work).slice(0, 2)]).toEqual([1, 1]);
      const exact = easy.svd(toEasy(a)).s.fill(0, rank);
      for (const { sva } of [plain, expert]) expectValues(sva, exact, 1e-13);
    }
  });

  test('dggsvj reproduces columns whose ratio is out of range', () => {
    for (const [large, small] of [
      [1e160, 1e-150],
      [1e300, 1e-300],
      [1e-300, 1e300],
    ]) {
      const [a, b] = [scaled(gaussian(4, 3, width), large), scaled(gaussian(5, 3, width, 2), small)];
      const { info, matrices, floats } = runOnce(named('dggsvj'), {
        jobx: 'X',
        method: 'P',
        m: 4,
        n: 3,
        p: 5,
        a,
        b,
        x: blank(3, 3, width),
      });
      expect(info).toBe(0);
      expectNear(product(matrices.a, product(diag(floats.alpha, width), adjoint(matrices.x))), a);
      expectNear(product(matrices.b, product(diag(floats.beta, width), adjoint(matrices.x))), b, scaled(b, 100));
    }
  });

  test('solve refuses a singular matrix of whole numbers', () => {
    expect(() => solve(inField(rowsOf(34, (i, j) => 34 * (i === j) - 1)), Array(34).fill(1))).toThrow('singular');
  });

  test.each([55, 62, 70])('solve notices growth at order %i', (n) => {
    const a = fromEntries(n, n, width, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
    const x = gaussian(n, 1, width);
    expectValues(solve(toEasy(a), toEasy(product(a, x))).data, x.data, 1e-13, 1);
  });

  test('eig refuses singular pencils', () => {
    // prettier-ignore
    expect(() => eig(inField([[-2, -2], [0, 0]]), { b: [[1, 1], [5, 5]] })).toThrow('singular for every λ');
    for (let n = 3; n < 30; n += 2) {
      const right = wholeNumbers(n, n, width, seeded(n), n - 1);
      const pair = [1, 2].map((seed) => product(wholeNumbers(n, n, width, seeded(seed)), right));
      for (const [a, b] of [pair, pair.map(adjoint)])
        expect(() => eig(toEasy(a), { b: toEasy(b) })).toThrow('singular for every λ');
    }
  });

  test('k + l of gsvd is the rank of a over b', () => {
    // prettier-ignore
    const { k, l, values } = gsvd(inField([[4, -4, 3]]), [[-2, 0, 3], [1, -2, 3]]);
    expect([k, l]).toEqual([0, 2]);
    expectValues(values, [Math.sqrt(5), 0], 1e-14);
  });

  test('eig gives a normal matrix orthonormal vectors', () => {
    const q = dlaror(12, width, seeded(1));
    const turns = fromEntries(12, 12, width, (i, j) => (i < 8 ? (j === (i ^ 1) ? j - i : 0) : Number(i === j)));
    // prettier-ignore
    for (const a of [fromRows([[25, 5, 5], [5, 1, 1], [5, 1, 1]], width), congruent(turns, q), congruent(diag(alternating(12), width), q)]) {
      expectOrthonormal(toDense(eig(toEasy(a)).vectors));
    }
  });

  test('eig gives a repeated value independent vectors', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const n = 3 + (seed % 7);
      const a = toEasy(wholeNumbers(n, n, width, seeded(seed), 1));
      if (Math.hypot(...[easy.trace(a)].flat()) < 1) continue;
      const shifted = easy.add(a, easy.scale(easy.eye(n), seed % 3));
      for (const b of [undefined, easy.eye(n)]) {
        const { vectors, left } = eig(shifted, { b, left: true });
        expect(Math.max(easy.cond(vectors), easy.cond(left))).toBeLessThan(1e5);
      }
    }
  });

  test('gsvd by kogbetliantz converges on Hilbert’s matrix and itself', () => {
    const { values } = gsvd(inField(hilbert(16)), hilbert(16), { method: 'kogbetliantz' });
    expect(values.filter((value) => Math.abs(value - 1) < 1e-4).length).toBeGreaterThanOrEqual(8);
  });

  test('hsvd by kogbetliantz takes a singular matrix', () => {
    const options = { method: 'kogbetliantz' };
    // prettier-ignore
    expectValues(hsvd(inField([[1, 0], [0, 0]]), [1, -1], options).s, [1, 0], 1e-15);
    const [g, signs] = [wholeNumbers(9, 6, width, seeded(3), 3), alternating(6)];
    const { u, s, v } = hsvd(toEasy(g), signs, options);
    expect(s.filter(Boolean)).toHaveLength(3);
    expectOrthonormal(toDense(u));
    expectNear(product(g, toDense(v)), product(toDense(u), diag(s, width)), scaled(g, easy.norm(v)));
    expectNear(
      congruent(diag(signs, width), toDense(v)),
      diag(signs, width),
      scaled(identity(6, width), easy.norm(v) ** 2),
    );
    expect(() =>
      hsvd(
        [
          [1, 1],
          [0, 0],
        ],
        [1, -1],
        options,
      ),
    ).toThrow('must have the rank of g');
  });

  test.each([(x) => Number(x.toFixed(7)), (x) => Number(x.toFixed(8)), Math.fround])(
    'csd takes a rounded unitary matrix',
    (round) => {
      const x = dlaror(8, width, seeded(2));
      const { theta } = csd(toEasy({ ...x, data: x.data.map(round) }), 4, 4);
      expectValues(theta, csd(toEasy(x), 4, 4).theta, 1e-6, 1);
    },
  );

  test('dorghr ignores a NaN before column ilo', () => {
    const a = fromEntries(5, 5, width, (_, j) => (j === 0 ? NaN : 0));
    const { info, matrices } = runOnce(named('dorghr'), {
      n: 5,
      ilo: 2,
      ihi: 5,
      a,
      tau: new Float64Array(4 * width).fill(NaN, 0, width),
    });
    expect(info).toBe(0);
    expectNear(matrices.a, identity(5, width));
  });

  test('dgesvj takes an empty matrix with a workspace of one entry', () => {
    const none = new Float64Array(0);
    const work = width === 1 ? [new Float64Array(1), 1] : [new Float64Array(2), 1, new Float64Array(1), 1];
    expect(library[named('dgesvj')]('G', 'U', 'V', 3, 0, none, 3, none, 0, none, 1, ...work, new Int32Array(1))).toBe(
      0,
    );
  });

  test('dbbcsd takes an angle that rounding left below zero', () => {
    const [u1, u2, v1t, v2t] = Array(4).fill(identity(2, width));
    const jobs = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N' };
    const angles = { theta: Float64Array.of(-1e-17, 1), phi: Float64Array.of(0) };
    const { info, floats } = runOnce(named('dbbcsd'), { ...jobs, m: 4, p: 2, q: 2, ...angles, u1, u2, v1t, v2t });
    expect(info).toBe(0);
    expectValues(floats.theta, [0, 1], 1e-15, 1);
  });
});

test.each(['symmetric-trace', 'symmetric-mode-1'])('%s finds a diagonal with both signs', (method) => {
  for (const [values, q] of [
    [
      [1, -1],
      fromRows([
        [0.6, -0.8],
        [0.8, 0.6],
      ]),
    ],
    [[2, 1, -1, -2], dlaror(4, 1, seeded(1))],
  ]) {
    const n = values.length;
    const entry = (...at) =>
      values.reduce((sum, value, r) => sum + at.reduce((x, i) => x * q.data[i + r * n], value), 0);
    const { diagonal, off } = diagonalizeTensor(
      rowsOf(n, (i, j) => rowsOf(n, (k, l) => entry(i, j, k, l))),
      { method },
    );
    expectValues(diagonal, values, 1e-12);
    expect(off).toBeLessThan(1e-12);
  }
});

test('rows in single precision are judged by its ε', () => {
  const rows = (entry) => rowsOf(3, entry).map((row) => Float32Array.from(row));
  expect(eigh(rows((i, j) => (i === j ? 2 : i < j ? 1 : 1 + 2 ** -23))).values[2]).toBeCloseTo(4, 5);
  const thin = rows((i, j) => (i + 0.1) * (j + 0.7));
  expect(easy.rank(thin)).toBe(1);
  expect(easy.norm(easy.pinv(thin))).toBeLessThan(1);
});

test('an argument too many is refused', () => {
  expect(() => easy.productSvd([[1]], [[1]], [[1]])).toThrow(TypeError);
  expect(() => solve([[1]], [1], { x: 1 })).toThrow(TypeError);
});
