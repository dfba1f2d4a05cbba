// The eigenvectors of a Schur form, of a matrix or of a pair.
import { eigenvalues } from '../../lib/nonsymmetric/blocks.js';
import { EIGENVECTORS } from '../../lib/nonsymmetric/eigen.js';
import { Eigenvector } from '../../lib/nonsymmetric/eigenvector.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { inSafeRange } from '../../lib/nonsymmetric/range.js';
import { chosenEigenvectors, eigenvectorScratch } from '../../lib/nonsymmetric/schur-eigenvectors.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { SchurForm } from './schur-form.js';
import { type SideLetter, vectorMatrices } from './selection.js';

/** Checks `mm` and declares the outputs. Returns the function that runs the call. */
export function formVectors<Args extends { n: number; vl: Floats; vr: Floats; mm: number; m: Int32Array }>(
  call: Call<Args>,
  form: SchurForm<Args>,
  sides: SideLetter[],
  howmny: string,
): () => number {
  const { n } = call.args;
  const selection = form.selection(howmny === 'S');
  call.atLeast('mm', selection.count, 'm');
  form.requireSmallBlocks();
  const vectors = vectorMatrices(call, sides, selection.count, howmny === 'B' ? 'update' : 'write');
  const m = call.integers('m', 1);
  return () =>
    call.run(form.names.length * n * n + eigenvectorScratch(n), (ws) => {
      m[0] = selection.count;
      const info = form.firstRealBlock();
      if (info > 0) return info;
      const copies = form.copies(ws);
      inSafeRange(copies, () => {
        const values = eigenvalues(new Pencil(copies[0], copies[1], undefined, undefined), 0);
        for (const { side, matrix } of vectors) {
          if (howmny === 'B') EIGENVECTORS[side](ws, copies, values, matrix.view);
          else chosenEigenvectors(ws, copies, values, side, selection.chosen, matrix.view);
          for (const { column, order } of selection.blocks) {
            new Eigenvector(matrix.view.columns(column, order)).normalizeLargest();
          }
        }
        return { values, info };
      });
      if (copies.length === 1) selection.markFirstOfPairs();
      return 0;
    });
}
