// What the dense and the packed form of each stage share. The upper triangle is reduced from its last column, so to the
// algorithms it is the lower triangle of the matrix turned upside down.
import { type Band, band, LOWER, type Matrix } from '../../lib/core/matrix.js';
import { clone, copyPart } from '../../lib/primitives/dense/entries.js';
import { Reflectors } from '../../lib/primitives/householder/reflectors.js';
import { type DefiniteProblem, toStandardForm } from '../../lib/symmetric/standard-form.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import { tridiagonalize } from '../../lib/symmetric/tridiagonalize.js';
import type { Floats } from '../call/arguments.js';
import type { Argument, Call } from '../call/call.js';
import { lowerHalf, triangle } from '../call/triangles.js';
import { diagonals } from './problems.js';

export const turned = (a: Argument, lower: boolean): Matrix => (lower ? a.view : a.view.flipRows.flipCols);

/** The part of a triangle that holds the reflectors. */
export const reflectorsPart = (lower: boolean): Band => (lower ? band(undefined, -2) : band(2));

export function runReduction<Args extends { n: number } & Record<'d' | 'e' | 'tau', Floats>>(
  call: Call<Args>,
  a: Argument,
  lower: boolean,
): number {
  const { n } = call.args;
  const { d, e } = diagonals(call, 'write');
  const tau = call.vector('tau', n - 1, 'write');
  return call.run(n * n, (ws) => {
    const copy = clone(ws, turned(a, lower), LOWER);
    tridiagonalize(ws, copy, d, e, turned(tau, lower));
    copyPart(copy, turned(a, lower), LOWER);
    if (!lower) for (const diagonal of [d, e]) diagonal.reverse();
  });
}

/** A product with the Q of a reduction, which has this order. */
interface Product {
  readonly side: 'left' | 'right';
  readonly lower: boolean;
  readonly adjoint: boolean;
  readonly order: number;
}

export function checkProduct<Args extends { side: string; uplo: string; trans?: string; m: number; n: number }>(
  call: Call<Args>,
): Product {
  const side = call.option('side', 'LR') === 'L' ? 'left' : 'right';
  const lower = call.option('uplo', 'UL') === 'L';
  const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
  call.sizes('m', 'n');
  return { side, lower, adjoint, order: side === 'left' ? call.args.m : call.args.n };
}

export function runProduct<Args extends Record<'m' | 'n', number> & Record<'tau' | 'c', Floats>>(
  call: Call<Args>,
  { side, lower, adjoint, order }: Product,
  a: Argument,
): number {
  const { m, n } = call.args;
  const tau = call.vector('tau', order - 1, 'read');
  const c = call.matrix('c', m, n, 'update');
  return call.run(m * n, (ws) => {
    if (order < 2) return;
    const rows = side === 'left' ? c.view : c.view.t;
    const changed = (lower ? rows : rows.flipRows).block(1, 0);
    const q = new Reflectors(turned(a, lower).block(1, 0), turned(tau, lower));
    q.multiply(ws, side, adjoint, side === 'left' ? changed : changed.t);
  });
}

export function runStandardForm<Args extends { n: number }>(
  call: Call<Args>,
  type: DefiniteProblem,
  lower: boolean,
  a: Argument,
  b: Argument,
): number {
  return call.run(call.args.n ** 2, (ws) => {
    const full = fullHermitian(ws, lowerHalf(a, lower));
    toStandardForm(ws, type, full, lowerHalf(b, lower));
    copyPart(full, a.view, triangle(lower));
  });
}

/** The first checks of the tridiagonal solvers that can update a basis. Returns the letter of `compz`. */
export function checkBasis<Args extends { compz: string; n: number; ldz: number }>(call: Call<Args>): string {
  const compz = call.option('compz', 'NVI');
  call.sizes('n');
  call.leadingIf(compz !== 'N', 'ldz', call.args.n, 'n');
  return compz;
}

export const basisOf = <Args extends { n: number; z: Floats }>(
  call: Call<Args>,
  compz: string,
): Argument | undefined =>
  compz === 'N' ? undefined : call.matrix('z', call.args.n, call.args.n, compz === 'V' ? 'update' : 'write');
