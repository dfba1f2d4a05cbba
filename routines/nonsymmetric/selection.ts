// Which eigenvalues, and which of their vectors, a caller asks for.
import type { Side } from '../../lib/nonsymmetric/spectrum.js';
import type { Access, Argument, Call } from '../call/call.js';
import type { Floats } from '../call/arguments.js';

/** The eigenvalues that logicals choose, or without them all, with each conjugate pair whole. */
export class Selection {
  /** For each chosen eigenvalue or pair: its first row, its order, and the first of its columns in the results. */
  readonly blocks: { k: number; order: number; column: number }[] = [];
  readonly chosen: boolean[] = [];
  readonly count: number = 0;

  constructor(
    n: number,
    private readonly logicals: Int32Array | undefined,
    orderAt: (k: number) => number,
  ) {
    for (let k = 0; k < n; k = this.chosen.length) {
      const order = orderAt(k);
      const isChosen = !logicals || Boolean(logicals[k] || logicals[k + order - 1]);
      for (let j = 0; j < order; j++) this.chosen.push(isChosen);
      if (!isChosen) continue;
      this.blocks.push({ k, order, column: this.count });
      this.count += order;
    }
  }

  /** Leaves the logicals as LAPACK does: of a chosen pair, the first is set and the second is not. */
  markFirstOfPairs(): void {
    for (const { k, order } of this.blocks) if (order === 2) this.logicals?.set([1, 0], k);
  }
}

export type SideLetter = 'l' | 'r';

export function checkSides<Args extends { side: string }>(call: Call<Args>): SideLetter[] {
  const side = call.option('side', 'LRB');
  return side === 'B' ? ['l', 'r'] : side === 'L' ? ['l'] : ['r'];
}

/** The first `count` columns of `vl` and `vr`, for these sides. */
export function vectorMatrices<Args extends { n: number; vl: Floats; vr: Floats }>(
  call: Call<Args>,
  sides: SideLetter[],
  count: number,
  access: Access,
): { side: Side; matrix: Argument }[] {
  return sides.map((letter) => ({
    side: letter === 'l' ? 'left' : 'right',
    matrix: call.matrix(letter === 'l' ? 'vl' : 'vr', call.args.n, count, access),
  }));
}
