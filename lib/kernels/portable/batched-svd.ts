// Novaković's SVD of 2×2 matrices, in a form that needs no branch, no fused multiply-add and no `hypot`. Each matrix
// is scaled to the top of the range, so that its small entries keep their digits. Lengths and angles come from a second
// copy with entries near 1, whose squares are safe. With the longer column first,
//
//     A·P = [c −s̄; s c̄]·diag(1, e)·[f g; 0 h]·diag(1, d),    f² ≥ g² + h²,   g, h ≥ 0,   |d| = |e| = 1,
//
// and rotations through φ and ψ diagonalize the real triangle. The SIMD twin makes the same roundings.
import { Matrix, type Width } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';

/** Matrices one after another, and their SVDs, whose values are s·2^exponent. u and vt may both be empty. */
export interface Batch {
  readonly a: Float64Array;
  readonly s: Float64Array;
  readonly exponents: Int32Array;
  readonly u: Float64Array;
  readonly vt: Float64Array;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function exponentOf(size: number): number {
  bits.setFloat64(0, size);
  return (bits.getUint32(0) >>> 20) - 1023;
}

/** The normal power of two that brings `size` to between 2 and 4, or as near as one with a normal inverse can. */
function unitFor(size: number): number {
  bits.setUint32(0, Math.min(1024 - exponentOf(size), 2045) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

const largestPart = (z: Complex): number => Math.max(Math.abs(z.re), Math.abs(z.im));
const square = (z: Complex): number => z.re * z.re + z.im * z.im;
/** z / length, and `atZero` where both are zero. */
const direction = (z: Complex, length: number, atZero: number): Complex =>
  length === 0 ? new Complex(atZero) : new Complex(z.re / length, z.im / length);

/** The modulus and the phase. */
function polar(z: Complex): [number, Complex] {
  if (z.im === 0) return [Math.abs(z.re), new Complex(z.re < 0 ? -1 : 1)];
  const unit = unitFor(largestPart(z));
  const length = Math.sqrt(square(z.scaled(unit)));
  return [length / unit, direction(z.scaled(unit), length, 1)];
}

/** A pivoted QR factorization of a matrix with these entries, with the phases taken out of R. */
function triangularize(entries: Complex[]) {
  const unit = unitFor(Math.max(...entries.map(largestPart)));
  const top = Math.min(unit * 2 ** 1020, 2 ** 1022);
  const squares = entries.map((z) => square(z.scaled(unit)));
  const [first, second] = [squares[0] + squares[1], squares[2] + squares[3]];
  const swapped = first < second;
  const [a11, a21, a12, a22] = entries.map((_, k) => entries[swapped ? k ^ 2 : k]);
  const length = Math.sqrt(Math.max(first, second));
  const [c, s] = [direction(a11.scaled(unit), length, 1), direction(a21.scaled(unit), length, 0)];
  const [above, below] = [a12.scaled(top), a22.scaled(top)];
  const [g, d] = polar(c.conj.times(above).plus(s.conj.times(below)));
  const [h, phase] = polar(c.times(below).minus(s.times(above)));
  return { top, swapped, c, s, d, e: phase.times(d.conj), f: length * (top / unit), g, h };
}

/** The SVD of [f g; 0 h], where f² ≥ g² + h². */
function diagonalize(f: number, g: number, h: number) {
  const [x, y] = [g / (f || 1), h / (f || 1)];
  // Rounding can take the denominator of tan 2φ to zero or below, where any angle would do.
  const [rise, run] = [2 * x * y, Math.max(1 + (x - y) * (x + y), 2 ** -500)];
  const tanPhi = rise / (run + Math.sqrt(run * run + rise * rise));
  const tanPsi = x + y * tanPhi;
  const [secPhi, secPsi] = [Math.sqrt(1 + tanPhi * tanPhi), Math.sqrt(1 + tanPsi * tanPsi)];
  const [cosPhi, cosPsi] = [1 / secPhi, 1 / secPsi];
  const larger = f * (cosPhi * secPsi);
  const smaller = Math.min(larger, h * (cosPsi * secPhi));
  return { larger, smaller, cosPhi, sinPhi: cosPhi * tanPhi, cosPsi, sinPsi: cosPsi * tanPsi };
}

export function decomposeBatch(width: Width, batch: Batch): void {
  const count = batch.exponents.length;
  const [a, u, vt] = [batch.a, batch.u, batch.vt].map((data) => Matrix.of(data, 4, count, width));
  for (let k = 0; k < count; k++) {
    const { top, swapped, c, s, d, e, f, g, h } = triangularize([a.at(0, k), a.at(1, k), a.at(2, k), a.at(3, k)]);
    const { larger, smaller, cosPhi, sinPhi, cosPsi, sinPsi } = diagonalize(f, g, h);
    const isExact = (larger / top) * top === larger && (smaller / top) * top === smaller;
    batch.s[2 * k] = isExact ? larger / top : larger;
    batch.s[2 * k + 1] = isExact ? smaller / top : smaller;
    batch.exponents[k] = isExact ? 0 : -exponentOf(top);
    if (batch.u.length === 0) continue;
    const [es, ec] = [e.times(s.conj), e.times(c.conj)];
    u.put(0, k, c.scaled(cosPhi).minus(es.scaled(sinPhi)));
    u.put(1, k, s.scaled(cosPhi).plus(ec.scaled(sinPhi)));
    u.put(2, k, c.scaled(-sinPhi).minus(es.scaled(cosPhi)));
    u.put(3, k, s.scaled(-sinPhi).plus(ec.scaled(cosPhi)));
    const [first, second] = swapped ? [2, 0] : [0, 2];
    vt.set(first, k, cosPsi);
    vt.set(first + 1, k, -sinPsi);
    vt.put(second, k, d.scaled(sinPsi));
    vt.put(second + 1, k, d.scaled(cosPsi));
  }
}
