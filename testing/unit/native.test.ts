// The native table against our own kernels, on awkward views; and libraries that must be turned down.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { schur } from '../../easy/index.js';
import { LOWER, Matrix } from '../../lib/core/matrix.js';
import { Complex } from '../../lib/core/scalars.js';
import { borrowed } from '../../lib/kernels/borrowed.js';
import { withWorkspace } from '../../lib/kernels/execution.js';
import * as kernels from '../../lib/kernels/index.js';
import { substitute } from '../../lib/kernels/substitution.js';
import * as chain from '../../lib/nonsymmetric/bulge-chain.js';
import { copyPart } from '../../lib/primitives/dense/entries.js';
import { stopBlas, useBlas } from '../../native/index.js';
import { Library } from '../../native/library.js';
import { product } from '../matgen/blas.js';
import { fromEntries } from '../matgen/dense.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectOrthonormal, gaussian } from '../support/matrices.js';
import { inBothFields, useSettings } from '../support/settings.js';

afterEach(() => {
  stopBlas();
  jest.restoreAllMocks();
});

/** The names of the BLAS routines that `body` calls. */
function routinesCalledBy(body) {
  const spy = jest.spyOn(Library.prototype, 'routine').mockClear();
  body();
  return [...new Set(spy.mock.calls.map(([name]) => name))].sort();
}

describe.each(['simd', 'portable'])('over the %s kernels', (set) => {
  useSettings({ kernels: set, crossovers: 'smallest' });

  inBothFields((width) => {
    const z = (re, im) => new Complex(re, width === 2 ? im : 0);
    const LAYOUTS = [
      (make, m, n) => make(m, n),
      (make, m, n) => make(n, m).t,
      (make, m, n) => make(m, n).flipRows,
      (make, m, n) => make(n, m).t.flipRows.flipCols,
    ];

    /** Runs `body` on views into padded matrices, and returns all of their memory, padding included. */
    function memoryAfter(body) {
      return withWorkspace(width, 0, 100_000, (ws) => {
        const wholes = [];
        body((rows, cols = 1) => {
          const whole = ws.matrix(rows + 2, cols + 1);
          const seed = wholes.push(whole);
          for (let j = 0; j <= cols; j++) {
            for (let i = 0; i < rows + 2; i++) whole.set(i, j, Math.sin(seed + i * i + 3 * j), Math.cos(seed * i - j));
          }
          return whole.block(1, 0, rows, cols);
        });
        return wholes.flatMap(({ data, offset, colStep, cols }) => [...data.subarray(offset, offset + colStep * cols)]);
      });
    }

    /** `body` gets three makers of views, in every choice of layouts. It must reach the routines named, and no others. */
    function agree(name, [real, complex], body) {
      test(`${name} is as without the BLAS`, () => {
        const everyLayout = () =>
          LAYOUTS.flatMap((first) =>
            LAYOUTS.flatMap((second) =>
              LAYOUTS.flatMap((third) =>
                memoryAfter((make) => body(...[first, second, third].map((as) => (m, n = 1) => as(make, m, n)))),
              ),
            ),
          ); // prettier-ignore
        const own = everyLayout();
        expect(useBlas().reason).toBeUndefined();
        let native;
        expect(routinesCalledBy(() => (native = everyLayout()))).toEqual((width === 1 ? real : complex).split(' '));
        expect(own.every((value, at) => Math.abs(value - native[at]) <= 1e-12 * (1 + Math.abs(value)))).toBe(true);
      });
    }

    const spoiled = (c) => (kernels.scale(NaN, c), c);
    const dominant = (t) => (kernels.scale(20, t.diagonal()), t);

    agree('gemm', ['dgemm dscal', 'zgemm zscal'], (a, b, c) => {
      kernels.gemm(2, a(5, 7), b(7, 3).conj, 0.5, c(5, 3));
      kernels.gemm(-1, a(6, 4).h, b(6, 3), 0, spoiled(c(4, 3)));
    });
    agree('gemv', ['dgemv dscal', 'zgemv zscal'], (a, x, y) => {
      kernels.gemm(2, a(5, 7), x(7).conj, 0, spoiled(y(5)));
      kernels.gemm(-1, a(5, 7).h, x(5), 3, y(7));
    });
    agree('a reflector or a rank-one update', ['dgemv dger', 'zgemv zgerc zgeru'], (a, x, y) => {
      kernels.reflect(x(9), z(0.1, 0.2), a(9, 11));
      kernels.rankOne(z(2, -1), x(5), y(4), a(5, 4));
      kernels.rankOne(z(2, -1), x(5), y(4).conj, a(5, 4));
    });
    agree('a vector kernel', ['daxpy dgemv drot dscal', 'zaxpy zgemv zscal'], (x, y, w) => {
      kernels.scale(z(2, 3), w(6));
      kernels.axpy(kernels.dot(x(6), y(6)), y(6), w(6));
      kernels.transform(x(6), y(6), 0.6, 0.8, -0.8, 0.6);
      kernels.transform(x(6), y(6), 0.6, 0.8, 0.8, 0.6);
    });
    agree('substitution', ['dscal dtrsm dtrsv', 'zscal ztrsm ztrsv'], (t, b) => {
      substitute(dominant(t(5, 5)), b(5, 3), false);
      substitute(t(5, 5).conj, b(5, 3), true);
      substitute(dominant(t(5, 5)).conj, b(5, 1), false);
    });

    test('Hermitian and triangular products are those of the full matrices', () => {
      useBlas();
      const { blas } = borrowed;
      const blank = (m, n) => Matrix.of(new Float64Array(m * n * width), m, n, width);
      const expectSame = (x, y) => expect([...x.data]).toEqual([...y.data].map((value) => expect.closeTo(value, 12)));
      memoryAfter((make) => {
        const [a, b, x] = [make(6, 3), make(6, 3), make(6)];
        const [full, expected, lower, y, wanted] = [blank(6, 6), blank(6, 6), blank(6, 6), blank(6, 1), blank(6, 1)];
        [[a, b], [b, a], [a, a]].forEach(([left, right]) => kernels.gemm(-1, left, right.h, 1, full)); // prettier-ignore
        copyPart(full, expected, LOWER);
        expect(blas.addHermitian(-1, a, b, lower) && blas.addHermitian(-1, a, undefined, lower)).toBe(true);
        expectSame(lower, expected);
        kernels.gemm(2, full, x, 0, wanted);
        expect(blas.hermitianTimes(2, lower, x, 0, spoiled(y))).toBe(true);
        expectSame(y, wanted);
        kernels.gemm(1, lower.h, y, 0, wanted);
        expect(blas.multiplyTriangular(false, full.h, y, false)).toBe(true);
        expectSame(y, wanted);
      });
    });

    test('a pivot whose inverse overflows is divided by', () => {
      useBlas();
      const [t, b] = [0, 1].map(() => Matrix.of(new Float64Array(4 * width), 2, 2, width));
      [t, b].forEach((a) => [0, 1].forEach((i) => a.set(i, i, 1e-310)));
      substitute(t, b, false);
      expect([b.get(0, 0), b.get(1, 0), b.get(1, 1)]).toEqual([1, 0, 1]);
    });
  });
});

