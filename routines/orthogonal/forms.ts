// QR, LQ, QL and RQ are one factorization, of a view that is transposed or flipped so that it becomes a QR.
import { band, type Band, type Matrix } from '../../lib/core/matrix.js';
import { conjugate } from '../../lib/primitives/dense/entries.js';
import type { Beta } from '../../lib/primitives/householder/reflector.js';
import { Reflectors } from '../../lib/primitives/householder/reflectors.js';
import { factorQr } from '../../lib/qr/factor.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import { trailingBlock } from '../call/stored.js';

export type Form = 'QR' | 'LQ' | 'QL' | 'RQ';

type Factorization = Record<'m' | 'n' | 'lda' | 'lwork', number> & Record<'a' | 'tau' | 'work', Floats>;
type Product = Factorization & { side: string; trans?: string; k: number; c: Floats; ldc: number };

const inRows = (form: Form): boolean => form[1] === 'Q';
const fromLast = (form: Form): boolean => form === 'QL' || form === 'RQ';
const flipped = (form: Form, a: Matrix): Matrix => (fromLast(form) ? a.flipRows.flipCols : a);
const turned = (form: Form, a: Matrix): Matrix => (inRows(form) ? flipped(form, a).t : flipped(form, a));

/** The Q of the turned view. For reflectors in rows, it is the transpose of LAPACK's. */
function reflectorsOf(form: Form, a: Matrix, tau: Matrix): Reflectors {
  return new Reflectors(turned(form, a), inRows(form) ? flipped(form, tau).conj : flipped(form, tau));
}

/** Where k reflectors of this length lie in the block that holds just them. */
function storedPart(form: Form, length: number, k: number): Band {
  const gap = fromLast(form) ? length - k - 1 : 1;
  if (inRows(form)) return fromLast(form) ? band(undefined, gap) : band(gap);
  return fromLast(form) ? band(-gap) : band(undefined, -gap);
}

export function factor<Args extends Factorization>(call: Call<Args>, form: Form, diagonal: Beta = 'any'): number {
  const { m, n } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  if (m === 0 || n === 0) call.workspace('lwork', 1);
  else call.workspace('lwork', inRows(form) ? m : n, inRows(form) ? 'max(1, m)' : 'max(1, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const tau = call.vector('tau', Math.min(m, n), 'write');
  return call.run(form === 'QR' ? 0 : m * n, (ws) => {
    factorQr(ws, turned(form, a.view), flipped(form, tau.view), diagonal);
    if (inRows(form)) conjugate(tau.view);
  });
}

export function formQ<Args extends Factorization & { k: number }>(call: Call<Args>, form: Form): number {
  const { m, n, k } = call.args;
  const [length, count, countName] = inRows(form) ? [n, m, 'm'] : [m, n, 'n'];
  call.sizes('m');
  if (inRows(form)) call.atLeast('n', m, 'm');
  else call.between('n', 0, m, 'm');
  call.between('k', 0, count, countName);
  call.leading('lda', m, 'm');
  call.workspace('lwork', Math.max(1, count), `max(1, ${countName})`);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update', null);
  const [rows, cols] = inRows(form) ? [k, n] : [m, k];
  const held = fromLast(form) ? trailingBlock(a.view, m - rows, n - cols) : a.view.block(0, 0, rows, cols);
  call.finite('a', held, storedPart(form, length, k));
  const tau = call.vector('tau', k, 'read');
  return call.run(form === 'QR' ? 0 : m * n, (ws) =>
    reflectorsOf(form, a.view, tau.view).form(ws, turned(form, a.view)),
  );
}

/** The checks of a product's arguments up to `k`. Returns what they say, and the order of Q with its name. */
export function checkProduct<Args extends Product>(
  call: Call<Args>,
): { left: boolean; adjoint: boolean; order: number; orderName: string } {
  const left = call.option('side', 'LR') === 'L';
  const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
  const [order, orderName] = left ? [call.args.m, 'm'] : [call.args.n, 'n'];
  call.sizes('m', 'n');
  call.between('k', 0, order, orderName);
  return { left, adjoint, order, orderName };
}

/** The checks of `ldc` and `lwork`. */
export function checkProductRoom<Args extends Product>(call: Call<Args>, left: boolean): void {
  const { m, n } = call.args;
  call.leading('ldc', m, 'm');
  call.workspace('lwork', Math.max(1, left ? n : m), left ? 'max(1, n)' : 'max(1, m)');
}

export function multiplyByQ<Args extends Product>(call: Call<Args>, form: Form): number {
  const { m, n, k } = call.args;
  const { left, adjoint, order, orderName } = checkProduct(call);
  const [rows, cols] = inRows(form) ? [k, order] : [order, k];
  call.leading('lda', rows, inRows(form) ? 'k' : orderName);
  checkProductRoom(call, left);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', rows, cols, 'read', storedPart(form, order, k));
  const tau = call.vector('tau', k, 'read');
  const c = call.matrix('c', m, n, 'update');
  return call.run(left && !fromLast(form) ? 0 : m * n, (ws) => {
    const q = reflectorsOf(form, a.view, tau.view);
    (inRows(form) ? q.conj : q).multiply(ws, left ? 'left' : 'right', adjoint !== inRows(form), flipped(form, c.view));
  });
}
