import { SingularValueDecomposition } from 'ml-matrix';
import { SVD } from 'svd-js';
import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import { diagonal, wrap } from '../../testing/matgen/dense.js';
import { gaussian, misfit, times, unorthogonality } from '../matrices.js';
import { bidiagonalSvd, type Problem, svd, withOptions } from '../problems.js';
import { beside, besideFortran, type Row, type Suite } from '../suite.js';

const easy: typeof Easy = load('lapack-ts/easy');

const METHODS = [
  'qr',
  'jacobi',
  'block-jacobi',
  'kogbetliantz',
  'block-kogbetliantz',
  'two-sided-block-jacobi',
] as const;

const square = (n: number) => new easy.Matrix(n, n, false, gaussian(n, n).data);

function largestTriplets(n: number, count: number): Problem {
  const a = gaussian(n, n);
  const scalars = {
    jobu: 'V',
    jobvt: 'V',
    range: 'I',
    m: n,
    n,
    lda: n,
    vl: 0,
    vu: 0,
    il: 1,
    iu: count,
    ldu: n,
    ldvt: count,
  };
  return {
    given: () => ({ ...scalars, a: a.data.slice(), u: new Float64Array(n * (count + 1)) }),
    errors({ floats }) {
      const [u, vt] = [wrap(n, count, 1, floats.u.subarray(0, n * count)), wrap(count, n, 1, floats.vt)];
      const scaled = times(
        u,
        diagonal(count, count, 1, (i) => floats.s[i]),
      );
      return { residual: misfit(times(a, vt, 'NC'), scaled), orthogonality: unorthogonality(u, vt) };
    },
  };
}

function besideDefault(method: Easy.SvdOptions['method']): Row {
  const contenders = () => {
    const a = square(300);
    return [() => easy.svd(a, { method }), () => easy.svd(a)];
  };
  return beside(`svd, n = 300, ${method}`, 'divide-and-conquer', contenders);
}

function besidePackage(name: string, theirs: (rows: number[][]) => unknown): Row {
  const contenders = () => {
    const rows = square(500).toArray() as number[][];
    return [() => easy.svd(rows), () => theirs(rows)];
  };
  return beside('svd, n = 500', name, contenders, { target: 20 });
}

export const suite: Suite = {
  title: 'The SVD of Gaussian matrices',
  rows: [
    besideFortran('dbdsqr', 'n = 500', () => bidiagonalSvd(500), { target: 2 }),
    besideFortran('dbdsqr', 'n = 500, values alone', () => withOptions(bidiagonalSvd(500), { ncvt: 0, nru: 0 })),
    besideFortran('zbdsqr', 'n = 300', () => bidiagonalSvd(300, 2)),
    besideFortran('dgesvd', 'n = 500', () => svd(gaussian(500, 500)), { target: 1.5 }),
    besideFortran('zgesvd', 'n = 300', () => svd(gaussian(300, 300, 2))),
    besideFortran('dgesdd', 'n = 1000, values alone', () => withOptions(svd(gaussian(1000, 1000)), { jobz: 'N' })),
    besideFortran('dgesdd', '100000×50', () => svd(gaussian(100_000, 50))),
    besideFortran('zgesdd', 'n = 500', () => svd(gaussian(500, 500, 2))),
    besideFortran('dgesvdx', 'n = 1000, ten triplets', () => largestTriplets(1000, 10), { target: 0.6 }),
    besidePackage('ml-matrix', (rows) => new SingularValueDecomposition(rows)),
    besidePackage('svd-js', (rows) => SVD(rows)),
    ...METHODS.map(besideDefault),
  ],
};
