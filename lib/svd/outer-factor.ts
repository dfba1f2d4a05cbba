// The Q and the P of a bidiagonalization A = Q·B·Pᴴ, from the reflectors that it stored.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { Reflectors } from '../primitives/householder/reflectors.js';

/** A product of reflectors, or with `skip` = 1 such a product bordered by a first row and column of the identity. */
export class OuterFactor {
  private constructor(
    private readonly reflectors: Reflectors,
    private readonly skip: number,
  ) {}

  private static of(vectors: Operand, tau: Operand, bordered: boolean): OuterFactor {
    const skip = bordered && vectors.rows > 0 ? 1 : 0;
    return new OuterFactor(new Reflectors(vectors.block(skip, 0), tau.col(0, 0, tau.rows - skip)), skip);
  }

  /** Q, where the matrix that was reduced had the rows of a, and `cols` columns. */
  static q(a: Operand, tau: Operand, cols: number = a.cols): OuterFactor {
    return OuterFactor.of(a, tau, a.rows < cols);
  }

  /** P, where the matrix that was reduced had the columns of a, and `rows` rows. */
  static p(a: Operand, tau: Operand, rows: number = a.rows): OuterFactor {
    return OuterFactor.of(a.h, tau, rows >= a.cols);
  }

  get conj(): OuterFactor {
    return new OuterFactor(this.reflectors.conj, this.skip);
  }

  /** Multiplies c on either side by the factor, or by its adjoint. */
  multiply(ws: Workspace, side: 'left' | 'right', adjoint: boolean, c: Matrix): void {
    this.reflectors.multiply(ws, side, adjoint, side === 'left' ? c.block(this.skip, 0) : c.columns(this.skip));
  }

  /** Writes the leading columns to q, which may overwrite the reflectors. */
  form(ws: Workspace, q: Matrix): void {
    this.reflectors.form(ws, q.block(this.skip, this.skip));
    setZero(q.block(0, 0, this.skip));
    setIdentity(q.columns(0, this.skip));
  }
}
