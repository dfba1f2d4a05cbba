import { blockedReflectorsFrom, reflectorBlock, slabSize } from '../../core/crossovers.js';
import { type Matrix, type Operand, STRICTLY_UPPER } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { clone, setIdentity, setZero, withDenseColumns } from '../dense/entries.js';
import { product } from '../dense/products.js';
import { reflectInTurn } from '../../kernels/householder.js';
import { gemm, reflect, scale } from '../../kernels/index.js';

/** The T for which H₀·H₁·… = I − V·T·Vᴴ: Schreiber and Van Loan's compact form. */
function triangularFactor(ws: Workspace, v: Matrix, tau: Operand): Matrix {
  const t = ws.matrix(v.cols, v.cols);
  const gram = product(ws, v.h, v);
  for (let j = 0; j < v.cols; j++) {
    const overlaps = gram.col(j, 0, j);
    scale(tau.at(j), overlaps);
    gemm(-1, t.block(0, 0, j, j), overlaps, 0, t.col(j, 0, j));
    t.put(j, j, tau.at(j));
  }
  return t;
}

/** c ← (I − V·T·Vᴴ)·c. */
function applyCompact(ws: Workspace, v: Matrix, t: Operand, c: Matrix): void {
  // T goes with the smaller of its two neighbours.
  const vt = v.rows < c.cols ? product(ws, v, t) : undefined;
  for (let j = 0; j < c.cols; j += slabSize()) {
    const slab = c.columns(j, Math.min(slabSize(), c.cols - j));
    ws.frame(() => {
      const overlap = product(ws, v.h, slab);
      gemm(-1, vt ?? v, vt ? overlap : product(ws, t, overlap), 1, slab);
    });
  }
}

/** How many reflectors to apply at a time to a matrix of this size. */
export function blockSizeFor(c: Operand): number {
  return c.rows * c.cols >= blockedReflectorsFrom() && c.cols >= reflectorBlock() ? reflectorBlock() : 1;
}

/**
 * The unitary Q = H₀·H₁·…, where Hⱼ is stored below the diagonal in column j of `vectors`, and its τ in `tau`.
 * The methods take views of any layout, and use a block's worth of scratch. They may also copy the matrix acted on,
 * unless it has dense columns and is multiplied on the left.
 */
export class Reflectors {
  constructor(
    private readonly vectors: Operand,
    private readonly tau: Operand,
  ) {}

  /** Q with its entries conjugated. */
  get conj(): Reflectors {
    return new Reflectors(this.vectors.conj, this.tau.conj);
  }

  /** The same Q, from a copy of the vectors in scratch. */
  copied(ws: Workspace): Reflectors {
    return new Reflectors(clone(ws, this.vectors.columns(0, this.tau.rows)), this.tau);
  }

  /** c ← Q·c. */
  apply(ws: Workspace, c: Matrix): void {
    this.multiplyLeft(ws, c, false);
  }

  /** c ← Qᴴ·c. */
  applyAdjoint(ws: Workspace, c: Matrix): void {
    this.multiplyLeft(ws, c, true);
  }

  /** c ← c·Q. */
  applyRight(ws: Workspace, c: Matrix): void {
    this.multiply(ws, 'right', false, c);
  }

  /** Multiplies c on either side by Q, or by Qᴴ. */
  multiply(ws: Workspace, side: 'left' | 'right', adjoint: boolean, c: Matrix): void {
    if (side === 'left') this.multiplyLeft(ws, c, adjoint);
    else this.conj.multiplyLeft(ws, c.t, !adjoint);
  }

  /**
   * Writes the leading columns of Q to q, which has at least one for each reflector. The work goes from the last
   * reflector to the first, so q may overwrite `vectors`, in the same columns or in later ones.
   */
  form(ws: Workspace, q: Matrix): void {
    withDenseColumns(ws, q, (q) => {
      const count = this.tau.rows;
      const size = blockSizeFor(q);
      setZero(q.block(0, count, count));
      setIdentity(q.block(count, count));
      for (let end = count; end > 0; end -= size) {
        const first = Math.max(0, end - size);
        ws.frame(() => {
          const v = this.unpack(ws, first, end);
          setZero(q.block(0, first, first, end - first));
          setIdentity(q.block(first, first, q.rows - first, end - first));
          this.applyBlock(ws, v, first, q.block(first, first), false);
        });
      }
    });
  }

  private multiplyLeft(ws: Workspace, c: Matrix, adjoint: boolean): void {
    const count = this.tau.rows;
    if (count === 0 || c.cols === 0) return;
    const size = blockSizeFor(c);
    if (!c.hasDenseColumns && (size === 1 || !c.t.hasDenseColumns)) {
      return withDenseColumns(ws, c, (dense) => this.multiplyLeft(ws, dense, adjoint));
    }
    if (size === 1 && reflectInTurn(this.vectors, this.tau, adjoint, c)) return;
    // A native BLAS cannot read rows that run backwards, so then both factors are turned over.
    const rises = c.rowStep < 0;
    const blocks = Math.ceil(count / size);
    for (let step = 0; step < blocks; step++) {
      const first = size * (adjoint ? step : blocks - 1 - step);
      const end = Math.min(count, first + size);
      ws.frame(() => {
        const [v, rest] = [this.unpack(ws, first, end, rises), c.block(first, 0)];
        this.applyBlock(ws, v, first, rises ? rest.flipRows : rest, adjoint);
      });
    }
  }

  /** The vectors from `first` up to `end`, from row `first` on, with their ones and zeros written out. */
  private unpack(ws: Workspace, first: number, end: number, upsideDown: boolean = false): Matrix {
    const stored = this.vectors.block(first, first, this.vectors.rows - first, end - first);
    const dense = clone(ws, upsideDown ? stored.flipRows : stored);
    const v = upsideDown ? dense.flipRows : dense;
    if (v.cols > 1) setZero(v, STRICTLY_UPPER);
    for (let j = 0; j < v.cols; j++) v.set(j, j, 1);
    return dense;
  }

  private applyBlock(ws: Workspace, v: Matrix, first: number, c: Matrix, adjoint: boolean): void {
    if (v.cols === 1) return reflect(v, adjoint ? this.tau.at(first).conj : this.tau.at(first), c);
    const t = triangularFactor(ws, v, this.tau.col(0, first, v.cols));
    applyCompact(ws, v, adjoint ? t.h : t, c);
  }
}