inBothFields((width) => {
  const n = 150;
  test.each([
    ['a random matrix', gaussian(n, n, width)],
    ['a cyclic shift', fromEntries(n, n, width, (i, j) => Number(i === (j + 1) % n))],
    ['a graded matrix', fromEntries(n, n, width, (i, j) => Math.sin(i * i + 3 * j * j + i * j) * 0.7 ** (i + j))],
  ])('chains of bulges take %s to Schur form', (_, a) => {
    const chains = jest.spyOn(chain, 'sweepInChain');
    useBlas();
    const { t, z } = schur(toEasy(a));
    expect(chains).toHaveBeenCalled();
    expectOrthonormal(toDense(z));
    expectNear(product(toDense(z), toDense(t)), product(a, toDense(z)), a);
  });
});

describe('a library that cannot serve gets a reason, and changes nothing', () => {
  const folder = mkdtempSync(join(tmpdir(), 'stub-blas-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function stub(name, source) {
    const path = join(folder, `${name}.so`);
    execFileSync('gcc', ['-shared', '-fPIC', '-xc', '-', '-o', path], { input: source });
    return path;
  }

  const twoRoutines = (integer) => `
    void dgemm_(char *ta, char *tb, ${integer} *m, ${integer} *n, ${integer} *k, double *alpha, double *a, ${integer} *lda,
                double *b, ${integer} *ldb, double *beta, double *c, ${integer} *ldc) {
      for (long j = 0; j < *n; j++) for (long i = 0; i < *m; i++) for (long l = 0; l < *k; l++)
        c[i + j * *ldc] += a[i + l * *lda] * b[l + j * *ldb];
    }
    double ddot_(${integer} *n, double *x, ${integer} *incx, double *y, ${integer} *incy) {
      double sum = 0;
      for (long i = 0; i < *n; i++) sum += x[i * *incx] * y[i * *incy];
      return sum;
    }`;
  const text = () => (writeFileSync(join(folder, 'text.so'), 'no library'), join(folder, 'text.so'));

  test.each([
    ['a missing file', () => join(folder, 'missing.so'), /missing\.so did not load/],
    ['a file that is no library', text, /text\.so did not load/],
    ['a library that is no BLAS', () => stub('other', 'int answer(void) { return 42; }'), /not a BLAS/],
    ['a wrong product', () => stub('idle', 'void dgemm_(void) {}'), /product wrong/],
    ['64-bit integers', () => stub('wide', twoRoutines('long')), /64-bit integers/],
    ['64-bit integers under other names', () => stub('suffixed', 'void dgemm_64_(void) {}'), /64-bit integers/],
    ['a part of a BLAS', () => stub('part', twoRoutines('int')), /has no zgemm_/],
  ])('%s', (_, path, reason) => {
    expect(useBlas(path())).toEqual({ reason: expect.stringMatching(reason) });
    expect(borrowed.blas).toBeUndefined();
  });

  test('the library in use stays in use', () => {
    const { library } = useBlas();
    expect(useBlas(join(folder, 'missing.so')).library).toBeUndefined();
    expect(borrowed.blas.library).toBe(library);
  });

  test('a missing koffi', () => {
    jest.doMock('koffi', () => {
      throw new Error("Cannot find module 'koffi'");
    });
    expect(useBlas()).toEqual({ reason: expect.stringContaining('npm install koffi') });
    jest.dontMock('koffi');
  });

  test.each([7, '', null])('a path of %p is refused', (path) => expect(() => useBlas(path)).toThrow(TypeError));
});
