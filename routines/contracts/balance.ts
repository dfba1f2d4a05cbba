import { equalizeNorms, isolateEigenvalues, undoIsolation, undoScaling } from '../../lib/nonsymmetric/balance.js';
import { contract } from './contract.js';
import { type Active, activePart } from './spectrum.js';

interface Balancing {
  job: string;
  scale: Float64Array;
}

const permutes = (job: string): boolean => job === 'P' || job === 'B';
const scales = (job: string): boolean => job === 'S' || job === 'B';

export const gebal = contract<
  Balancing & { n: number; a: Float64Array; lda: number; ilo: Int32Array; ihi: Int32Array }
>((call) => {
  const { n, lda } = call.args;
  const job = call.option('job', 'NPSB');
  call.sizes('n');
  call.leading('lda', n, 'n');
  const order = job === 'N' ? 0 : n;
  const a = call.matrix('a', order, order, 'update');
  const ilo = call.integers('ilo', 1);
  const ihi = call.integers('ihi', 1);
  const record = call.reals('scale', n, 'write');
  return call.run(0, () => {
    record.fill(1);
    const active = permutes(job) ? isolateEigenvalues([a.view], record) : { start: 0, end: n };
    if (scales(job)) equalizeNorms(a.view, active, record);
    ilo[0] = active.start + 1;
    ihi[0] = active.end;
  });
});

export const gebak = contract<Balancing & Active & { side: string; m: number; v: Float64Array; ldv: number }>(
  (call) => {
    const { n, m, ldv } = call.args;
    const job = call.option('job', 'NPSB');
    const side = call.option('side', 'LR') === 'L' ? 'left' : 'right';
    const active = activePart(call);
    call.sizes('m');
    call.leading('ldv', n, 'n');
    const order = job === 'N' || m === 0 ? 0 : n;
    const record = call.reals('scale', order, 'write');
    record.forEach((value, k) => {
      const refuse = (rule: string): never => call.refuse('scale', `has ${value} in entry ${k + 1}, but must ${rule}`);
      if (k >= active.start && k < active.end) {
        if (scales(job) && !Number.isFinite(value + 1 / value)) refuse('have a finite factor there, not zero');
      } else if (permutes(job) && !(Number.isInteger(value) && value >= 1 && value <= n)) {
        refuse(`have an index from 1 to n = ${n} there`);
      }
    });
    const v = call.matrix('v', order, m, 'update');
    return call.run(0, () => {
      if (order === 0) return;
      if (scales(job)) undoScaling(v.view, side, active, record);
      if (permutes(job)) undoIsolation(v.view, active, record);
    });
  },
);
