// The stages of the Hermitian eigenproblem. The upper triangle is reduced from its last column, so to the algorithms it
// is the lower triangle of the matrix turned upside down.
import { band, LOWER, type Matrix } from '../../lib/core/matrix.js';
import { copyPart, setIdentity } from '../../lib/primitives/dense/entries.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import { formTridiagonalizer, tridiagonalize } from '../../lib/symmetric/tridiagonalize.js';
import type { Argument, Call } from '../call/call.js';
import { contract } from './contract.js';
import { checkTriangle, hermitian, type Triangular } from '../call/triangles.js';

type Reduction = Triangular & { tau: Float64Array; work: Float64Array; lwork: number };
type Diagonals = Record<'d' | 'e', Float64Array>;

const turned = (a: Matrix, lower: boolean) => (lower ? a : a.flipRows.flipCols);

export const sytrd = contract<Reduction & Diagonals>((call) => {
  const { n, lda } = call.args;
  const lower = checkTriangle(call);
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const a = hermitian(call, 'a', lower, n);
  const d = call.reals('d', n, 'write');
  const e = call.reals('e', n - 1, 'write');
  const tau = call.vector('tau', n - 1, 'write');
  return call.run(n * n, (ws) => {
    const full = fullHermitian(ws, turned(a.view, lower));
    tridiagonalize(ws, full, d, e, turned(tau.view, lower));
    copyPart(full, turned(a.view, lower), LOWER);
    if (!lower) for (const diagonal of [d, e]) diagonal.reverse();
  });
});

export const orgtr = contract<Reduction>((call) => {
  const { n, lda } = call.args;
  const lower = checkTriangle(call);
  call.workspace('lwork', Math.max(1, n - 1), 'max(1, n − 1)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update', lower ? band(undefined, -2) : band(2));
  const tau = call.vector('tau', n - 1, 'read');
  return call.run(lower ? 0 : n * n, (ws) => formTridiagonalizer(ws, turned(a.view, lower), turned(tau.view, lower)));
});

export type Tridiagonal = Diagonals & { compz: string; n: number; z: Float64Array; ldz: number; work: Float64Array };

/** LAPACK's checks of `steqr` and `stedc`. Returns the letter of `compz`. */
export function checkTridiagonal<Args extends Tridiagonal>(call: Call<Args>): string {
  const compz = call.option('compz', 'NVI');
  call.sizes('n');
  call.leadingIf(compz !== 'N', 'ldz', call.args.n, 'n');
  return compz;
}

export function tridiagonalArrays<Args extends Tridiagonal>(
  call: Call<Args>,
  compz: string,
): Diagonals & { z?: Argument } {
  const { n, ldz } = call.args;
  return {
    d: call.reals('d', n, 'update'),
    e: call.reals('e', n - 1, 'update'),
    z: compz === 'N' ? undefined : call.matrix('z', n, n, compz === 'V' ? 'update' : 'write'),
  };
}

export const steqr = contract<Tridiagonal>((call) => {
  const compz = checkTridiagonal(call);
  const { d, e, z } = tridiagonalArrays(call, compz);
  call.fixedWork('work', z ? 2 * e.length : 0);
  return call.run(0, (ws) => {
    if (z && compz === 'I') setIdentity(z.view);
    return tridiagonalQr(ws, d, e, z?.view);
  });
});
