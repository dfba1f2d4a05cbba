// Householder reflections I − 2vvᴴ, from which the generators build their orthogonal factors.
import dnrm2 from '@stdlib/blas/base/dnrm2';
import { addInner, inner, product } from './blas.js';
import { adjoint, get, parts, scaled, zeros, type Dense, type Entry } from './dense.js';

/** The entry divided by its modulus; 1 for a zero. */
export function phase(entry: Entry): readonly [number, number] {
  const [re, im] = parts(entry);
  const modulus = Math.hypot(re, im);
  return modulus === 0 ? [1, 0] : [re / modulus, im / modulus];
}

const length = ({ data }: Dense) => dnrm2(data.length, data, 1);

/** The v whose reflection takes the column x to −phase(x₁)·‖x‖·e₁, acting on the last coordinates of `order`. */
export function mirror(x: Dense, order: number): Dense {
  const v = zeros(order, 1, x.width);
  const start = v.data.length - x.data.length;
  const [size, direction] = [length(x), phase(get(x, 0, 0))];
  if (size === 0) return v;
  v.data.set(x.data, start);
  for (let part = 0; part < x.width; part++) v.data[start + part] += size * direction[part];
  return scaled(v, 1 / length(v));
}

export function reflectLeft(v: Dense, a: Dense): void {
  addInner(a, -2, adjoint(v), inner(v, a));
}

export function reflectRight(a: Dense, v: Dense): void {
  addInner(a, -2, adjoint(product(a, v)), adjoint(v));
}
