import type { Matrix } from '../core/matrix.js';
import { Complex, EPSILON, scaleToUnit } from '../core/scalars.js';
import type { Pencil } from './pencil.js';
import type { Eigenvalue } from './spectrum.js';
import { atLeast, blockAt, roots, type TwoByTwo } from './two-by-two.js';

/** The shifts of one sweep. In a real problem they are both real, or conjugate. */
export type ShiftPair = readonly [Complex, Complex];

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * The Hessenberg matrix M = A·B⁻¹, on which a QZ sweep is a QR sweep. It is never formed: shifts need only its
 * corners. Where there is a B, both matrices are taken in units of their norms, so that M cannot overflow.
 */
export class Quotient {
  private readonly aFactor: number;
  private readonly bFactor: number;

  constructor(
    private readonly pencil: Pencil,
    aNorm: number,
    bNorm: number,
  ) {
    this.aFactor = pencil.b ? scaleToUnit(aNorm) : 1;
    this.bFactor = pencil.b ? scaleToUnit(bNorm) : 1;
  }

  /** Francis's shifts, the eigenvalues of the last 2×2 block; of two real ones, the nearer to the corner twice. */
  francisShifts(end: number): ShiftPair {
    const { first, second, gap } = roots(this.block(end - 2));
    if (gap.im === 0) return [second, second];
    return [this.pencil.a.width === 1 ? second.conj : first, second];
  }

  /** Shifts that break a symmetry on which the iteration has stalled. No two attempts have the same direction. */
  exceptionalShifts(end: number, attempt: number): ShiftPair {
    const radius = this.subdiagonal(end - 2).abs + this.subdiagonal(end - 3).abs;
    const angle = attempt * GOLDEN_ANGLE;
    const offset = new Complex(Math.cos(angle), Math.sin(angle)).scaled(radius);
    const corner = this.block(end - 2)[3];
    return [corner.plus(offset), corner.plus(this.pencil.a.width === 1 ? offset.conj : offset)];
  }

  /** Eigenvalues as shifts, in pairs. The last of an odd number of single ones is left out. */
  inPairs(values: Eigenvalue[]): ShiftPair[] {
    const pairs: ShiftPair[] = [];
    let single: Complex | undefined;
    for (const { alpha, beta } of values) {
      const shift = alpha.scaled(this.aFactor / Math.max(EPSILON, beta * this.bFactor));
      if (this.pencil.a.width === 1 && alpha.im !== 0) {
        if (alpha.im > 0) pairs.push([shift, shift.conj]);
      } else {
        if (single) pairs.push([single, shift]);
        single = single ? undefined : shift;
      }
    }
    return pairs;
  }

  /** The direction of the first column of (M − σ₁)(M − σ₂), for the block that starts at k. It has three entries. */
  writeFirstColumn(k: number, shifts: ShiftPair, column: Matrix): void {
    const m = this.block(k);
    const below = this.subdiagonal(k + 1);
    const [first, second] = [m[0].minus(shifts[0]), m[0].minus(shifts[1])];
    const factor = scaleToUnit(second.abs + m[2].abs);
    const y = m[2].scaled(factor);
    column.put(0, 0, first.times(second.scaled(factor)).plus(m[1].times(y)));
    column.put(1, 0, first.plus(m[3].minus(shifts[1])).times(y));
    column.put(2, 0, below.times(y));
  }

  /** The quotient of the 2×2 blocks at (k, k). */
  private block(k: number): TwoByTwo {
    const { a, b } = this.pencil;
    const block = blockAt(a, k, this.aFactor);
    if (!b) return block;
    const b12 = b.at(k, k + 1).scaled(this.bFactor);
    const divide = (x: Complex, y: Complex): [Complex, Complex] => {
      const first = x.over(this.pivot(k));
      return [first, y.minus(first.times(b12)).over(this.pivot(k + 1))];
    };
    return [...divide(block[0], block[1]), ...divide(block[2], block[3])];
  }

  /** Entry (k + 1, k). */
  private subdiagonal(k: number): Complex {
    const entry = this.pencil.a.at(k + 1, k);
    return this.pencil.b ? entry.scaled(this.aFactor).over(this.pivot(k)) : entry;
  }

  private pivot(k: number): Complex {
    return atLeast(EPSILON / 2, this.pencil.b!.at(k, k).scaled(this.bFactor));
  }
}
