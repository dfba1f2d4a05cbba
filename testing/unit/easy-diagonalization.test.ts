import ndarray from 'ndarray';
import { diagonalizeTensor, eig, jointDiagonalize, Matrix } from '../../easy/index.js';
import * as control from '../../lib/jacobi/sweeps.js';
import { product } from '../matgen/blas.js';
import { adjoint, diagonal, get, scaled, wrap, type Entry } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { commuting, commutingQuaternions, diagonalizableTensor, multiplyModes } from '../matgen/families.js';
import { toDense, toEasy } from '../support/easy.js';
import { toComplex } from '../support/eigenpairs.js';
import { pairResidual, spectrumError } from '../support/spectra.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, seeded, THRESHOLD } from '../support/matrices.js';
import { inBothFields } from '../support/settings.js';
import { withSweepCap } from '../support/sweeps.js';

const listOf = (column: Matrix): Entry[] => Array.from({ length: column.rows }, (_, i) => get(toDense(column), i, 0));
const rowsOf = (...values: number[]) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
// prettier-ignore
const [TURN, FLIP] = [[[0, -1], [1, 0]], [[0, 1], [1, 0]]];

describe.each([undefined, 'qr', 'eberlein', 'block-eberlein'] as const)('eig by %s', (method) => {
  inBothFields((width) => {
    test.each([0, 1, 2, 9])('order %i, alone and with b', (n) => {
      const a = gaussian(n, n, width);
      for (const b of [undefined, gaussian(n, n, 1, 2), gaussian(n, n, 2, 3)]) {
        const { values, vectors } = eig(toEasy(a), { method, b: b && toEasy(b) });
        expect(pairResidual(a, listOf(values), toDense(vectors), b)).toBeLessThan(THRESHOLD);
        expectValues([Math.hypot(...vectors.data)], [Math.sqrt(n)], 1e-14);
        expect(listOf(values)).toEqual(
          (listOf(values) as [number, number][]).sort((x, y) => x[0] - y[0] || x[1] - y[1]),
        );
      }
      expect(a).toEqual(gaussian(n, n, width));
    });

    test('a and b far apart in size', () => {
      const [a, b] = [1, 2].map((seed) => gaussian(5, 5, width, seed));
      const expected = listOf(toEasy(scaled(toDense(eig(toEasy(a), { b: toEasy(b) }).values), 1e295)));
      const { values } = eig(toEasy(scaled(a, 1e-5)), { method, b: toEasy(scaled(b, 1e-300)) });
      expect(spectrumError(listOf(values), expected)).toBeLessThan(1e-12);
    });
  });

  test('the vectors are complex only where they must be', () => {
    const [turned, flipped] = [TURN, FLIP].map((a) => eig(a, { method }));
    expectValues(turned.values.data, [0, -1, 0, 1], 1e-15, 1);
    expectValues(flipped.values.data, [-1, 0, 1, 0], 1e-15, 1);
    expect([turned.vectors.complex, flipped.vectors.complex]).toEqual([true, false]);
  });

  test('runs Jacobi sweeps only if asked to', () => {
    const spy = jest.spyOn(control, 'runSweeps');
    eig(TURN, { method });
    const swept = spy.mock.calls.length > 0;
    spy.mockRestore();
    expect(swept).toBe(/eberlein/.test(method ?? ''));
  });
});

