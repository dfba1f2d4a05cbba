import { Complex } from '../../lib/core/scalars.js';
import { pairRotations, type Triangle2x2 } from '../../lib/gsvd/pair2x2.js';
import type { ComplexRotation } from '../../lib/rotations/givens.js';
import { acceptScalars } from './scalars.js';

type Entry = number | Float64Array;
type Inputs = Record<'a1' | 'a3' | 'b1' | 'b3', number> & { upper: boolean; a2: Entry; b2: Entry };
type Results = Record<'csu' | 'snu' | 'csv' | 'snv' | 'csq' | 'snq', Float64Array>;

const triangle = (first: number, off: Entry, last: number): Triangle2x2 => ({
  first,
  off: typeof off === 'number' ? new Complex(off) : new Complex(off[0], off[1]),
  last,
});

export function lags2(routine: string, inputs: Inputs, results: Results): void {
  const complex = routine[0] === 'z';
  if (!acceptScalars(routine, inputs, results, complex ? ['a2', 'b2', 'snu', 'snv', 'snq'] : [])) return;
  const a = triangle(inputs.a1, inputs.a2, inputs.a3);
  const b = triangle(inputs.b1, inputs.b2, inputs.b3);
  const { u, v, q } = pairRotations(inputs.upper, a, b);
  const hasNaN = [a, b].some(({ first, off, last }) => [first, off.re, off.im, last].some(Number.isNaN));
  // LAPACK's sine is the factor's upper right entry.
  const write = ({ c, s }: ComplexRotation, cosine: Float64Array, sine: Float64Array): void => {
    cosine[0] = hasNaN ? NaN : c;
    sine[0] = hasNaN ? NaN : 0 - s.re;
    if (complex) sine[1] = hasNaN ? NaN : s.im;
  };
  write(u, results.csu, results.snu);
  write(v, results.csv, results.snv);
  write(q, results.csq, results.snq);
}
