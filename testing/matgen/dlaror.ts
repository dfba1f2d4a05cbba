import { product } from './blas.js';
import { adjoint, diagonal, get, identity, type Dense, type Entry, type Width } from './dense.js';
import { dlarnd, dlatmr, type Iseed } from './dlarnd.js';
import { mirror, phase, reflectLeft } from './reflections.js';

/** An orthogonal or unitary matrix from the Haar distribution, by Stewart's method: reflections, then signs. */
export function dlaror(n: number, width: Width, iseed: Iseed): Dense {
  const q = identity(n, width);
  if (n === 0) return q;
  const signs: Entry[] = [];
  for (let order = 2; order <= n; order++) {
    const x = dlatmr(order, 1, width, 'normal', iseed);
    const [re, im] = phase(get(x, 0, 0));
    signs[n - order] = [-re, -im];
    reflectLeft(mirror(x, n), q);
  }
  signs[n - 1] = phase(dlarnd('normal', iseed, width));
  return product(adjoint(diagonal(n, n, width, (i) => signs[i])), q);
}