describe('eig', () => {
  test('a singular b gives infinite values, last', () => {
    expect(eig(rowsOf(1, 6, -2), { b: rowsOf(0, 2, 0) }).values.data.join()).toBe('3,0,Infinity,0,Infinity,0');
  });

  test('errors', () => {
    const a = toEasy(gaussian(6, 6, 1));
    const [u, v] = [1, 2].map((seed) => dlaror(6, 1, seeded(seed)));
    const nearlySingular = toEasy(
      product(
        u,
        diagonal(6, 6, 1, (i) => (i === 0 ? 1e-13 : 1)),
        v,
      ),
    );
    const method = 'eberlein';
    expect(() => eig([[1, 2]])).toThrow('eig: a is 1×2, but must be square');
    expect(() => eig([[NaN]])).toThrow('eig: a has NaN in row 1, column 1');
    expect(() => eig(TURN, { b: [[1], [2]] })).toThrow('b is 2×1, but must be square');
    expect(() => eig(TURN, { b: [[1]] })).toThrow('a is 2×2 and b is 1×1');
    expect(() => eig(TURN, { method: 'jacobi' as never })).toThrow("one of 'qr', 'eberlein', 'block-eberlein'");
    expect(() => eig(rowsOf(1, 0), { b: rowsOf(1, 0) })).toThrow('singular for every λ');
    expect(() => eig(TURN, { b: rowsOf(1, 0), method })).toThrow('b is singular (pivot 2 is zero)');
    expect(() => eig(a, { b: nearlySingular, method })).toThrow('b is too ill-conditioned');
    expect(() => withSweepCap(1, () => eig(a, { method }))).toThrow("Eberlein's method did not converge");
  });
});

describe('jointDiagonalize', () => {
  test.each([
    ['real symmetric', commuting(6, 3, 1, seeded(1)), false],
    ['complex normal', commuting(6, 2, 2, seeded(1)), false],
    ['quaternion', commutingQuaternions(3, 2, seeded(1)), true],
    ['real orthogonal', [dlaror(5, 1, seeded(1)), adjoint(dlaror(5, 1, seeded(1)))], false],
  ])('%s matrices', (kind, members, quaternion) => {
    const { q, diagonals, off, converged } = jointDiagonalize(members.map(toEasy), { quaternion, tolerance: 1e-13 });
    const real = kind === 'real symmetric';
    const u = toDense(q);
    expect([q.complex, converged, diagonals.length]).toEqual([!real, true, members.length]);
    expectOrthonormal(u);
    diagonals.forEach((values, k) => {
      expect(values instanceof Matrix).toBe(!real);
      const list = values instanceof Matrix ? listOf(values) : values;
      expectNear(
        product(
          u,
          diagonal(u.rows, u.rows, u.width, (i) => list[i]),
          adjoint(u),
        ),
        real ? members[k] : toComplex(members[k]),
      );
      expect(off[k]).toBeLessThan(1e-13);
    });
    if (quaternion)
      expect([q.get(1, 1), q.imag(1, 1), q.get(0, 1)]).toEqual([q.get(0, 0), -q.imag(0, 0), -q.get(1, 0)]);
  });

  test('matrices that do not commute get the best there is, unless a tolerance is set', () => {
    const pair = [rowsOf(2, -2), FLIP];
    expectValues(jointDiagonalize(pair).off, [0, Math.SQRT2], 1e-15, 1);
    expect(() => jointDiagonalize(pair, { tolerance: 1e-8 })).toThrow(
      'do not commute, or are not normal, to the tolerance 1e-8: 1.4 is left',
    );
    expect(withSweepCap(1, () => jointDiagonalize(commuting(6, 2, 1, seeded(1)).map(toEasy))).converged).toBe(false);
  });

  test('empty matrices, and errors', () => {
    expect(jointDiagonalize([[], []]).q.rows).toBe(0);
    expect(() => jointDiagonalize([])).toThrow('an empty list');
    expect(() => jointDiagonalize(FLIP as never)).toThrow('matrix 1 is a flat list');
    expect(() => jointDiagonalize([FLIP, [[1, 2]]])).toThrow('matrix 2 is 1×2, but must be square');
    expect(() => jointDiagonalize([FLIP, [[1]]])).toThrow('matrix 1 is 2×2 and matrix 2 is 1×1');
    expect(() => jointDiagonalize([[[1]]], { quaternion: true })).toThrow('has order 1');
    expect(() => jointDiagonalize([TURN, FLIP], { quaternion: true })).toThrow(
      'matrix 2 is not quaternion: row 1, column 2',
    );
  });
});

