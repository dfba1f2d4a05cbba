// A Schur form as an argument: one matrix or a pair, with anything at all stored below the diagonal blocks.
import { type Band, band, type Matrix, UPPER } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { blockOrder, complexEigenvalue } from '../../lib/nonsymmetric/blocks.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { clone, copyPart } from '../../lib/primitives/dense/entries.js';
import type { Argument, Call } from '../call/call.js';
import type { Name } from '../call/checks.js';
import { Selection } from './selection.js';

export class SchurForm<Args extends object> {
  private readonly parts: Band[];
  private readonly matrices: Argument[];

  constructor(
    private readonly call: Call<Args>,
    readonly names: Name<Args>[],
    private readonly n: number,
    private readonly access: 'read' | 'update',
  ) {
    this.parts = [call.width === 1 ? band(-1) : UPPER, UPPER];
    this.matrices = names.map((name, i) => call.matrix(name, n, n, access, this.parts[i]));
  }

  /** The matrices as the caller stored them. */
  get given(): Matrix[] {
    return this.matrices.map(({ view }) => view);
  }

  /** The eigenvalues that the argument `select` chooses, or all. */
  selection(readsSelect: boolean): Selection {
    const logicals = readsSelect ? this.call.integers('select' as Name<Args>, this.n) : undefined;
    const first = this.matrices[0].view;
    return new Selection(this.n, logicals, (k) => blockOrder(first, k));
  }

  /** Refuses a diagonal block of an order above 2. */
  requireSmallBlocks(): void {
    for (let k = 0; k + 2 < this.n && this.call.width === 1; k++) {
      const first = this.matrices[0].view;
      if (blockOrder(first, k) === 1 || blockOrder(first, k + 1) === 1) continue;
      this.call.refuse(
        this.names[0],
        `has subdiagonal entries in rows ${k + 2} and ${k + 3}, but must be a Schur form`,
      );
    }
  }

  /** The first row, counted from 1, of a 2×2 block with real eigenvalues; or 0. */
  firstRealBlock(): number {
    const [a, b] = this.given;
    const pencil = new Pencil(a, b, undefined, undefined);
    for (let k = 0; k < this.n; k++) if (blockOrder(a, k) === 2 && !complexEigenvalue(pencil, k)) return k + 1;
    return 0;
  }

  /** Refuses such a block. */
  requireConjugatePairs(): void {
    const row = this.firstRealBlock();
    if (row === 0) return;
    this.call.refuse(this.names[0], `has a 2×2 block without a conjugate pair at row ${row}, but must be a Schur form`);
  }

  /** Copies in scratch, with zeros below the diagonal blocks. */
  copies(ws: Workspace): Matrix[] {
    return this.given.map((m, i) => clone(ws, m, this.parts[i]));
  }

  /** Runs `body` on such copies, which go back if the form is updated. */
  use<T>(ws: Workspace, body: (form: Matrix[]) => T): T {
    const copies = this.copies(ws);
    const result = body(copies);
    if (this.access === 'update') this.given.forEach((m, i) => copyPart(copies[i], m, this.parts[i]));
    return result;
  }
}

/** A row of the form, counted from 0 here. Some routines take it as a number, and some in an array that they write. */
export function rowIndex<Args extends { n: number }>(
  call: Call<Args>,
  name: Name<Args>,
  inArray: boolean,
): { row: number; write(row: number): void } {
  const { n } = call.args;
  const cell = inArray ? call.integers(name, 1) : undefined;
  const given = cell ? cell[0] : (call.args[name] as number);
  if (n > 0 && !cell) call.between(name, 1, n, 'n');
  else if (n > 0 && (given < 1 || given > n))
    call.refuse(name, `holds ${given}, but must hold a row from 1 to n = ${n}`);
  return { row: given - 1, write: (row) => cell?.fill(row + 1) };
}
