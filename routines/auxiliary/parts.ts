// The options that the auxiliaries share.
import { type Norm, normOf } from '../../lib/blas/auxiliary.js';
import { full, type Layout, trapezoid } from '../../lib/blas/layout.js';
import { hypot } from '../../lib/core/scalars.js';
import type { Floats } from '../call/arguments.js';
import type { QuickCall } from '../call/quick.js';

/** The upper or the lower trapezoid, or for any other letter the whole matrix. */
export function partOf(call: QuickCall, uplo: string, a: Floats, m: number, n: number, lda: number): Layout {
  if (typeof uplo !== 'string') call.mustBe('uplo', 'a string');
  const letter = uplo.charAt(0).toUpperCase();
  return letter === 'U' || letter === 'L' ? trapezoid(a, letter === 'L', m, n, lda) : full(a, m, n, lda);
}

const NORMS: Record<string, Norm> = { M: 'max', 1: 'columns', O: 'columns', I: 'rows', F: 'frobenius', E: 'frobenius' };

export const checkNorm = (call: QuickCall, norm: string): Norm => NORMS[call.option('norm', norm, 'M1OIFE')];

/** `dlansy` and `zlanhe`. */
// prettier-ignore
export function mirroredNorm(
  call: QuickCall, hermitian: boolean, norm: string, uplo: string, n: number, a: Floats, lda: number, work: Floats,
): number {
  const kind = checkNorm(call, norm);
  const lower = call.option('uplo', uplo, 'UL') === 'L';
  call.size('n', n);
  call.leading('lda', lda, n, 'n');
  call.matrix('a', a, n, n, lda);
  call.reals('work', work, kind === 'rows' || kind === 'columns' ? n : 0);
  const step = call.width * (lda + 1);
  const diagonal = (j: number) => hypot(a[j * step], call.width === 2 && !hermitian ? a[j * step + 1] : 0);
  return normOf(call, kind, trapezoid(a, lower, n, n, lda).strict(lower), { mirrored: true, diagonal });
}
