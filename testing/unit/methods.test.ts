// Holds each name to its method. A run leaves marks: the steps that it takes, and the order in which it takes its pivots.
// Each name must leave its own marks and no others, and no two names of a group leave the same, so any swap fails.
import * as easy from '../../easy/index.js';
import * as orderings from '../../lib/jacobi/orderings.js';
import { toEasy } from '../support/easy.js';
import { gaussian } from '../support/matrices.js';
import { alternating } from '../support/pairs.js';
import { blank, runOnce } from '../support/run.js';
import { useSettings } from '../support/settings.js';
import { svdOutputs } from '../support/svd-results.js';
import { definite } from '../support/triangles.js';

/** For each mark, the function that makes it, and a test of its arguments if not every call does. */
const MARKS = {
  'QR sweeps': ['svd/svd', 'svd', (...args) => args[3].method === 'qr'],
  dividing: ['svd/svd', 'svd', (...args) => args[3].method === 'divide-and-conquer'],
  'column rotations': ['kernels/hestenes', 'rotateColumns'],
  'Gram eigenvectors': ['kernels/pivot-eigen', 'eigenOnSimd'],
  dynamic: ['jacobi/dynamic-ordering', 'dynamicStep'],
  tournament: ['jacobi/orderings', 'roundRobin'],
  modulus: ['jacobi/orderings', 'modulusStep'],
  CSD: ['csd/complete', 'decomposeCs'],
  'two-sided rotations': ['primitives/rotations/svd2x2', 'svd2x2'],
  'pivot sweeps': ['jacobi/two-sided/pivots', 'solvePivots', (...args) => args[2] === 'kogbetliantz'],
  'Method 2': ['jacobi/two-sided/pivots', 'solvePivots', (...args) => args[2] === 'golub-reinsch'],
  'chosen pivots': ['jacobi/two-sided/pivots', 'solvePivots', (...args) => args[2] === 'fastest'],
  'one inner sweep': ['jacobi/hermitian/subproblems', 'sweepSubproblems', (...args) => (args[3] ?? 1) === 1],
  'inner sweeps': ['jacobi/hermitian/subproblems', 'sweepSubproblems', (...args) => args[3] > 1],
  congruences: ['jacobi/hermitian/steps', 'hariZimmermannStep'],
  'Bai–Demmel': ['gsvd/kogbetliantz', 'kogbetliantz'],
  'hyperbolic rotations': ['jacobi/hyperbolic/rounded', 'roundedRsqrt'],
  'order two': ['jacobi/hyperbolic/order-two', 'hsvdOfOrderTwo'],
  product: ['jacobi/product/product', 'productSvd'],
  quotient: ['jacobi/hari-zimmermann/gsvd', 'hariZimmermannGsvd'],
  Francis: ['nonsymmetric/decompose', 'reduceAndIterate'],
  shears: ['jacobi/eberlein/norm-reduction', 'sweepToDiagonal'],
  'block updates': ['jacobi/blocks', 'multiplyPairs'],
  preconditioner: ['jacobi/one-sided/preconditioner', 'preconditionedSvd'],
};

function marksOf(call, watched) {
  const spies = watched.map((mark) => jest.spyOn(jest.requireActual(`../../lib/${MARKS[mark][0]}.js`), MARKS[mark][1]));
  call();
  const left = watched.filter((mark, k) => spies[k].mock.calls.some((args) => MARKS[mark][2]?.(...args) ?? true));
  jest.restoreAllMocks();
  return left;
}

const N = 12;
const [a, h, k] = [gaussian(N, N, 1), definite(N, 1), definite(N, 1, 5)];
const svdBy = (routine, more) => () =>
  runOnce(routine, { a, uplo: 'U', nb: 3, theta: 0.25, ...svdOutputs(N, N, 1), ...more });
const named = (call, table) => Object.entries(table).map(([name, marks]) => [name, () => call(name), marks]);
const TWO_SIDED = {
  C: ['two-sided rotations'],
  M: ['two-sided rotations', 'modulus'],
  B: ['modulus', 'chosen pivots'],
  F: ['modulus', 'chosen pivots', 'CSD'],
};
const hermitian = { jobz: 'N', order: 'R', uplo: 'L', n: N, a: h, b: k };

