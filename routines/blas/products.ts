// The bodies that the families of level 3 share: symmetric and Hermitian twins, and the two triangular operations.
import type { Coefficient } from '../../lib/blas/layout.js';
import { type multiplyByTriangle, multiplyMirrored, updateMirrored } from '../../lib/blas/level3.js';
import { Matrix, type Operand } from '../../lib/core/matrix.js';
import type { Floats } from '../call/arguments.js';
import type { QuickCall } from '../call/quick.js';
import { isLower, isUnit, opOf } from './operands.js';

const NOTHING = /* @__PURE__ */ new Float64Array(0);

/** A checked array as a view, which in single precision only lib/blas may read. */
export function view(call: QuickCall, name: string, a: Floats, rows: number, cols: number, ld: number): Matrix {
  call.matrix(name, a, rows, cols, ld);
  return Matrix.of(rows > 0 && cols > 0 ? (a as Float64Array) : NOTHING, rows, cols, call.width, ld);
}

export const applied = (op: string, a: Operand): Operand => (op === 'N' ? a : op === 'T' ? a.t : a.h);

/** `dsymm` and `zhemm`. */
// prettier-ignore
export function mirroredProduct(
  call: QuickCall, hermitian: boolean, side: string, uplo: string, m: number, n: number,
  alpha: Coefficient, a: Floats, lda: number, b: Floats, ldb: number, beta: Coefficient, c: Floats, ldc: number,
): void {
  const left = call.option('side', side, 'LR') === 'L';
  const triangle = isLower(call, uplo) ? 'lower' : 'upper';
  const order = left ? m : n;
  call.size('m', m);
  call.size('n', n);
  call.leading('lda', lda, order, left ? 'm' : 'n');
  call.leading('ldb', ldb, m, 'm');
  call.leading('ldc', ldc, m, 'm');
  call.scalar('alpha', alpha);
  call.scalar('beta', beta);
  if (m === 0 || n === 0) return;
  const mirrored = { view: view(call, 'a', a, order, order, lda), triangle, hermitian } as const;
  const [given, sum] = [view(call, 'b', b, m, n, ldb), view(call, 'c', c, m, n, ldc)];
  if (!call.forwarded(m * n * order)) multiplyMirrored(call, left, alpha, mirrored, given, beta, sum);
}

/** `dsyrk` and `zherk`, and with `second`, which is b and ldb, `dsyr2k` and `zher2k`. */
// prettier-ignore
export function mirroredUpdate(
  call: QuickCall, hermitian: boolean, uplo: string, trans: string, n: number, k: number, alpha: Coefficient,
  a: Floats, lda: number, second: [Floats, number] | undefined, beta: Coefficient, c: Floats, ldc: number,
): void {
  const triangle = isLower(call, uplo) ? 'lower' : 'upper';
  const op = call.option('trans', trans, call.width === 1 ? 'NTC' : hermitian ? 'NC' : 'NT');
  const [rows, cols, formula] = op === 'N' ? [n, k, 'n'] : [k, n, 'k'];
  call.size('n', n);
  call.size('k', k);
  call.leading('lda', lda, rows, formula);
  if (second) call.leading('ldb', second[1], rows, formula);
  call.leading('ldc', ldc, n, 'n');
  if (hermitian && !second) call.real('alpha', alpha as number);
  else call.scalar('alpha', alpha);
  if (hermitian) call.real('beta', beta as number);
  else call.scalar('beta', beta);
  if (n === 0) return;
  const x = applied(op, view(call, 'a', a, rows, cols, lda));
  const y = second && applied(op, view(call, 'b', second[0], rows, cols, second[1]));
  const sum = { view: view(call, 'c', c, n, n, ldc), triangle, hermitian } as const;
  if (!call.forwarded(n * n * k)) updateMirrored(call, alpha, x, y, beta, sum);
}

/** `dtrmm` and `dtrsm`. */
// prettier-ignore
export function triangularOperation(
  call: QuickCall, operation: typeof multiplyByTriangle, side: string, uplo: string, transa: string, diag: string,
  m: number, n: number, alpha: Coefficient, a: Floats, lda: number, b: Floats, ldb: number,
): void {
  const left = call.option('side', side, 'LR') === 'L';
  const triangle = isLower(call, uplo) ? 'lower' : 'upper';
  const op = opOf(call, transa, 'transa');
  const unit = isUnit(call, diag);
  const order = left ? m : n;
  call.size('m', m);
  call.size('n', n);
  call.leading('lda', lda, order, left ? 'm' : 'n');
  call.leading('ldb', ldb, m, 'm');
  call.scalar('alpha', alpha);
  if (m === 0 || n === 0) return;
  const [t, x] = [view(call, 'a', a, order, order, lda), view(call, 'b', b, m, n, ldb)];
  if (!call.forwarded(m * n * order)) operation(call, alpha, { view: t, triangle, unit, left, op: (y) => applied(op, y) }, x);
}
