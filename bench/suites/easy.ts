import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import type { Dense, Width } from '../../testing/matgen/dense.js';
import { gaussian, haar } from '../matrices.js';
import { csd, gsvd, type Problem, svd, withOptions } from '../problems.js';
import { beside, ours, type Row, type Suite } from '../suite.js';
import { eigenproblem as hermitianProblem, hermitian, system } from './linear.js';
import { eigenproblem } from './nonsymmetric.js';

const easy: typeof Easy = load('lapack-ts/easy');
const N = 500;
/** At most a tenth dearer. */
const GOAL = { target: 0.91 };

const FORMS = {
  'a Matrix': (a: Dense) => new easy.Matrix(a.rows, a.cols, a.width === 2, a.data),
  'nested arrays': (a: Dense) => new easy.Matrix(a.rows, a.cols, a.width === 2, a.data).toArray(),
};

function rowsFor(width: Width, form: keyof typeof FORMS): Row[] {
  const [csdRoutine, gsvdRoutine] = width === 1 ? ['dorcsd', 'dggsvd3'] : ['zuncsd', 'zggsvd3'];
  const input = `${width === 1 ? 'real' : 'complex'}, n = ${N}, from ${form}`;
  const csds = () => {
    const x = haar(N, width);
    const given = FORMS[form](x);
    return [() => easy.csd(given, N / 2, N / 2), ours(csdRoutine, csd(x, N / 2, N / 2))];
  };
  const gsvds = () => {
    const [a, b] = [gaussian(N, N, width, 1), gaussian(N, N, width, 2)];
    const [first, second] = [a, b].map((matrix) => FORMS[form](matrix));
    return [() => easy.gsvd(first, second), ours(gsvdRoutine, gsvd(a, b))];
  };
  return [
    beside(`csd, ${input}`, `our ${csdRoutine}`, csds, GOAL),
    beside(`gsvd, ${input}`, `our ${gsvdRoutine}`, gsvds, GOAL),
  ];
}

function besideRoutine(
  call: string,
  routine: string,
  make: () => [Problem, Dense, (a: Easy.Matrix) => unknown],
  target: number,
): Row {
  const contenders = () => {
    const [problem, a, run] = make();
    const given = FORMS['a Matrix'](a);
    return [() => run(given), ours(routine, problem)];
  };
  return beside(call, `our ${routine}`, contenders, { target });
}

const [large, symmetric, medium] = [() => gaussian(1000, 1000), () => hermitian(1, 1000), () => gaussian(N, N)];
const ones = new Float64Array(1000).fill(1);
/** The calls that check their answer may be a fifth dearer. */
const GUARDED = 0.83;
const OTHERS = [
  besideRoutine('solve, n = 1000', 'dgesv', () => [system(large()), large(), (a) => easy.solve(a, ones)], GUARDED),
  besideRoutine('svd, n = 1000', 'dgesdd', () => [svd(large()), large(), (a) => easy.svd(a)], GOAL.target),
  besideRoutine(
    'eigh, n = 1000',
    'dsyevd',
    () => [hermitianProblem(symmetric()), symmetric(), (a) => easy.eigh(a)],
    GUARDED,
  ),
  besideRoutine(`eig, n = ${N}`, 'dgeev', () => [eigenproblem(medium()), medium(), (a) => easy.eig(a)], GUARDED),
  besideRoutine(
    `schur, n = ${N}`,
    'dgees',
    () => [withOptions(eigenproblem(medium()), { jobvs: 'V', sort: 'N', ldvs: N }), medium(), (a) => easy.schur(a)],
    GOAL.target,
  ),
];

export const suite: Suite = {
  title: 'The easy calls beside the routines under them',
  rows: [...rowsFor(1, 'nested arrays'), ...rowsFor(1, 'a Matrix'), ...rowsFor(2, 'nested arrays'), ...OTHERS],
};
