// Hari and Zadelj-Martić's block Kogbetliantz method, for a real triangular matrix. The blocks pair off by the modulus
// ordering on the butterfly form, so that each pivot is triangular, and both sides are updated through CSDs.
import type { Matrix } from '../../core/matrix.js';
import { identity, setZero } from '../../primitives/dense/entries.js';
import { type BlockPair, gatherPivot, indicesOf, partition, scatterPivot } from '../blocks.js';
import { runSweeps } from '../sweeps.js';
import { type BlockRotation, BlockUpdater } from '../one-sided/block-update.js';
import { butterflyStep, type Diagonalizer, kogbetliantz } from './kogbetliantz.js';

export function blockKogbetliantz(size: number): Diagonalizer {
  return (ws, a, u, v) => {
    const blocks = partition(a.rows, size);
    const left = new BlockUpdater(ws, blocks, true, a.t, u);
    const right = new BlockUpdater(ws, blocks, true, a, v);
    // Once a block is diagonal it is kept here, where no update rounds it, and a has zeros in its place.
    const diagonal = ws.reals(a.rows);
    let failed = false;

    const takePivot = (pair: BlockPair): Matrix => {
      const pivot = gatherPivot(ws, a, pair);
      ws.frame(() => scatterPivot(ws.matrix(pivot.rows, pivot.cols), a, pair));
      left.correct(pivot.t, pair);
      right.correct(pivot, pair);
      indicesOf(pair).forEach((index, k) => pivot.set(k, k, pivot.get(k, k) + diagonal[index]));
      return pivot;
    };

    const step = (t: number): boolean => {
      const [onLeft, onRight]: BlockRotation[][] = [[], []];
      for (const [i, j] of butterflyStep(blocks.length, t)) {
        const pair = [blocks[i], blocks[j]] as const;
        const pivot = takePivot(pair);
        const [uPivot, vPivot] = [identity(ws, pivot.rows), identity(ws, pivot.rows)];
        const { sweeps, info } = kogbetliantz()(ws, pivot, uPivot, vPivot);
        failed ||= info > 0;
        const values = Float64Array.from(indicesOf(pair), (index, k) => Math.abs((diagonal[index] = pivot.get(k, k))));
        if (sweeps === 1 && info === 0) continue;
        onLeft.push({ pair, factor: uPivot, values });
        onRight.push({ pair, factor: vPivot, values });
      }
      left.apply(onLeft);
      right.apply(onRight);
      return onLeft.length > 0;
    };

    const outcome = runSweeps(() => {
      const rotated = blocks.map((_, t) => ws.frame(() => step(t))).includes(true);
      return failed ? { info: 1 } : rotated;
    });
    left.flush();
    right.flush();
    setZero(a);
    diagonal.forEach((value, i) => a.set(i, i, value));
    return outcome;
  };
}
