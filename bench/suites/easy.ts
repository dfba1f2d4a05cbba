import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import type { Dense, Width } from '../../testing/matgen/dense.js';
import { gaussian, haar } from '../matrices.js';
import { csd, gsvd } from '../problems.js';
import { beside, ours, type Row, type Suite } from '../suite.js';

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

export const suite: Suite = {
  title: 'The easy calls beside the routines under them',
  rows: [...rowsFor(1, 'nested arrays'), ...rowsFor(1, 'a Matrix'), ...rowsFor(2, 'nested arrays')],
};
