import { type Dense, fromEntries, type Width } from './dense.js';

/** Sutton's orthogonal matrix with four bidiagonal blocks, in the default signs of dorbdb. */
export function bidiagonalBlocks(theta: ArrayLike<number>, phi: ArrayLike<number>, width: Width): Dense {
  const n = theta.length;
  return fromEntries(2 * n, 2 * n, width, (row, col) => {
    const [i, j] = [row % n, col % n];
    const [cos, sin] = [Math.cos(theta[i]), Math.sin(theta[i])];
    const [first, second] = row < n ? [cos, -sin] : [sin, cos];
    const [before, after] = [phi[i - 1] ?? 0, phi[i] ?? 0];
    if (col < n) return j === i ? first * Math.cos(before) : j === i + 1 ? second * Math.sin(after) : 0;
    return j === i ? second * Math.cos(after) : j === i - 1 ? -first * Math.sin(before) : 0;
  });
}