const GROUPS = {
  svd: named((method) => easy.svd(toEasy(a), { method }), {
    qr: ['QR sweeps'],
    'divide-and-conquer': ['dividing'],
    jacobi: ['column rotations'],
    'block-jacobi': ['column rotations', 'Gram eigenvectors', 'dynamic'],
    kogbetliantz: ['preconditioner'],
    'block-kogbetliantz': ['chosen pivots'],
    'two-sided-block-jacobi': ['chosen pivots', 'tournament'],
  }).map(([name, call, marks], at) => [name, call, at < 2 ? marks : [...new Set([...marks, 'preconditioner'])]]),
  dgesvb: named((method) => svdBy('dgesvb', { method })(), {
    D: ['dynamic'],
    C: ['dynamic', 'CSD'],
    R: ['tournament'],
  }),
  dgesvk: named((method) => svdBy('dgesvk', { method })(), TWO_SIDED),
  dtrsvk: named((method) => svdBy('dtrsvk', { method, jobu: 'V', jobvt: 'V' })(), TWO_SIDED),
  dgesvl: named((joba) => svdBy('dgesvl', { joba })(), {
    R: ['chosen pivots', 'preconditioner'],
    A: ['pivot sweeps'],
    G: ['Method 2'],
  }),
  gsvd: named((method) => easy.gsvd(toEasy(h), toEasy(k), { method }), {
    csd: [],
    kogbetliantz: ['Bai–Demmel'],
    'hari-zimmermann': ['quotient', 'one inner sweep'],
    'pointwise-hari-zimmermann': ['quotient', 'congruences'],
  }),
  dggsvj: named((method) => runOnce('dggsvj', { jobx: 'N', method, m: N, n: N, p: N, a: h, b: k, ldx: 1 }), {
    P: ['congruences'],
    B: ['one inner sweep'],
    F: ['inner sweeps'],
  }),
  dsyevj: named((method) => runOnce('dsyevj', { ...hermitian, method }), { P: [], B: ['one inner sweep'] }),
  dsygvj: named((method) => runOnce('dsygvj', { ...hermitian, method }), {
    P: ['congruences'],
    B: ['one inner sweep'],
  }),
  eigh: named((method) => easy.eigh(toEasy(h), { method, b: toEasy(k) }), {
    qr: [],
    jacobi: ['congruences'],
    'block-jacobi': ['one inner sweep'],
  }),
  hsvd: named((method) => easy.hsvd(toEasy(h), alternating(N), { method }), {
    jacobi: ['hyperbolic rotations'],
    kogbetliantz: ['order two'],
  }),
  'dgehsvj and dgehsvk': named(
    (routine) => runOnce(routine, { jobv: 'N', m: N, n: N, g: h, jsign: Int32Array.from(alternating(N)), ldv: 1 }),
    { dgehsvj: ['hyperbolic rotations'], dgehsvk: ['order two'] },
  ),
  dhksvd: named(
    (jobh) => runOnce('dhksvd', { jobh, joby: 'N', jobz: 'N', uplo: 'U', m: N, n: N, a, h, k, ldy: 1, ldz: 1 }),
    { N: ['product'], G: ['quotient'] },
  ),
  eig: named((method) => easy.eig(toEasy(a), { method }), {
    qr: ['Francis'],
    eberlein: ['shears'],
    'block-eberlein': ['shears', 'block updates'],
  }),
};

useSettings({ kernels: 'simd', crossovers: 'smallest' });

describe.each(Object.entries(GROUPS))('%s', (_, group) => {
  const watched = [...new Set(group.flatMap(([, , marks]) => marks))];

  test.each(group)('%s leaves its marks', (_name, call, marks) => {
    expect(marksOf(call, watched).sort()).toEqual([...marks].sort());
  });

  test('no method could pass for another', () => {
    expect(new Set(group.map(([, , marks]) => [...marks].sort().join())).size).toBe(group.length);
  });
});

