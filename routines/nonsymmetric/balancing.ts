// The jobs and the records of balancing.
import type { Balancing } from '../../lib/nonsymmetric/eigen.js';
import type { Span } from '../../lib/nonsymmetric/pencil.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

export const permutes = (job: string): boolean => job === 'P' || job === 'B';
export const scales = (job: string): boolean => job === 'S' || job === 'B';

/** A record that is given, of n exchanges and factors. What `job` reads of it is checked. */
export function balancingRecord<Args extends object>(
  call: Call<Args>,
  name: Name<Args>,
  n: number,
  job: string,
  { start, end }: Span,
): Float64Array {
  const record = n === 0 ? new Float64Array(0) : Float64Array.from(call.floats(name, n).subarray(0, n));
  record.forEach((value, k) => {
    const refuse = (rule: string): never => call.refuse(name, `has ${value} in entry ${k + 1}, but must ${rule}`);
    if (k >= start && k < end) {
      if (scales(job) && !Number.isFinite(value + 1 / value)) refuse('have a finite factor there, not zero');
    } else if (permutes(job) && !(Number.isInteger(value) && value >= 1 && value <= n)) {
      refuse(`have an index from 1 to n = ${n} there`);
    }
  });
  return record;
}

/** Where an expert driver tells how it balanced: `ilo`, `ihi`, the left and right records, and the norms. */
export function balancingOutputs<Args extends { n: number; ilo: Int32Array; ihi: Int32Array }>(
  call: Call<Args>,
  recordNames: Name<Args>[],
  normNames: Name<Args>[],
): (balancing: Balancing) => void {
  const [ilo, ihi] = [call.integers('ilo', 1), call.integers('ihi', 1)];
  const records = recordNames.map((name) => call.reals(name, call.args.n, 'write'));
  const results = normNames.map((name) => call.realResult(name));
  return ({ active, record, norms }) => {
    [ilo[0], ihi[0]] = [active.start + 1, active.end];
    if (call.args.n > 0) records.forEach((output, i) => output.set(i === 0 ? record.left : record.right));
    results.forEach((output, i) => (output[0] = norms[i]));
  };
}
