import type { Width } from '../core/matrix.js';
import { withWorkspace } from './execution.js';
import { type Batch, decomposeBatch } from './portable/batched-svd.js';
import { complex, real } from './simd/binaries/batched-svd.js';
import { current } from './simd/heap.js';

/** Matrices that go through WebAssembly memory at a time, and stay in cache. The kernel takes them in pairs. */
const PIECE = 512;

/** The SVDs of a batch of 2×2 matrices that lies outside WebAssembly memory. It picks its own kernels. */
export function batchedSvd(width: Width, batch: Batch): void {
  const size = 4 * width;
  const total = batch.exponents.length;
  const vectors = batch.u.length > 0;
  const piece = Math.min(PIECE, total + (total & 1));
  withWorkspace(width, size * piece, (3 * size + 4) * piece + 64, (ws, onSimd) => {
    if (!onSimd) return decomposeBatch(width, batch);
    const { decompose } = current.heap!.instance(width === 1 ? real : complex);
    const [a, s, u, vt] = [size, 2, size, size].map((doubles) => ws.reals(doubles * piece));
    const exponents = ws.integers(piece);
    const head = <T extends Float64Array | Int32Array>(array: T, count: number) =>
      count === piece ? array : array.subarray(0, (array.length / piece) * count);
    for (let first = 0; first < total; first += piece) {
      const count = Math.min(piece, total - first);
      a.set(batch.a.subarray(size * first, size * (first + count)));
      decompose(count, a.byteOffset, s.byteOffset, exponents.byteOffset, vectors ? u.byteOffset : 0, vt.byteOffset);
      batch.s.set(head(s, count), 2 * first);
      batch.exponents.set(head(exponents, count), first);
      if (!vectors) continue;
      batch.u.set(head(u, count), size * first);
      batch.vt.set(head(vt, count), size * first);
    }
  });
}