describe('orderings', () => {
  const sequence = (name) => {
    const pivots = [];
    orderings.SERIAL_ORDERINGS[name](5, (i, j) => pivots.push(`${i}${j}`));
    return pivots;
  };
  const NAMES = { R: 'row', C: 'column', P: 'permuted-column', Q: 'permuted-row', D: 'de-rijk' };

  test('each takes every pivot once, in the order that defines it', () => {
    expect(sequence('row').join(' ')).toBe('01 02 03 04 12 13 14 23 24 34');
    expect(sequence('column').join(' ')).toBe('01 02 12 03 13 23 04 14 24 34');
    const [byColumns, byRows] = [sequence('permuted-column'), sequence('permuted-row')];
    expect([byColumns.map((pivot) => pivot[1]).join(''), byRows.map((pivot) => pivot[0]).join('')]).toEqual([
      '1223334444',
      '3221110000',
    ]);
    for (const pivots of [byColumns, byRows]) expect([...pivots].sort()).toEqual(sequence('row'));
    expect(byColumns).not.toEqual(sequence('column'));
  });

  const jsign = Int32Array.from(alternating(N));
  const CALLS = {
    dsyevj: (order) => runOnce('dsyevj', { ...hermitian, order, method: 'P' }),
    'dsyevj by blocks': (order) => runOnce('dsyevj', { ...hermitian, order, method: 'B' }),
    dsygvj: (order) => runOnce('dsygvj', { ...hermitian, order, method: 'P' }),
    dsyjvj: (order) => runOnce('dsyjvj', { ...hermitian, order, jsign }),
    dgeevo: (order) => runOnce('dgeevo', { order, jobv: 'V', n: N, nb: 1, a, v: blank(N, N, 1) }),
    'dgeevo by blocks': (order) => runOnce('dgeevo', { order, jobv: 'V', n: N, nb: 3, a, v: blank(N, N, 1) }),
    eigh: (order) => easy.eigh(toEasy(h), { method: 'jacobi', ordering: NAMES[order] }),
    eig: (order) => easy.eig(toEasy(a), { method: 'eberlein', ordering: NAMES[order] }),
  };

  test.each(Object.keys(CALLS))('%s converges under the ordering that is named, and takes no other', (name) => {
    const serial = Object.keys(orderings.SERIAL_ORDERINGS);
    for (const order of /^(eig$|dgeevo)/.test(name) ? 'RCPQ' : 'RCPQD') {
      const spies = serial.map((key) => jest.spyOn(orderings.SERIAL_ORDERINGS, key));
      expect(CALLS[name](order).info ?? 0).toBe(0);
      expect(serial.filter((_, at) => spies[at].mock.calls.length > 0)).toEqual(order === 'D' ? [] : [NAMES[order]]);
      jest.restoreAllMocks();
    }
  });
});

test('each tensor method takes the angles of its own objective, and each start its own basis', () => {
  const angles = jest.requireActual('../../lib/jacobi/tensor/angles.js');
  const data = Float64Array.from({ length: 27 }, (_, at) =>
    Math.cos((at % 3) ** 2 + (Math.floor(at / 3) % 3) ** 2 + Math.floor(at / 9) ** 2),
  );
  const OBJECTIVES = ['SQUARES', 'TRACE', 'SYMMETRIC_TRACE'];
  for (const [method, letter, objective, isSymmetric] of [
    ['squares', 'F', 'SQUARES', false],
    ['trace', 'T', 'TRACE', false],
    ['symmetric-trace', 'S', 'SYMMETRIC_TRACE', true],
    ['symmetric-mode-1', 'M', 'TRACE', true],
  ]) {
    for (const start of ['hosvd', 'identity']) {
      for (const call of [
        () => easy.diagonalizeTensor({ shape: [3, 3, 3], data }, { method, start }),
        () =>
          runOnce('dtdiag', {
            method: letter,
            start,
            d: 3,
            n: 3,
            a: data,
            u: blank(3, 9, 1),
            eta: 0,
            tol: 1e-12,
            maxswp: 99,
          }),
      ]) {
        const spies = OBJECTIVES.map((key) => jest.spyOn(angles[key], 'angle'));
        const hosvd = jest.spyOn(jest.requireActual('../../lib/jacobi/tensor/start.js'), 'useSingularVectors');
        call();
        expect(OBJECTIVES.filter((_, at) => spies[at].mock.calls.length > 0)).toEqual([objective]);
        expect(spies[OBJECTIVES.indexOf(objective)].mock.calls.every(([, mode]) => mode === 0)).toBe(isSymmetric);
        expect(hosvd.mock.calls.length > 0).toBe(start === 'hosvd');
        jest.restoreAllMocks();
      }
    }
  }
});
