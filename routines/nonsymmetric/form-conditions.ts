// The condition numbers of a Schur form's eigenvalues and eigenvectors, for a matrix or a pair.
import { conditionScratch, eigenvalueCondition, eigenvectorCondition } from '../../lib/nonsymmetric/condition.js';
import { maxAbs } from '../../lib/primitives/dense/entries.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';
import { unstaged } from './outputs.js';
import type { SchurForm } from './schur-form.js';
import type { Selection } from './selection.js';

/** Declares the vectors and the outputs, of which `separationName` is for the eigenvectors, and runs the call. */
export function formConditions<Args extends { n: number; vl: Floats; vr: Floats; s: Floats; m: Int32Array }>(
  call: Call<Args>,
  form: SchurForm<Args>,
  { blocks, count }: Selection,
  job: string,
  separationName: Name<Args>,
): number {
  const { n } = call.args;
  form.requireSmallBlocks();
  const [left, right] = (['vl', 'vr'] as const).map((name) => {
    const vectors = unstaged(call, name, job === 'V' ? 0 : count, 'read');
    const zero = job !== 'V' && blocks.find(({ column, order }) => maxAbs(vectors.columns(column, order)) === 0);
    if (zero) call.refuse(name, `is zero in column ${zero.column + 1}, but must hold an eigenvector there`);
    return vectors;
  });
  const s = call.reals('s', job === 'V' ? 0 : count, 'write');
  const separations = call.reals(separationName, job === 'E' ? 0 : count, 'write');
  const m = call.integers('m', 1);
  const { length } = form.names;
  return call.run(length * n * n + (job === 'E' ? 0 : conditionScratch(n, length)), (ws) => {
    const copies = form.copies(ws);
    m[0] = count;
    for (const { k, order, column } of blocks) {
      if (job !== 'E') separations.fill(eigenvectorCondition(ws, copies, k), column, column + order);
      if (job === 'V') continue;
      const [y, x] = [left, right].map((vectors) => vectors.columns(column, order));
      s.fill(eigenvalueCondition(ws, copies, y, x), column, column + order);
    }
  });
}
