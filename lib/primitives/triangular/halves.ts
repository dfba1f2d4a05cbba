// Triangular algorithms recurse on halves, as in Gustavson's work, which leaves nearly all arithmetic to `gemm`.
import type { Matrix, Operand } from '../../core/matrix.js';

/** The triangle of a square view that is read. The other may hold anything. */
export type Triangle = 'lower' | 'upper';
/** A unit diagonal is taken to be ones, whatever is stored there. */
export type Diagonal = 'stored' | 'unit';

export const otherTriangle = (triangle: Triangle): Triangle => (triangle === 'lower' ? 'upper' : 'lower');

/** Where to cut an order of at least 2: near the middle, and between the tiles of `gemm`. */
export const middle = (n: number): number => (n < 8 ? n >> 1 : 4 * Math.round(n / 8));

type Halves = Record<'t1' | 't2' | 'coupling', Operand> & Record<'b1' | 'b2', Matrix>;

/** Splits t·b into [t1 0; coupling t2]·[b1; b2]. Of an upper triangle, the bottom half is the first. */
export function halves(triangle: Triangle, t: Operand, b: Matrix): Halves {
  const cut = middle(t.rows);
  const rest = t.rows - cut;
  const [at1, n1, at2, n2] = triangle === 'lower' ? [0, cut, cut, rest] : [cut, rest, 0, cut];
  return {
    t1: t.block(at1, at1, n1, n1),
    t2: t.block(at2, at2, n2, n2),
    coupling: t.block(at2, at1, n2, n1),
    b1: b.block(at1, 0, n1),
    b2: b.block(at2, 0, n2),
  };
}
