import { EigenvalueDecomposition } from 'ml-matrix';
import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import { block, fromEntries, get, wrap, type Dense, type Width } from '../../testing/matgen/dense.js';
import { commuting, commutingQuaternions, diagonalizableTensor } from '../../testing/matgen/families.js';
import { seeded } from '../../testing/support/matrices.js';
import { gaussian, unorthogonality } from '../matrices.js';
import type { Problem } from '../problems.js';
import { beside, fortrans, ours, type Row, type Suite } from '../suite.js';
import { eigenproblem } from './nonsymmetric.js';

const easy: typeof Easy = load('lapack-ts/easy');
const length = (data: Float64Array) => Math.sqrt(data.reduce((sum, x) => sum + x * x, 0));

function eigBesideMlMatrix() {
  const rows = new easy.Matrix(500, 500, false, gaussian(500, 500).data).toArray() as number[][];
  return [() => easy.eig(rows), () => new EigenvalueDecomposition(rows)];
}

function eberlein(n: number, width: Width, nb: number): Row {
  const geev = width === 1 ? 'dgeev' : 'zgeev';
  return beside(`${geev}j, n = ${n}, nb = ${nb}`, `Fortran ${geev}`, () => {
    const problem = eigenproblem(gaussian(n, n, width));
    const renamed: Problem = {
      given: () => ({ ...problem.given(), jobv: 'V', nb, ldv: n }),
      errors: (call) => problem.errors!({ ...call, floats: { ...call.floats, vr: call.floats.v } }),
    };
    return [ours(`${geev}j`, renamed), fortrans(geev, problem)];
  });
}

/** The residual is what is left off the diagonals. Of a quaternion matrix, every other column is stored. */
function joint(routine: string, n: number, k: number, make: () => Dense[]): Row {
  return beside(`${routine}, ${k} commuting matrices, n = ${n}`, '', () => {
    const members = make();
    const [{ rows, width }] = members;
    const a = fromEntries(rows, k * n, width, (i, j) => get(members[Math.floor(j / n)], i, (rows / n) * (j % n)));
    const problem: Problem = {
      given: () => ({ jobq: 'V', uplo: 'U', n, k, a: a.data.slice(), lda: rows, ldq: rows, tol: 1e-12 }),
      errors: ({ floats: { off, q } }) => ({
        residual: length(off) / length(a.data) / Number.EPSILON,
        orthogonality: unorthogonality(wrap(rows, n, width, q)),
      }),
    };
    return [ours(routine, problem)];
  });
}

function tensor(method: string, start: string, d: number, n: number): Row {
  return beside(`dtdiag, method ${method}, start ${start}, diagonalizable, d = ${d}, n = ${n}`, '', () => {
    const values = Array.from({ length: n }, (_, p) => 1 - p / n);
    const a = diagonalizableTensor(d, values, seeded(1), /[SM]/.test(method));
    const problem: Problem = {
      given: () => ({ method, start, d, n, a: a.slice(), ldu: n, eta: 0.001 / n, tol: 1e-12, maxswp: 100 }),
      errors: ({ floats: { off, u } }) => ({
        residual: off[0] / length(a) / Number.EPSILON,
        orthogonality: unorthogonality(
          ...Array.from({ length: d }, (_, mode) => block(wrap(n, d * n, 1, u), 0, mode * n, n, n)),
        ),
      }),
    };
    return [ours('dtdiag', problem)];
  });
}

export const suite: Suite = {
  title: 'General matrices, commuting matrices and tensors',
  rows: [
    beside('eig, n = 500', 'ml-matrix', eigBesideMlMatrix, { target: 3 }),
    ...([1, 2] as const).flatMap((width) => [eberlein(200, width, 1), eberlein(200, width, 16)]),
    joint('dsyjd', 200, 2, () => commuting(200, 2, 1, seeded(1))),
    joint('dsyjd', 100, 10, () => commuting(100, 10, 1, seeded(1))),
    joint('zgejd', 200, 2, () => commuting(200, 2, 2, seeded(1))),
    joint('zqujd', 50, 2, () => commutingQuaternions(50, 2, seeded(1))),
    ...['F', 'T', 'S', 'M'].map((method) => tensor(method, 'I', 3, 50)),
    tensor('F', 'H', 3, 50),
    tensor('T', 'I', 4, 20),
  ],
};
