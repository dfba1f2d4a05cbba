// Each SIMD kernel against the portable one, and the portable product against its definition, on awkward views.
import fc from 'fast-check';
import { Matrix } from '../../lib/core/matrix.js';
import { Complex } from '../../lib/core/scalars.js';
import { withWorkspace } from '../../lib/kernels/execution.js';
import * as kernels from '../../lib/kernels/index.js';
import { PARTS, twoSidedStep } from '../../lib/kernels/two-sided-step.js';
import { RotationLog } from '../../lib/primitives/rotations/log.js';
import { configure } from '../../index.js';
import { inBothFields, useSettings } from '../support/settings.js';

useSettings({ crossovers: 'smallest' });

const DENSE = (a) => a;
const LAYOUTS = [DENSE, (a) => a.flipRows, (a) => a.flipCols];

inBothFields((width) => {
  const z = (re, im) => new Complex(re, width === 2 ? im : 0);

  /** Runs `body` on views into padded matrices, and returns all of their memory, padding included. */
  function memoryAfter(set, { shift, layout }, body) {
    configure({ kernels: set });
    return withWorkspace(width, 0, 200_000, (ws) => {
      const wholes = [];
      const make = (rows, cols = 1, turn = layout) => {
        const whole = ws.matrix(rows + 2, cols + 1);
        const seed = wholes.push(whole);
        for (let j = 0; j <= cols; j++) {
          for (let i = 0; i < rows + 2; i++) whole.set(i, j, Math.sin(seed + i * i + 3 * j), Math.cos(seed * i - j));
        }
        return turn(whole.block(shift, 0, rows, cols));
      };
      body(make, ws);
      return wholes.flatMap((whole) => {
        const copy = Matrix.of(new Float64Array(whole.rows * whole.cols * width), whole.rows, whole.cols, width);
        kernels.copy(whole, copy);
        return [...copy.data];
      });
    });
  }

  function agree(name, body) {
    const size = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 30, max: 41 }));
    const view = fc.record({ shift: fc.nat(1), layout: fc.constantFrom(DENSE, ...LAYOUTS) });
    const property = fc.property(size, size, size, view, (m, n, k, view) => {
      const [fast, plain] = ['simd', 'portable'].map((set) =>
        memoryAfter(set, view, (make, ws) => body(make, m, n, k, ws)),
      );
      expect(fast.every((value, at) => Math.abs(value - plain[at]) <= 1e-12 * (1 + Math.abs(value)))).toBe(true);
    });
    test(`${name} is the same on both kernel sets`, () => fc.assert(property, { seed: 1, numRuns: 30 }));
  }

  agree('gemm', (make, m, n, k) => {
    kernels.gemm(2, make(m, k), make(k, n).conj, 0.5, make(m, n));
    kernels.gemm(-1, make(k, m).h, make(n, k).t, 0, make(n, m).t);
  });
  agree('gemv', (make, m, n) => {
    kernels.gemm(2, make(m, n), make(n).conj, 0, make(m));
    kernels.gemm(-1, make(m, n).h, make(m), 1, make(n));
    kernels.gemm(1, make(m).h, make(m, n), 3, make(1, n));
  });
  agree('reflect and rankOne', (make, m, n) => {
    kernels.reflect(make(m), z(0.1, 0.2), make(m, n));
    kernels.rankOne(z(2, -1), make(m), make(n).conj, make(m, n));
  });
  agree('a vector kernel', (make, m, n) => {
    kernels.copy(make(n, m).h, make(m, n));
    kernels.scale(z(2, 3), make(m, n));
    kernels.axpy(kernels.dot(make(m), make(m)), make(m), make(m));
    kernels.transform(make(m), make(m), z(1, 2), kernels.norm(make(m)), z(3, -4), z(5, 6));
  });
  agree('a log of rotations', (make, m, n, k, ws) => {
    const log = new RotationLog(ws, make(m, n + 1));
    for (let at = 0; at < 3 * k; at++) log.rotate(at % 5 ? at % n : 0, 1 + (at % n), Math.cos(at), Math.sin(at));
    log.flush();
  });
  agree('the two-sided step', (make, m, n, k) => {
    const totals = [m, k].map((rows) => make(rows));
    const blocks = [m, k].map((rows, at) => {
      const [a, owed, u] = [n, 1, 1].map((cols) => make(rows, cols, DENSE));
      u.set(0, 0, 1);
      return { a, z: owed, u, tau: z(0.1, -0.1), weight: at - 0.4, sums: make(rows, PARTS, DENSE) };
    });
    twoSidedStep(blocks.slice(k % 2), make(n, 1, DENSE));
    blocks.forEach(({ sums }, at) => {
      kernels.copy(sums.col(0), totals[at]);
      kernels.scale(0, sums);
    });
  });

  test('the product is the sum of products', () => {
    memoryAfter('portable', { shift: 1, layout: DENSE }, (make) => {
      const [a, b, c] = [make(131, 5).h, make(131, 3), make(5, 3)];
      kernels.gemm(1, a, b, 0, c);
      let sum = new Complex(0);
      for (let k = 0; k < 131; k++) sum = sum.plus(a.at(4, k).times(b.at(k, 2)));
      expect(sum.minus(c.at(4, 2)).abs).toBeLessThan(1e-13);
    });
  });

  test.each([1e300, 1e-300])('the norm of entries near %p is exact', (size) => {
    const x = Matrix.of(new Float64Array(4 * width), 4, 1, width);
    for (let i = 0; i < 4; i++) x.set(i, 0, size);
    expect(kernels.norm(x)).toBe(2 * size);
  });
});
