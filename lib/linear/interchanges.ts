import type { Triangle } from '../primitives/triangular/halves.js';

/**
 * LAPACK's record of the pivots of an indefinite matrix, by steps and rows that count from 0 in the order of
 * elimination. A pivot of order 1 stores the row, from 1, that it was exchanged with. One of order 2 stores twice the
 * negative of the row that its second was exchanged with.
 */
export class Interchanges {
  constructor(
    private readonly pivots: Int32Array,
    private readonly triangle: Triangle,
  ) {}

  /** Where row k of the elimination is stored, and the other way round. */
  place(k: number): number {
    return this.triangle === 'lower' ? k : this.pivots.length - 1 - k;
  }

  /** The order of the pivot that row k belongs to. */
  order(k: number): number {
    return this.pivots[this.place(k)] > 0 ? 1 : 2;
  }

  /** The row that was brought to that pivot's last. */
  row(k: number): number {
    return this.place(Math.abs(this.pivots[this.place(k)]) - 1);
  }

  record(k: number, order: number, row: number): void {
    const entry = this.place(row) + 1;
    this.pivots[this.place(k)] = this.pivots[this.place(k + order - 1)] = order === 1 ? entry : -entry;
  }

  /** The place, from 1, of the first entry that no factorization could have stored; 0 if there is none. */
  firstImpossible(): number {
    const { pivots } = this;
    for (let k = 0; k < pivots.length; k += this.order(k)) {
      const last = k + this.order(k) - 1;
      const isWhole = pivots[this.place(last)] === pivots[this.place(k)];
      if (!isWhole || this.row(k) < last || this.row(k) >= pivots.length) return this.place(k) + 1;
    }
    return 0;
  }
}
