// The eigenvectors of a Gram matrix in one call: Householder's reduction, then QR iteration with Wilkinson's shift.
import { addColumns, rankOne } from './columns';
import { COMPLEX, ENTRY } from './lanes';
import { accumulate, bringLargest, cosine, get, givens, Log, makeReflector, put } from './pivot-tools';
import { ROUNDOFF, setIdentity, sine, swapColumns } from './pivot-tools';
import { axpy, dot, scale } from './vectors';

export { setScratch } from './lanes';

/** Leaves the reflectors below the diagonal. */
function tridiagonalize(n: i32, a: usize, step: isize, d: usize, e: usize, taus: usize, w: usize): void {
  for (let k = 0; k < n - 1; k++, a += step + ENTRY, taus += ENTRY) {
    const rest = n - k - 1;
    const bytes = rest * ENTRY;
    const v = a + ENTRY;
    put(d, k, load<f64>(a));
    put(e, k, makeReflector(rest, v, taus));
    const re = load<f64>(taus);
    const im = COMPLEX ? load<f64>(taus, 8) : 0;
    memory.fill(w, 0, bytes);
    addColumns(bytes, rest, 1, v + step, step, v, ENTRY, 1, w);
    const shift = (-(re * re + im * im) * dot(bytes, v, w)) / 2;
    scale(bytes, re, im, w);
    axpy(bytes, shift, 0, v, w);
    // Four columns stay in cache for both halves of the update.
    for (let j = 0; j < rest; j += 4) {
      rankOne(bytes, min(4, rest - j), v + (j + 1) * step, step, -1, 0, v, w + j * ENTRY, ENTRY, -1);
      rankOne(bytes, min(4, rest - j), v + (j + 1) * step, step, -1, 0, w, v + j * ENTRY, ENTRY, -1);
    }
  }
  put(d, n - 1, load<f64>(a));
}

function chase(d: usize, e: usize, first: i32, last: i32, log: Log): void {
  const corner = get(e, last - 1);
  const half = (get(d, last - 1) - get(d, last)) / 2;
  let x = get(d, first) - get(d, last) + corner * (corner / (half + copysign(givens(half, corner), half)));
  let bulge = get(e, first);
  for (let k = first; k < last; k++) {
    const r = givens(x, bulge);
    const c = cosine;
    const s = sine;
    if (k > first) put(e, k - 1, r);
    const mixed = s * (get(d, k + 1) - get(d, k)) + 2 * c * get(e, k);
    put(d, k, get(d, k) + s * mixed);
    put(d, k + 1, get(d, k + 1) - s * mixed);
    put(e, k, (x = c * mixed - get(e, k)));
    log.rotate(k, k + 1, c, s);
    if (k + 1 == last) break;
    bulge = s * get(e, k + 1);
    put(e, k + 1, c * get(e, k + 1));
  }
}

function isSplit(d: usize, e: usize, k: i32): bool {
  return abs(get(e, k)) <= ROUNDOFF * (abs(get(d, k)) + abs(get(d, k + 1))) + 1e-100;
}

/**
 * The values go to d, falling, and the vectors to v. The full matrix a is destroyed. `work` has 54·n + 2 doubles, and
 * its first gets 1 if the iteration did not converge, or else 0.
 */
export function eigen(n: i32, a: usize, v: usize, step: isize, d: usize, work: usize): void {
  const e = work;
  const taus = e + 8 * n;
  const log = Log.open(work + 48 * n, n, v, step);
  tridiagonalize(n, a, step, d, e, taus, taus + 16 * n);
  setIdentity(n, v, step);
  accumulate(n - 1, n - 1, a + ENTRY, step, taus, v + step + ENTRY, step);
  let last = n - 1;
  for (let budget = 30 * n; last > 0 && budget > 0; budget--) {
    let first = last;
    while (first > 0 && !isSplit(d, e, first - 1)) first--;
    if (first > 0) put(e, first - 1, 0);
    if (first == last) last--;
    else chase(d, e, first, last, log);
  }
  log.flush();
  for (let i = 0; i < n - 1; i++) {
    const from = bringLargest(n, d, i);
    if (from != i) swapColumns(n, v + i * step, v + from * step);
  }
  put(work, 0, last > 0 ? 1 : 0);
}
