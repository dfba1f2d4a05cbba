import { Pair2x2 } from '../../lib/gsvd/pair2x2.js';
import type { ReusableRotation } from '../../lib/kernels/column-pair.js';
import { acceptScalars } from './scalars.js';

type Entry = number | Float64Array;
type Inputs = Record<'a1' | 'a3' | 'b1' | 'b3', number> & { upper: boolean; a2: Entry; b2: Entry };
type Results = Record<'csu' | 'snu' | 'csv' | 'snv' | 'csq' | 'snq', Float64Array>;

const partsOf = (entry: Entry): [number, number] => (typeof entry === 'number' ? [entry, 0] : [entry[0], entry[1]]);

export function lags2(routine: string, inputs: Inputs, results: Results): void {
  const complex = routine[0] === 'z';
  if (!acceptScalars(routine, inputs, results, complex ? ['a2', 'b2', 'snu', 'snv', 'snq'] : [])) return;
  const a = [inputs.a1, ...partsOf(inputs.a2), inputs.a3] as const;
  const b = [inputs.b1, ...partsOf(inputs.b2), inputs.b3] as const;
  const pair = new Pair2x2();
  pair.a.set(inputs.upper, ...a);
  pair.b.set(inputs.upper, ...b);
  pair.solve(inputs.upper);
  const hasNaN = [...a, ...b].some(Number.isNaN);
  // LAPACK's sine is the factor's upper right entry.
  const write = ({ c, re, im }: ReusableRotation, cosine: Float64Array, sine: Float64Array): void => {
    cosine[0] = hasNaN ? NaN : c;
    sine[0] = hasNaN ? NaN : 0 - re;
    if (complex) sine[1] = hasNaN ? NaN : im;
  };
  write(pair.u, results.csu, results.snu);
  write(pair.v, results.csv, results.snv);
  write(pair.q, results.csq, results.snq);
}
