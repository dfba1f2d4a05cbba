// The values of a real symmetric tridiagonal matrix, by Pal, Walker and Kahan's QR iteration, which works on the squares
// of the subdiagonal and takes no square root within a sweep.
import { ROUNDOFF } from '../core/scalars.js';
import { type Iteration, iterateOnBlocks, wilkinsonShift } from './qr-sweeps.js';
import { countNonzero } from './tridiagonal.js';

/** One sweep from row `first` down to row `last`. The cosines and sines are squares too. */
function sweep(d: Float64Array, squares: Float64Array, first: number, last: number): void {
  const shift = wilkinsonShift(d[last - 1], Math.sqrt(squares[last - 1]), d[last]);
  let gamma = d[first] - shift;
  let pivot = gamma * gamma;
  let cosine = 1;
  let sine = 0;
  for (let k = first; k < last; k++) {
    const square = squares[k];
    const length = pivot + square;
    if (k > first) squares[k - 1] = sine * length;
    const [oldCosine, oldGamma] = [cosine, gamma];
    cosine = pivot / length;
    sine = square / length;
    gamma = cosine * (d[k + 1] - shift) - sine * oldGamma;
    d[k] = oldGamma + (d[k + 1] - gamma);
    pivot = cosine > 2 ** -900 ? gamma * (gamma * (length / pivot)) : oldCosine * square;
  }
  squares[last - 1] = sine * pivot;
  d[last] = shift + gamma;
}

const iterate: Iteration = (d, e, budget, floor) => {
  for (let k = 0; k < e.length; k++) e[k] *= e[k];
  for (let last = d.length - 1; last > 0 && budget > 0;) {
    let first = last;
    while (first > 0 && e[first - 1] > ROUNDOFF * ROUNDOFF * Math.abs(d[first - 1] * d[first]) + floor * floor) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (budget-- > 0) sweep(d, e, first, last);
  }
  for (let k = 0; k < e.length; k++) e[k] = Math.sqrt(e[k]);
  return budget > 0;
};

/** d gets the values, ascending. Returns the number of entries of e that did not converge to zero. */
export function rootFreeQr(d: Float64Array, e: Float64Array): number {
  iterateOnBlocks(d, e, iterate);
  const unconverged = countNonzero(e);
  if (unconverged === 0) d.sort();
  return unconverged;
}
