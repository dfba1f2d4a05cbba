// Bai and Demmel's GSVD of a pair of 2×2 triangles: the step of the Kogbetliantz iteration.
import { Complex, isSafeSquare, scaleToUnit, sign } from '../core/scalars.js';
import { complexGivens, type ComplexRotation } from '../rotations/givens.js';
import { svd2x2 } from '../rotations/svd2x2.js';

/** A triangle with a real diagonal. */
export interface Triangle2x2 {
  readonly first: number;
  readonly off: Complex;
  readonly last: number;
}

/** Each rotation acts on the two columns of its factor. */
export interface PairRotations {
  readonly u: ComplexRotation;
  readonly v: ComplexRotation;
  readonly q: ComplexRotation;
}

function inRange(t: Triangle2x2): Triangle2x2 {
  const size = Math.max(Math.abs(t.first), Math.abs(t.off.re), Math.abs(t.off.im), Math.abs(t.last));
  if (isSafeSquare(size ** 4)) return t;
  const factor = scaleToUnit(size);
  return { first: t.first * factor, off: t.off.scaled(factor), last: t.last * factor };
}

/** The row (x, y·phase) times an upper triangle, with the share of its size that rounding may have spoiled. */
function rowOf(t: Triangle2x2, x: number, y: number, phase: Complex) {
  const head = x * t.first;
  const tail = new Complex(x * t.off.re + y * t.last * phase.re, x * t.off.im + y * t.last * phase.im);
  const size = Math.abs(head) + tail.abs;
  return { head, tail, doubt: size === 0 ? Infinity : (Math.abs(x) * t.off.abs + Math.abs(y * t.last)) / size };
}

/** For upper triangles: Uᴴ·A·Q and Vᴴ·B·Q are lower triangular, with parallel rows. */
function forUpper(a: Triangle2x2, b: Triangle2x2): PairRotations {
  // U and V are the singular vectors of A·adj(B), which a phase makes real.
  const corner = b.off.scaled(-a.first).plus(a.off.scaled(b.first));
  const { phase } = corner;
  const { cl, sl, cr, sr } = svd2x2(a.first * b.last, corner.abs, a.last * b.first);
  // Either pair of vectors can come first. The one nearer the first axis is more accurate.
  const inOrder = Math.abs(cl) >= Math.abs(sl) || Math.abs(cr) >= Math.abs(sr);
  const xu = inOrder ? cl : -sl;
  const yu = inOrder ? sl : cl;
  const xv = inOrder ? cr : -sr;
  const yv = inOrder ? sr : cr;
  // The two first rows are parallel, so Q may come from either: it takes the one with less cancellation.
  const ofA = rowOf(a, xu, yu, phase);
  const ofB = rowOf(b, xv, yv, phase);
  const row = ofA.doubt <= ofB.doubt ? ofA : ofB;
  return {
    u: { c: Math.abs(xu), s: phase.conj.scaled(sign(xu) * yu) },
    v: { c: Math.abs(xv), s: phase.conj.scaled(sign(xv) * yv) },
    q: complexGivens(new Complex(row.head), row.tail),
  };
}

const reversed = ({ first, off, last }: Triangle2x2): Triangle2x2 => ({ first: last, off, last: first });
const mirrored = ({ c, s }: ComplexRotation): ComplexRotation => ({ c, s: new Complex(-s.re, s.im) });

/** The rotations that turn two upper triangles into lower ones with parallel rows, or lower ones into upper. */
export function pairRotations(upper: boolean, a: Triangle2x2, b: Triangle2x2): PairRotations {
  if (upper) return forUpper(inRange(a), inRange(b));
  const { u, v, q } = forUpper(reversed(inRange(a)), reversed(inRange(b)));
  return { u: mirrored(u), v: mirrored(v), q: mirrored(q) };
}