describe('diagonalizeTensor', () => {
  const shape = [3, 3, 3];
  const data = diagonalizableTensor(3, [3, 2, 1], seeded(1), false);

  test.each([undefined, 'squares', 'trace', 'symmetric-trace', 'symmetric-mode-1'] as const)('by %s', (method) => {
    const given = diagonalizableTensor(4, [3, 2, 1], seeded(1), /symmetric/.test(method ?? ''));
    for (const start of [undefined, 'identity'] as const) {
      const { core, factors, diagonal, off, converged } = diagonalizeTensor(
        { shape: [3, 3, 3, 3], data: given },
        { method, start },
      );
      expectValues([...diagonal, off], [3, 2, 1, 0], 1e-14, 1);
      expectNear(wrap(9, 9, 1, multiplyModes(core.data, factors.map(toDense))), wrap(9, 9, 1, given));
      expect(converged).toBe(true);
    }
  });

  test('every form of input means the same', () => {
    const nested = shape.map((_, i) => shape.map((_, j) => shape.map((_, k) => data[i + 3 * j + 9 * k])));
    const { core } = diagonalizeTensor({ shape, data });
    for (const t of [nested, ndarray(data, shape, [1, 3, 9]), { toArray: () => nested }])
      expect(diagonalizeTensor(t).core.data).toEqual(core.data);
    expect((core.toArray() as number[][][])[0][1][2]).toBe(core.get(0, 1, 2));
    expect(() => core.get(0, 3, 0)).toThrow('no entry of a 3×3×3 tensor');
    expect(diagonalizeTensor([]).diagonal.length).toBe(0);
  });

  test('the cap, and errors', () => {
    const t = { shape, data };
    expect(diagonalizeTensor(t, { start: 'identity', maxSweeps: 1 })).toMatchObject({ sweeps: 1, converged: false });
    expect(() => diagonalizeTensor(FLIP)).toThrow('has the shape 2×2, but must have three or more modes');
    expect(() => diagonalizeTensor([FLIP, FLIP, FLIP])).toThrow('has the shape 3×2×2');
    expect(() => diagonalizeTensor([FLIP, [[1, 2], [3]]])).toThrow('t[1][1] has length 1');
    expect(() => diagonalizeTensor([FLIP, rowsOf(1, NaN)])).toThrow('t[1][1][1] is NaN');
    expect(() => diagonalizeTensor(null as never)).toThrow('t is null');
    expect(() => diagonalizeTensor(t, { eta: 1 })).toThrow('eta is 1, but must be at most 2/n');
    expect(() => diagonalizeTensor(t, { start: 'svd' as never })).toThrow("one of 'hosvd', 'identity'");
    expect(() => diagonalizeTensor(t, { method: 'symmetric-trace' })).toThrow('t is not symmetric');
  });
});

test('a result that overflows is an error', () => {
  const huge = [0, 1].map(() => [1e308, 1e308]);
  for (const method of ['qr', 'eberlein'] as const)
    expect(() => eig(huge, { method })).toThrow('eig: an eigenvalue overflows');
  expect(() => jointDiagonalize([huge])).toThrow('overflows; scale the matrices down');
  expect(() => diagonalizeTensor([huge, huge])).toThrow('diagonalizeTensor: the core overflows');
});

test('a tensor can be posted to a worker, and used there', () => {
  const { core, diagonal } = structuredClone(diagonalizeTensor([FLIP, FLIP]));
  expect(diagonalizeTensor(core).diagonal[0]).toBeCloseTo(diagonal[0], 12);
});

test('a matrix in place of the options, and one without its data, are named', () => {
  expect(() => eig(FLIP, new Matrix(2, 2) as never)).toThrow(
    "eig: the options are a matrix, but must be an object with 'b'",
  );
  const fields = { rows: 1, cols: 1, complex: false, data: undefined as never };
  expect(() => eig(fields)).toThrow('eig: a.data must be a Float64Array of length 1');
});
