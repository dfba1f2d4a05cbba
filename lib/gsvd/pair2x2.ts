// Bai and Demmel's GSVD of a pair of 2×2 triangles: the step of the Kogbetliantz iteration. It runs n² times a cycle,
// so it works in place.
import { Complex, hypot, isSafeSquare, scaleToUnit, sign } from '../core/scalars.js';
import { ReusableRotation } from '../kernels/column-pair.js';
import { complexGivens } from '../primitives/rotations/givens.js';
import { svd2x2 } from '../primitives/rotations/svd2x2.js';

const modulus = (re: number, im: number): number => (im === 0 ? Math.abs(re) : hypot(re, im));

/** An upper triangle with a real diagonal, and a row times it. */
export class Triangle2x2 {
  first = 0.5;
  last = 0.5;
  re = 0.5;
  im = 0.5;
  private head = 0.5;
  private tailRe = 0.5;
  private tailIm = 0.5;

  /** Takes a lower triangle in reverse order, which makes it upper. Scales it if its products could leave the range. */
  set(upper: boolean, first: number, re: number, im: number, last: number): void {
    const size = Math.max(Math.abs(first), Math.abs(re), Math.abs(im), Math.abs(last));
    const factor = isSafeSquare(size * size * size * size) ? 1 : scaleToUnit(size);
    this.first = factor * (upper ? first : last);
    this.last = factor * (upper ? last : first);
    this.re = factor * re;
    this.im = factor * im;
  }

  /** Forms the first row of Leftᴴ times the triangle. Returns the share of its size that rounding may have spoiled. */
  formRow({ c, re, im }: ReusableRotation): number {
    this.head = c * this.first;
    this.tailRe = c * this.re + re * this.last;
    this.tailIm = c * this.im - im * this.last;
    const size = Math.abs(this.head) + modulus(this.tailRe, this.tailIm);
    return size === 0 ? Infinity : (c * modulus(this.re, this.im) + modulus(re, im) * Math.abs(this.last)) / size;
  }

  /** The length of the first row. */
  get reach(): number {
    return hypot(this.first, modulus(this.re, this.im));
  }

  /** Sets the rotation that clears the end of that row. */
  clearRow(q: ReusableRotation): void {
    const { head, tailRe, tailIm } = this;
    const square = head * head + tailRe * tailRe + tailIm * tailIm;
    if (isSafeSquare(square)) {
      const size = sign(head) * Math.sqrt(square);
      return q.set(head / size, tailRe / size, -tailIm / size);
    }
    const { c, s } = complexGivens(new Complex(head), new Complex(tailRe, tailIm));
    q.set(c, s.re, s.im);
  }
}

/** Set a and b, then `solve`. Each rotation acts on the two columns of its factor. */
export class Pair2x2 {
  readonly a = new Triangle2x2();
  readonly b = new Triangle2x2();
  readonly u = new ReusableRotation();
  readonly v = new ReusableRotation();
  readonly q = new ReusableRotation();

  /**
   * Finds the rotations for which Uᴴ·A·Q and Vᴴ·B·Q are triangles of the other kind, with parallel rows. If a change
   * below `noise` in one of the first rows makes them parallel as they are, U and V are identities.
   */
  solve(upper: boolean, noise: number = 0): void {
    const { a, b, u, v, q } = this;
    // U and V are the singular vectors of A·adj(B), which a phase makes real.
    const re = a.re * b.first - b.re * a.first;
    const im = a.im * b.first - b.im * a.first;
    if (noise > 0 && modulus(re, im) < noise * Math.max(a.reach, b.reach)) this.keepRows();
    else this.turnRows(re, im);
    if (upper) return;
    u.re = -u.re;
    v.re = -v.re;
    q.re = -q.re;
  }

  private keepRows(): void {
    const longer = this.a.reach > this.b.reach ? this.a : this.b;
    this.u.set(1, 0, 0);
    this.v.set(1, 0, 0);
    longer.formRow(this.u);
    longer.clearRow(this.q);
  }

  /** Takes the entry off the diagonal of A·adj(B). */
  private turnRows(re: number, im: number): void {
    const { a, b, u, v, q } = this;
    const phase = im === 0 ? undefined : new Complex(re, im).phase;
    const phaseRe = phase ? phase.re : sign(re);
    const phaseIm = phase ? phase.im : 0;
    const { cl, sl, cr, sr } = svd2x2(a.first * b.last, modulus(re, im), a.last * b.first);
    // Either pair of vectors can come first. The one nearer the first axis is more accurate.
    const inOrder = Math.abs(cl) >= Math.abs(sl) || Math.abs(cr) >= Math.abs(sr);
    const ofU = inOrder ? sign(cl) * sl : -sign(sl) * cl;
    const ofV = inOrder ? sign(cr) * sr : -sign(sr) * cr;
    u.set(Math.abs(inOrder ? cl : sl), ofU * phaseRe, -ofU * phaseIm);
    v.set(Math.abs(inOrder ? cr : sr), ofV * phaseRe, -ofV * phaseIm);
    // The two first rows are parallel, so Q may come from either: it takes the one with less cancellation.
    (a.formRow(u) <= b.formRow(v) ? a : b).clearRow(q);
  }
}
