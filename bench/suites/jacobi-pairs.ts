import { EigenvalueDecomposition } from 'ml-matrix';
import type * as Easy from '../../easy/index.js';
import type { Named } from '../../testing/fortran/call.js';
import { load } from '../../testing/fortran/system.js';
import { type Dense, identity, type Width, wrap } from '../../testing/matgen/dense.js';
import { toEasy } from '../../testing/support/easy.js';
import { alternating, diag } from '../../testing/support/pairs.js';
import { gaussian, misfit, times, unorthogonality } from '../matrices.js';
import { gsvd, type Problem, svd } from '../problems.js';
import { beside, fortrans, ours, type Row, type RowOptions, type Suite } from '../suite.js';

const easy: typeof Easy = load('lapack-ts/easy');
const widthOf = (routine: string): Width => (routine[0] === 'z' ? 2 : 1);
const FORMS = { P: 'pointwise', B: 'blocked' };

function definite(n: number, width: Width, seed: number): Dense {
  const g = gaussian(2 * n, n, width, seed);
  return times(g, g, 'CN');
}

function gsvdRow(routine: string, method: 'P' | 'B', n: number, options?: RowOptions): Row {
  const [width, driver] = [widthOf(routine), `${routine[0]}ggsvd3`];
  const contenders = () => {
    const [a, b] = [gaussian(n, n, width, 1), gaussian(n, n, width, 2)];
    const problem: Problem = {
      given: () => ({ ...gsvd(a, b).given(), jobx: 'X', method, ldx: n }),
      errors({ floats }) {
        const [u, v, x] = [floats.a, floats.b, floats.x].map((data) => wrap(n, n, width, data));
        const rebuilt = (q: Dense, values: Float64Array) => times(times(q, diag(values, width)), x, 'NC');
        const residual = Math.max(misfit(rebuilt(u, floats.alpha), a), misfit(rebuilt(v, floats.beta), b));
        return { residual, orthogonality: unorthogonality(u, v) };
      },
    };
    return [ours(routine, problem), fortrans(driver, gsvd(a, b))];
  };
  return beside(`${routine}, ${FORMS[method]}, n = ${n}`, `Fortran ${driver}`, contenders, options);
}

/** A·V = B·V·Λ, with Vᴴ·B·V = `gram`. */
function eigenproblem(a: Dense, b: Dense, gram: Dense, options: Named): Problem {
  const { rows: n, width } = a;
  const scalars = { itype: 1, jobz: 'V', order: 'D', uplo: 'L', n, lda: n, ldb: n };
  return {
    given: () => ({ ...scalars, ...options, a: a.data.slice(), b: b.data.slice() }),
    errors({ floats }) {
      const v = wrap(n, n, width, floats.a);
      const bv = times(b, v);
      const residual = misfit(times(bv, diag(floats.w, width)), times(a, v));
      return { residual, orthogonality: misfit(times(v, bv, 'CN'), gram) };
    },
  };
}

function eigenRow(routine: string, method: 'P' | 'B', n: number, driver: string): Row {
  const width = widthOf(routine);
  const contenders = () => {
    const [a, unit] = [definite(n, width, 1), identity(n, width)];
    const b = routine.endsWith('gvj') ? definite(n, width, 2) : unit;
    const problem = eigenproblem(a, b, unit, { method });
    const j = diag(alternating(n), width);
    const own = routine.endsWith('jvj') ? eigenproblem(a, j, j, { jsign: Int32Array.from(alternating(n)) }) : problem;
    return [ours(routine, own), fortrans(driver, problem)];
  };
  return beside(`${routine}, ${FORMS[method]}, n = ${n}`, `Fortran ${driver}`, contenders);
}

function hsvdRow(routine: string, n: number): Row {
  const [width, driver] = [widthOf(routine), `${routine[0]}gesvd`];
  const contenders = () => {
    const [g, j] = [gaussian(n, n, width), diag(alternating(n), width)];
    const scalars = { jobv: 'V', m: n, n, ldg: n, ldv: n };
    const problem: Problem = {
      given: () => ({ ...scalars, g: g.data.slice(), jsign: Int32Array.from(alternating(n)) }),
      errors({ floats }) {
        const [u, v] = [floats.g, floats.v].map((data) => wrap(n, n, width, data));
        const orthogonality = Math.max(unorthogonality(u), misfit(times(v, times(j, v), 'CN'), j));
        return { residual: misfit(times(u, diag(floats.s, width)), times(g, v)), orthogonality };
      },
    };
    return [ours(routine, problem), fortrans(driver, svd(g))];
  };
  return beside(`${routine}, n = ${n}`, `Fortran ${driver}`, contenders);
}

function eighBesideMlMatrix() {
  const rows = toEasy(definite(500, 1, 1)).toArray() as number[][];
  return [() => easy.eigh(rows), () => new EigenvalueDecomposition(rows, { assumeSymmetric: true })];
}

export const suite: Suite = {
  title: 'Jacobi methods for Hermitian matrices and pairs, with all factors',
  rows: [
    gsvdRow('dggsvj', 'B', 400, { target: 2 }),
    gsvdRow('dggsvj', 'B', 400, { threads: 2 }),
    gsvdRow('dggsvj', 'P', 200),
    gsvdRow('zggsvj', 'B', 200),
    eigenRow('dsyevj', 'P', 200, 'dsyev'),
    eigenRow('dsyevj', 'B', 200, 'dsyev'),
    eigenRow('zheevj', 'B', 200, 'zheev'),
    eigenRow('dsygvj', 'P', 200, 'dsygv'),
    eigenRow('dsygvj', 'B', 200, 'dsygv'),
    eigenRow('zhegvj', 'B', 200, 'zhegv'),
    eigenRow('dsyjvj', 'P', 200, 'dsyev'),
    eigenRow('zhejvj', 'P', 100, 'zheev'),
    hsvdRow('dgehsvj', 200),
    hsvdRow('zgehsvj', 100),
    hsvdRow('dgehsvk', 50),
    hsvdRow('zgehsvk', 50),
    beside('eigh, n = 500', 'ml-matrix', eighBesideMlMatrix, { target: 3 }),
  ],
};
