import { cosine } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';

/**
 * An orthogonal matrix with four bidiagonal blocks of order n, by the cosines and sines of its angles in the order
 * θ₀, φ₀, θ₁, …, θₙ₋₁: θᵢ at 2i + 1 and φᵢ at 2i + 2, with zero angles at both ends.
 *
 * A block is the sequence of its entries along its zigzag. B11 and B21 are upper bidiagonal, with entry (i, i) at place
 * 2i. B12 and B22 are lower bidiagonal, with entry (i, i) at place 2i + 1.
 */
export class BidiagonalBlocks {
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  readonly b11: Float64Array;
  readonly b12: Float64Array;
  readonly b21: Float64Array;
  readonly b22: Float64Array;

  constructor(ws: Workspace, theta: Float64Array, phi: Float64Array) {
    // Spare places let the end of a bulge chase run off the blocks.
    const length = 2 * theta.length + 3;
    this.cos = ws.reals(length);
    this.sin = ws.reals(length);
    this.b11 = ws.reals(length);
    this.b12 = ws.reals(length);
    this.b21 = ws.reals(length);
    this.b22 = ws.reals(length);
    for (let k = 0; k < length; k++) {
      const angle = k === 0 || k >= 2 * theta.length ? 0 : k % 2 ? theta[k >> 1] : phi[(k >> 1) - 1];
      this.cos[k] = cosine(angle);
      this.sin[k] = Math.sin(angle);
    }
  }

  /** Forms rows and columns `first` to `last` of the blocks from the angles, with zeros around them. */
  form(first: number, last: number): void {
    const { cos, sin, b11, b12, b21, b22 } = this;
    for (let k = 2 * first; k <= 2 * last; k += 2) {
      const c = cos[k + 1];
      const s = sin[k + 1];
      b11[k] = c * cos[k];
      b21[k] = s * cos[k];
      b12[k] = -c * sin[k];
      b22[k] = -s * sin[k];
      b11[k + 1] = -s * sin[k + 2];
      b21[k + 1] = c * sin[k + 2];
      b12[k + 1] = -s * cos[k + 2];
      b22[k + 1] = c * cos[k + 2];
    }
    for (let k = 2 * last + 2; k <= 2 * last + 4; k++) b11[k] = b12[k] = b21[k] = b22[k] = 0;
  }
}
