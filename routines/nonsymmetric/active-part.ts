// The rows and columns from `ilo` to `ihi`, outside which a matrix is triangular already.
import { type Matrix } from '../../lib/core/matrix.js';
import type { Span } from '../../lib/nonsymmetric/pencil.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

interface Active {
  n: number;
  ilo: number;
  ihi: number;
}

/** Checks n, ilo and ihi. The routines for pencils also take an empty part, with ihi = ilo − 1. */
export function activePart<Args extends Active>(call: Call<Args>, mayBeEmpty: boolean = false): Span {
  const { n, ilo, ihi } = call.args;
  call.sizes('n');
  if (mayBeEmpty) call.atLeast('ilo', 1);
  else call.between('ilo', 1, Math.max(1, n), 'max(1, n)');
  call.between('ihi', mayBeEmpty ? ilo - 1 : Math.min(ilo, n), n, 'n');
  return { start: ilo - 1, end: ihi };
}

/**
 * Refuses a matrix that is not triangular outside the active part, where the answer would be wrong. An iteration reads
 * nothing below the subdiagonal. A reduction lets 2×2 blocks pass, for Fortran's early deflation hands it those.
 */
export function requireTriangularOutside<Args extends Active>(
  call: Call<Args>,
  name: Name<Args>,
  a: Matrix,
  { start, end }: Span,
  stage: 'reduction' | 'iteration',
): void {
  for (let j = 0; j < a.cols; j++) {
    const last = stage === 'iteration' ? Math.min(a.rows, j + 2) : a.rows;
    for (let i = j < start ? j + 1 : Math.max(j + 1, end); i < last; i++) {
      if (a.abs(i, j) === 0 || (stage === 'reduction' && i === j + 1 && i !== end)) continue;
      const rule = `upper triangular outside ilo = ${start + 1} to ihi = ${end}`;
      call.refuse(name, `is not zero in row ${i + 1}, column ${j + 1}, but must be ${rule}`);
    }
  }
}

/** Refuses a NaN or an infinity in the reflectors of a Hessenberg reduction. Nothing else in the array is read. */
export function requireFiniteReflectors<Args extends object>(
  call: Call<Args>,
  name: Name<Args>,
  a: Matrix,
  { start, end }: Span,
): void {
  for (let j = start; j < end; j++) {
    for (let i = j + 2; i < end; i++) {
      const part = Number.isFinite(a.get(i, j)) ? a.imag(i, j) : a.get(i, j);
      if (!Number.isFinite(part)) call.refuse(name, `has ${part} in row ${i + 1}, column ${j + 1}, but must be finite`);
    }
  }
}
