// Expands the compact form of dbdsdc, by its description in docs/svd.md.
import { directSum, fromEntries, identity, wrap, type Dense } from '../matgen/dense.js';

const LEAF = 25;

const column = (a: Dense, j: number) => a.data.subarray(j * a.ld, (j + 1) * a.ld);
const fromColumns = (columns: Float64Array[]) =>
  fromEntries(columns.length, columns.length, 1, (i, j) => columns[j][i]);

function rotate(a: Dense, i: number, j: number, [c, s]: Float64Array): void {
  const [x, y] = [column(a, i), column(a, j)];
  x.forEach((old, k) => ([x[k], y[k]] = [c * old + s * y[k], c * y[k] - s * old]));
}

function normalizedSum(a: Dense, columns: number[], weights: number[]): Float64Array {
  const [sum, length] = [new Float64Array(a.rows), Math.hypot(...weights)];
  columns.forEach((j, k) => column(a, j).forEach((entry, i) => (sum[i] += (weights[k] / length) * entry)));
  return sum;
}

/** U and V of an upper bidiagonal matrix of order n. */
export function expandCompact(n: number, q: Float64Array, iq: Int32Array): Dense[] {
  let [inReals, inIntegers] = [0, 0];
  const reals = (count: number) => q.slice(inReals, (inReals += count));
  const integers = (count: number) => iq.slice(inIntegers, (inIntegers += count));

  function readBlock(rows: number, cols: number): Dense[] {
    if (rows <= LEAF) return [rows, cols].map((order) => wrap(order, order, 1, reals(order * order)));
    const middle = rows >> 1;
    const [[u1, v1], [u2, v2]] = [readBlock(middle, middle + 1), readBlock(rows - middle - 1, cols - middle - 1)];
    const [u, v] = [directSum(directSum(u1, identity(1, 1)), u2), directSum(v1, v2)];
    const closing = reals(2);
    if (cols > rows) rotate(v, middle, rows, closing);
    const kept: { j: number; origin: number; pole: number; z: number; offset: number }[] = [];
    const deflated: number[] = [];
    while (kept.length + deflated.length < rows) {
      const [j, other] = integers(2);
      if (other > 0) {
        const [pole, z, offset] = reals(3);
        kept.push({ j: j - 1, origin: other - 1, pole, z, offset });
        continue;
      }
      const [partner, rotation] = [-other - 1, reals(2)];
      if (other < 0) for (const a of partner === middle ? [v] : [u, v]) rotate(a, partner, j - 1, rotation);
      deflated.push(j - 1);
    }
    const right = kept.map(({ origin, offset }) =>
      kept.map(({ pole, z }) => z / ((pole - kept[origin].pole) * (pole + kept[origin].pole) - offset)),
    );
    const left = right.map((weights) => weights.map((weight, k) => (k === 0 ? -1 : kept[k].pole * weight)));
    const columns = kept.map(({ j }) => j);
    const merged = (a: Dense, mix: number[][], rest: number[]) =>
      fromColumns([...mix.map((weights) => normalizedSum(a, columns, weights)), ...rest.map((j) => column(a, j))]);
    return [merged(u, left, deflated), merged(v, right, cols > rows ? [...deflated, rows] : deflated)];
  }

  const factors = readBlock(n, n);
  if (n <= LEAF) return factors;
  const order = [...integers(n)];
  return factors.map((a) => fromColumns(order.map((j) => column(a, j - 1))));
}
