// Hari and Zadelj-Martić's block Kogbetliantz method, for a real triangular matrix. The blocks pair off by the modulus
// ordering on the butterfly form, so that each pivot is triangular, and half of the matrix stays zero.
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { maxAbs, setZero } from '../../primitives/dense/entries.js';
import { type Block, type BlockPair, cutInto, gatherPivot, indicesOf, scatterPivot } from '../blocks.js';
import { inOneProcess, sweepBlocks } from '../exchange.js';
import { BlockUpdater } from '../one-sided/block-update.js';
import { runSweeps } from '../sweeps.js';
import { butterflyStep, type Diagonalizer } from './kogbetliantz.js';
import { applyPivots, isNearlyDiagonal, type Pivot, pivotOf, solvePivots, type TwoSided, valuesOf } from './pivots.js';

/** How the matrix is kept while its pivots are diagonalized. */
interface Form {
  /** The pivot of a pair, in scratch. The matrix is left with zeros off the diagonal there. */
  take(pair: BlockPair): Matrix;
  apply(pivots: Pivot[]): void;
  finish(): void;
}

/** The raw form multiplies by the pivots' factors as they are, and passes over the blocks that are zero. */
function rawForm(ws: Workspace, problem: TwoSided, blocks: Block[]): Form {
  const { a } = problem;
  const corner = (p: Block, q: Block) => a.block(p.from, q.from, p.count, q.count);
  const isZero = blocks.map((p) => blocks.map((q) => maxAbs(corner(p, q)) === 0));
  const numbersOf = (group: readonly Block[]) => group.map((block) => blocks.indexOf(block));
  const zeros = ({ cols }: Pivot, side: 'right' | 'left'): Block[] => {
    const [i, j] = numbersOf(cols);
    return blocks.filter((_, k) => {
      if (k === i || k === j) return false;
      if (side === 'right') return (isZero[k][i] = isZero[k][j] &&= isZero[k][i]);
      return (isZero[i][k] = isZero[j][k] &&= isZero[i][k]);
    });
  };
  return {
    take([p, q]) {
      const pivot = gatherPivot(ws, a, [p, q]);
      const [i, j] = numbersOf([p, q]);
      if (!isZero[i][j]) setZero(corner(p, q));
      if (!isZero[j][i]) setZero(corner(q, p));
      isZero[i][j] = isZero[j][i] = true;
      return pivot;
    },
    apply: (pivots) => applyPivots(ws, problem, pivots, zeros),
    finish() {},
  };
}

/** The factored form applies each factor through its CSD, and holds a part of it back for the next step. */
function factoredForm(ws: Workspace, { a, u, v }: TwoSided, blocks: Block[]): Form {
  const left = new BlockUpdater(ws, blocks[0].count, true, a.t, u);
  const right = new BlockUpdater(ws, blocks[0].count, true, a, v);
  // Once a block is diagonal it is kept here, where no update rounds it, and a has zeros in its place.
  const diagonal = ws.reals(a.rows);
  const keep = (pivot: Matrix, pair: BlockPair) => indicesOf(pair).forEach((i, k) => (diagonal[i] = pivot.get(k, k)));
  return {
    take(pair) {
      const pivot = gatherPivot(ws, a, pair);
      ws.frame(() => scatterPivot(ws.matrix(pivot.rows, pivot.cols), a, pair));
      left.correct(pivot.t, pair);
      right.correct(pivot, pair);
      indicesOf(pair).forEach((index, k) => pivot.set(k, k, pivot.get(k, k) + diagonal[index]));
      keep(pivot, pair);
      return pivot;
    },
    apply(pivots) {
      const solved = pivots.map((pivot) => ({ ...pivot, pair: pivot.cols as BlockPair, values: valuesOf(pivot.a) }));
      for (const { a, pair } of solved) keep(a, pair);
      left.apply(solved.map(({ pair, u, values }) => ({ pair, factor: u, values })));
      right.apply(solved.map(({ pair, v, values }) => ({ pair, factor: v, values })));
    },
    finish() {
      left.flush();
      right.flush();
      diagonal.forEach((value, i) => a.set(i, i, value));
    },
  };
}

/** The method with this many blocks along each side. */
export function blockKogbetliantz(count: number, byCsd: boolean): Diagonalizer {
  return (ws, a, u, v) => {
    if (a.rows < 2) return { sweeps: 1, info: 0 };
    const blocks = cutInto(a.rows, Math.min(count, a.rows));
    const form = (byCsd ? factoredForm : rawForm)(ws, { a, u, v }, blocks);
    let failed = false;
    const treat = (pairs: BlockPair[]): number =>
      ws.frame(() => {
        const pivots = pairs.flatMap((pair) => {
          const pivot = form.take(pair);
          return isNearlyDiagonal(pivot) ? [] : pivotOf(ws, pivot, pair);
        });
        if (!solvePivots(ws, pivots, 'fastest')) failed = true;
        form.apply(pivots);
        return pivots.length;
      });
    const steps = blocks.map((_, t) => butterflyStep(blocks.length, t));
    const outcome = runSweeps(() => {
      const busy = sweepBlocks(inOneProcess(blocks), steps, [], treat) > 0;
      return failed ? { info: 1 } : busy;
    });
    form.finish();
    return outcome;
  };
}
