// LAPACK's programs do not test these.
import { fortran } from '../fortran/native.js';
import { scaled } from '../matgen/dense.js';
import { gaussian } from '../support/matrices.js';
import { library } from '../support/run.js';
import { expectAsFortran, inFourPrecisions } from './libraries.js';

// prettier-ignore
const SHAPES = [[0, 0], [1, 1], [5, 3], [3, 5], [12, 12]];

test.each([...'ESBPNRMULO'])('lamch knows %s', (cmach) => {
  for (const routine of ['slamch', 'dlamch']) expect(library[routine](cmach)).toBe(fortran[routine](cmach));
});

inFourPrecisions(({ width, tolerance, name }) => {
  const same = (stem, given) => expectAsFortran(name(stem), given, tolerance);
  const extremes = tolerance > 1e-6 ? [1, 1e30, 1e-30] : [1, 1e300, 1e-300];
  const numbers = (count, seed, factor = 1) => scaled(gaussian(count, 1, width, seed), factor).data;

  test.each(SHAPES)('the norms of %i×%i', (m, n) => {
    for (const factor of extremes) {
      for (const norm of 'M1OIFE') {
        const [a, square] = [scaled(gaussian(m, n, width), factor), scaled(gaussian(n, n, width), factor)];
        const work = new Float64Array(m + n + 1);
        same('lange', { norm, m, n, a, work });
        for (const uplo of 'UL') {
          for (const stem of width === 1 ? ['lansy'] : ['lansy', 'lanhe'])
            same(stem, { norm, uplo, n, a: square, work });
          for (const diag of 'NU') same('lantr', { norm, uplo, diag, m, n, a, work });
        }
      }
    }
  });

  test.each(SHAPES)('copying, setting and scaling %i×%i', (m, n) => {
    const [a, b] = [gaussian(m, n, width), gaussian(m, n, width, 2)];
    const [alpha, beta] = width === 1 ? [2, 3] : [Float64Array.of(2, 1), Float64Array.of(3, -1)];
    for (const uplo of 'ULA') {
      same('lacpy', { uplo, m, n, a, b });
      same('laset', { uplo, m, n, alpha, beta, a });
    }
    const [, large, small] = extremes;
    for (const type of 'GLUH')
      same('lascl', { type, kl: 0, ku: 0, cfrom: small, cto: large, m, n, a: scaled(a, small) });
  });

  test.each([...'BQZ'])('lascl scales the band storage %s', (type) => {
    same('lascl', { type, kl: 2, ku: type === 'Z' ? 1 : 2, cfrom: 3, cto: -2, m: 7, n: 7, a: gaussian(6, 7, width) });
  });

  test.each([1, -1, 2, -2, 0])('laswp with the increment %i', (incx) => {
    same('laswp', { n: 3, a: gaussian(6, 3, width), k1: 2, k2: 4, ipiv: Int32Array.of(3, 5, 6, 4, 1, 2, 6, 5), incx });
  });

  test('rotations and reflectors', () => {
    for (const first of [0, -1, ...extremes]) {
      for (const second of [0, -1, ...extremes]) {
        const [f, g] = [numbers(1, 1, first), numbers(1, 2, second)];
        same('lartg', width === 1 ? { f: f[0], g: g[0] } : { f, g });
        for (const [n, incx] of [
          [1, 1],
          [4, 1],
          [4, 2],
        ])
          same('larfg', { n, alpha: f, x: numbers(6, 3, second), incx });
      }
    }
    same('rotg', { a: numbers(1, 1), b: numbers(1, 2) });
    if (width === 1) return;
    const [x, y] = [numbers(9, 1), numbers(9, 2)];
    same(name('') === 'z' ? 'drot' : 'srot', { n: 5, zx: x, cx: x, incx: 2, zy: y, cy: y, incy: -1, c: 0.6, s: 0.8 });
  });
});
