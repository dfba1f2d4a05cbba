// The BLAS on views. Each method does the work and returns true, or does nothing and returns false.
import { crossover } from '../lib/core/crossovers.js';
import type { Matrix, Operand } from '../lib/core/matrix.js';
import { imagPart, realPart, type Scalar } from '../lib/core/scalars.js';
import { Spare } from '../lib/core/spare.js';
import { rescale } from '../lib/kernels/portable/multiplication.js';
import { byColumns, byRows, increment, spareCopy, transposition } from './layout.js';
import type { Library } from './library.js';

/** The shortest side of a product from which it pays to copy an operand whose layout the BLAS cannot read. */
const repackFrom = crossover(24, 2);
/** Terms of such a product that are copied at a time. */
const repackDepth = crossover(256, 5);

/** A BLAS may multiply by a pivot's inverse, or square a complex one, which only sizes in this range survive. */
function hasTamePivots(t: Operand): boolean {
  for (let i = 0; i < t.rows; i++) if (!(t.abs(i, i) > 1e-150 && t.abs(i, i) < 1e150)) return false;
  return true;
}

export class Operations {
  private readonly spares = [new Spare(), new Spare()];

  constructor(private readonly library: Library) {}

  gemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): boolean {
    const ldc = byColumns(c);
    if (!ldc) return byRows(c) > 0 && this.gemm(alpha, b.t, a.t, beta, c.t);
    const transA = transposition(a);
    const transB = transposition(b);
    if (!transA || !transB) return this.repackedGemm(alpha, a, b, beta, c);
    const f = this.library;
    // prettier-ignore
    f.routine(c.width === 1 ? 'dgemm' : 'zgemm', 15)(
      f.letter(transA), f.letter(transB), f.integer(c.rows), f.integer(c.cols), f.integer(a.cols), f.double(alpha),
      this.corner(a), this.leading(a, transA), this.corner(b), this.leading(b, transB),
      f.double(beta), this.corner(c), f.integer(ldc), 1, 1,
    );
    return true;
  }

  gemv(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): boolean {
    const trans = transposition(a);
    if (!trans || !increment(x) || !increment(y)) return false;
    if (x.imagSign < 0) x = spareCopy(this.spares[0], x);
    // Some libraries multiply y by a zero β, and so keep a NaN.
    if (beta === 0) rescale(0, y);
    const f = this.library;
    // prettier-ignore
    f.routine(y.width === 1 ? 'dgemv' : 'zgemv', 12)(
      f.letter(trans), f.integer(trans === 'N' ? a.rows : a.cols), f.integer(trans === 'N' ? a.cols : a.rows),
      f.double(alpha), this.corner(a), this.leading(a, trans), this.lowest(x), this.step(x),
      f.double(beta === 0 ? 1 : beta), this.lowest(y), this.step(y), 1,
    );
    return true;
  }

  /** a ← a + α·x·yᴴ. */
  rankOne(alpha: Scalar, x: Operand, y: Operand, a: Matrix): boolean {
    const lda = byColumns(a);
    if (!lda) return byRows(a) > 0 && this.rankOne(alpha, y.conj, x.conj, a.t);
    if (!increment(x) || !increment(y)) return false;
    if (x.imagSign < 0) x = spareCopy(this.spares[0], x);
    const f = this.library;
    // prettier-ignore
    f.routine(a.width === 1 ? 'dger' : y.imagSign > 0 ? 'zgerc' : 'zgeru', 9)(
      f.integer(a.rows), f.integer(a.cols), f.double(realPart(alpha), imagPart(alpha)),
      this.lowest(x), this.step(x), this.lowest(y), this.step(y), this.corner(a), f.integer(lda),
    );
    return true;
  }

  scale(alpha: Scalar, x: Matrix): boolean {
    // Libraries differ on whether zero times NaN is NaN.
    if (increment(x) <= 0 || (realPart(alpha) === 0 && imagPart(alpha) === 0)) return false;
    const f = this.library;
    const factor = f.double(realPart(alpha), imagPart(alpha));
    f.routine(x.width === 1 ? 'dscal' : 'zscal', 4)(f.integer(x.rows), factor, this.corner(x), this.step(x));
    return true;
  }

  axpy(alpha: Scalar, x: Matrix, y: Matrix): boolean {
    if (!increment(x) || !increment(y)) return false;
    const f = this.library;
    // prettier-ignore
    f.routine(x.width === 1 ? 'daxpy' : 'zaxpy', 6)(
      f.integer(x.rows), f.double(realPart(alpha), imagPart(alpha)),
      this.lowest(x), this.step(x), this.lowest(y), this.step(y),
    );
    return true;
  }

  /** (x, y) ← (c·x + s·y, c·y − s·x), for real vectors. */
  rotate(x: Matrix, y: Matrix, c: number, s: number): boolean {
    if (x.width === 2 || !increment(x) || !increment(y)) return false;
    const f = this.library;
    // prettier-ignore
    f.routine('drot', 7)(
      f.integer(x.rows), this.lowest(x), this.step(x), this.lowest(y), this.step(y), f.double(c), f.double(s),
    );
    return true;
  }

  /** b ← t⁻¹·b or b ← t·b. */
  triangular(solves: boolean, lower: boolean, t: Operand, b: Matrix, unit: boolean): boolean {
    if (t.rowStep < 0 && t.colStep < 0) return this.triangular(solves, !lower, t.flipRows.flipCols, b.flipRows, unit);
    // If b is stored by rows, its transpose is multiplied from the right.
    const left = byColumns(b) > 0;
    const factor = left ? t : t.t;
    const target = left ? b : b.t;
    const trans = transposition(factor);
    if (!trans || !byColumns(target) || (solves && !unit && !hasTamePivots(t))) return false;
    const f = this.library;
    const uplo = f.letter((lower === left) === (trans === 'N') ? 'L' : 'U');
    const name = `${b.width === 1 ? 'd' : 'z'}tr${solves ? 's' : 'm'}`;
    if (left && b.cols === 1) {
      // prettier-ignore
      f.routine(`${name}v`, 11)(
        uplo, f.letter(trans), f.letter(unit ? 'U' : 'N'), f.integer(t.rows),
        this.corner(t), this.leading(t, trans), this.corner(b), f.integer(1), 1, 1, 1,
      );
      return true;
    }
    // prettier-ignore
    f.routine(`${name}m`, 15)(
      f.letter(left ? 'L' : 'R'), uplo, f.letter(trans), f.letter(unit ? 'U' : 'N'),
      f.integer(target.rows), f.integer(target.cols), f.double(1),
      this.corner(factor), this.leading(factor, trans), this.corner(target), this.leading(target, 'N'), 1, 1, 1, 1,
    );
    return true;
  }

  /** y ← α·a·x + β·y, for the Hermitian matrix whose lower triangle a holds. */
  hermitianTimes(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): boolean {
    const trans = transposition(a);
    if (!trans || (trans === 'T' && a.width === 2) || x.imagSign < 0 || !increment(x) || !increment(y)) return false;
    if (beta === 0) rescale(0, y);
    const f = this.library;
    // prettier-ignore
    f.routine(y.width === 1 ? 'dsymv' : 'zhemv', 11)(
      f.letter(trans === 'N' ? 'L' : 'U'), f.integer(a.rows), f.double(alpha), this.corner(a), this.leading(a, trans),
      this.lowest(x), this.step(x), f.double(beta === 0 ? 1 : beta), this.lowest(y), this.step(y), 1,
    );
    return true;
  }

  /** One triangle of a Hermitian c gains α·a·aᴴ, or with b, α·(a·bᴴ + b·aᴴ). */
  addHermitian(lower: boolean, alpha: number, a: Operand, b: Operand | undefined, c: Matrix): boolean {
    const ldc = byColumns(c);
    if (!ldc) return byRows(c) > 0 && this.addHermitian(!lower, alpha, a.conj, b?.conj, c.t);
    const trans = transposition(a);
    if (!trans || (trans === 'T' && c.width === 2) || (b && transposition(b) !== trans)) return false;
    const f = this.library;
    const name = `${c.width === 1 ? 'dsy' : 'zhe'}${b ? 'r2k' : 'rk'}`;
    const operands = (b ? [a, b] : [a]).flatMap((x) => [this.corner(x), this.leading(x, trans)]);
    // prettier-ignore
    f.routine(name, 10 + operands.length)(
      f.letter(lower ? 'L' : 'U'), f.letter(trans), f.integer(c.rows), f.integer(a.cols), f.double(alpha),
      ...operands, f.double(1), this.corner(c), f.integer(ldc), 1, 1,
    );
    return true;
  }

  private repackedGemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): boolean {
    // Each copied entry must take part in enough multiplications.
    const uses = Math.min(transposition(a) ? Infinity : c.cols, transposition(b) ? Infinity : c.rows);
    if (uses < repackFrom()) return false;
    const readable = (x: Operand, spare: Spare) => (transposition(x) ? x : spareCopy(spare, x));
    for (let first = 0; first < a.cols; first += repackDepth()) {
      const depth = Math.min(repackDepth(), a.cols - first);
      const left = readable(a.columns(first, depth), this.spares[0]);
      this.gemm(alpha, left, readable(b.block(first, 0, depth), this.spares[1]), first ? 1 : beta, c);
    }
    return true;
  }

  private corner(a: Operand): number {
    return this.library.address(a.data) + 8 * a.offset;
  }

  /** The BLAS wants a vector's lowest address, which is that of its last entry if it runs backward. */
  private lowest(x: Operand): number {
    return this.corner(x) + 8 * Math.min(0, (x.rows - 1) * x.rowStep);
  }

  private step(x: Operand): number {
    return this.library.integer(increment(x));
  }

  private leading(a: Operand, trans: string): number {
    return this.library.integer(trans === 'N' ? byColumns(a) : byRows(a));
  }
}
