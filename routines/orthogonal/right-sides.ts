// What the least squares drivers share.
import type { Floats } from '../call/arguments.js';
import type { Argument, Call } from '../call/call.js';

type LeastSquares = Record<'m' | 'n' | 'nrhs' | 'lda' | 'ldb', number> & { b: Floats };

export function checkSizes<Args extends LeastSquares>(call: Call<Args>): void {
  const { m, n } = call.args;
  call.sizes('m', 'n', 'nrhs');
  call.leading('lda', m, 'm');
  call.leading('ldb', Math.max(m, n), 'm, n');
}

/** The array that brings right-hand sides in its first `rows`, and has room for the solutions. */
export function rightSides<Args extends LeastSquares>(call: Call<Args>, rows: number): Argument {
  const { m, n, nrhs } = call.args;
  const b = call.matrix('b', Math.max(m, n), nrhs, 'update', null);
  call.finite('b', b.view.block(0, 0, rows));
  return b;
}
