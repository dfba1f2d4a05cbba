import { invoke } from '../../testing/fortran/call.js';
import * as ml from 'ml-matrix';
import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import {
  adjoint,
  block,
  diagonal,
  identity,
  minus,
  scaled,
  wrap,
  type Dense,
  type Width,
} from '../../testing/matgen/dense.js';
import { gaussian, misfit, norm, times } from '../matrices.js';
import { withOptions, type Problem } from '../problems.js';
import { beside, besideFortran, lapack, type Row, type Suite } from '../suite.js';

const easy: typeof Easy = load('lapack-ts/easy');
const N = 500;
const GOAL = { target: 0.25 };

const square = (width: Width = 1) => gaussian(N, N, width);
const definite = (width: Width = 1) => times(gaussian(2 * N, N, width), gaussian(2 * N, N, width), 'CN');
export const hermitian = (width: Width = 1, n: number = N): Dense =>
  minus(gaussian(n, n, width), scaled(adjoint(gaussian(n, n, width)), -1));

/** A system that has a solution, for gesv, posv, gels and gelsd. The residual is relative to ‖A‖·‖X‖. */
export function system(a: Dense, nrhs: number = 1, uplo: string = 'L'): Problem {
  const { rows: m, cols: n, width } = a;
  const b = times(a, gaussian(n, nrhs, width, 2));
  const scalars = { uplo, trans: 'N', m, n, nrhs, lda: m, ldb: m, rcond: -1 };
  // The signature of gelsd has the one entry that ours needs, and Fortran's needs more.
  const iwork = new Int32Array(32 * n);
  return {
    given: () => ({ ...scalars, iwork, a: a.data.slice(), b: b.data.slice() }),
    errors({ floats }) {
      const x = block(wrap(m, nrhs, width, floats.b), 0, 0, n, nrhs);
      return { residual: (misfit(times(a, x), b) * norm(b)) / (norm(a) * norm(x)) };
    },
  };
}

/** For syev and syevd; given b, for sygv. */
export function eigenproblem(a: Dense, b?: Dense): Problem {
  const { rows: n, width } = a;
  const scalars = { itype: 1, jobz: 'V', uplo: 'L', n, lda: n, ldb: n };
  return {
    given: () => ({ ...scalars, a: a.data.slice(), ...(b && { b: b.data.slice() }) }),
    errors({ floats }) {
      const v = wrap(n, n, width, floats.a);
      const values = diagonal(n, n, width, (i) => floats.w[i]);
      const left = b ? times(b, v) : v;
      const residual = misfit(times(times(left, values), left, 'NC'), a);
      return { residual, orthogonality: misfit(times(v, left, 'CN'), identity(n, width)) };
    },
  };
}

/** Diagonally dominant, with `reach` diagonals on each side, for gtsv, gbsv and pbsv. */
function bandSystem(n: number, reach: number, rows: number, middle: number): Problem {
  const ab = gaussian(rows, n).data.map((entry, at) => (at % rows === middle ? entry + 8 * reach + 4 : entry));
  const [dl, d, du] = [0, 1, 2].map((row) => new Float64Array(n).map((_, j) => ab[row + j * rows]));
  const scalars = { uplo: 'L', n, nrhs: 1, kl: reach, ku: reach, kd: reach, ldab: rows, ldb: n };
  return { given: () => ({ ...scalars, ab: ab.slice(), dl: dl.slice(), d: d.slice(), du: du.slice(), b: dl.slice() }) };
}

function inversion(n: number): Problem {
  const { floats, ints } = invoke(lapack, 'dgetrf', { m: n, n, lda: n, a: gaussian(n, n).data });
  return { given: () => ({ n, lda: n, a: floats.a.slice(), ipiv: ints.ipiv }) };
}

function bandSpectrum(n: number, kd: number): Problem {
  const ab = gaussian(kd + 1, n).data;
  return { given: () => ({ jobz: 'N', uplo: 'L', n, kd, ldab: kd + 1, ldz: 1, ab: ab.slice() }) };
}

const EXPERT = { fact: 'N', ldaf: 1000, ldx: 1000, rcond: new Float64Array(1) };
const TEN_PAIRS = { range: 'I', vl: 0, vu: 0, il: 1, iu: 10, abstol: 0, ldz: 1000 };

function besideMlMatrix(call: 'solve' | 'lstsq', m: number, target?: number): Row {
  const contenders = () => {
    const [a, b] = [gaussian(m, N), gaussian(m, 1, 1, 2)].map(
      ({ rows, cols, data }) => new easy.Matrix(rows, cols, false, data).toArray() as number[][],
    );
    return [() => (call === 'solve' ? easy.solve(a, b) : easy.lstsq(a, b)), () => ml.solve(a, b)];
  };
  return beside(`${call}, ${m}×${N}`, "ml-matrix's solve", contenders, { target });
}

export const suite: Suite = {
  title: 'Linear systems, least squares and symmetric eigenproblems',
  rows: [
    besideFortran('dgesv', `n = ${N}`, () => system(square()), GOAL),
    besideFortran('dgesv', `n = nrhs = ${N}`, () => system(square(), N)),
    besideFortran('zgesv', `n = ${N}`, () => system(square(2))),
    besideFortran('dposv', `n = ${N}, lower`, () => system(definite()), GOAL),
    besideFortran('dposv', `n = ${N}, upper`, () => system(definite(), 1, 'U'), GOAL),
    besideFortran('zposv', `n = ${N}`, () => system(definite(2))),
    besideFortran('dgels', `m = n = ${N}`, () => system(square()), GOAL),
    besideFortran('dgels', `m = ${2 * N}, n = ${N}`, () => system(gaussian(2 * N, N)), GOAL),
    besideFortran('dgelsd', `m = ${2 * N}, n = ${N}`, () => system(gaussian(2 * N, N))),
    besideFortran('dsyevd', `n = ${N}`, () => eigenproblem(hermitian()), GOAL),
    besideFortran(
      'dsyevd',
      `n = ${N}, values alone`,
      () => withOptions(eigenproblem(hermitian()), { jobz: 'N' }),
      GOAL,
    ),
    besideFortran('zheevd', `n = ${N}`, () => eigenproblem(hermitian(2))),
    besideFortran('dsyev', `n = ${N}`, () => eigenproblem(hermitian())),
    besideFortran('dsygv', `n = ${N}`, () => eigenproblem(hermitian(), definite())),
    besideFortran('dgtsv', 'n = 1,000,000', () => bandSystem(1e6, 1, 3, 1), { target: 0.5 }),
    besideFortran('dgbsv', 'n = 200,000, kl = ku = 10', () => bandSystem(2e5, 10, 31, 20), { target: 0.5 }),
    besideFortran('dpbsv', 'n = 200,000, kd = 10', () => bandSystem(2e5, 10, 11, 0), { target: 0.5 }),
    besideFortran('dsysv', 'n = 1000', () => system(hermitian(1, 1000)), { target: 0.3 }),
    besideFortran('dgetri', 'n = 1000', () => inversion(1000), { target: 0.3 }),
    besideFortran('dgesvx', 'n = 1000', () => withOptions(system(gaussian(1000, 1000)), EXPERT), { target: 0.3 }),
    besideFortran('dsyevr', 'n = 1000, ten pairs', () => withOptions(eigenproblem(hermitian(1, 1000)), TEN_PAIRS), {
      target: 0.4,
    }),
    besideFortran('dsbev', 'n = 2000, kd = 10, values alone', () => bandSpectrum(2000, 10), { target: 0.7 }),
    besideMlMatrix('solve', N, 3),
    besideMlMatrix('lstsq', 2 * N),
  ],
};
