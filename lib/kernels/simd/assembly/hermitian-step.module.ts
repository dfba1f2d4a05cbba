// The SIMD forms of the kernels in ../../hermitian-step.ts. They read the lower triangle alone.
import { DOT, GATHER, pass, scalar, scalars, setScalar } from './four-columns';
import {
  addProduct,
  COMPLEX,
  crossed,
  direct,
  ENTRY,
  loadScalar,
  product,
  storeScalar,
  sumLanes,
  times,
} from './lanes';

export { setScratch } from './lanes';

function addTo(address: usize, z: v128): void {
  storeScalar(address, f64x2.add(loadScalar(address, 1), z));
}

/** y += A·x for a Hermitian block of order up to 4. */
function diagonalBlock(order: i32, a: usize, step: isize, x: usize, y: usize): void {
  for (let j = 0; j < order; j++, a += step) {
    const own = loadScalar(x + ENTRY * j, 1);
    let sum = f64x2.mul(v128.load64_splat(a + ENTRY * j), own);
    for (let at = ENTRY * (j + 1); at < ENTRY * order; at += ENTRY) {
      addTo(y + at, product(loadScalar(a + at, 1), own));
      sum = f64x2.add(sum, product(loadScalar(a + at, -1), loadScalar(x + at, 1)));
    }
    addTo(y + ENTRY * j, sum);
  }
}

/** Four real columns and their mirror images, in one pass. There is an even number of rows, from row `top` on. */
function realColumns(top: usize, end: usize, p0: usize, step: isize, x: usize, y: usize): void {
  const p1 = p0 + step;
  const p2 = p1 + step;
  const p3 = p2 + step;
  const c0 = v128.load64_splat(x);
  const c1 = v128.load64_splat(x, 8);
  const c2 = v128.load64_splat(x, 16);
  const c3 = v128.load64_splat(x, 24);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  do {
    const xi = v128.load(x + top);
    const a0 = v128.load(p0 + top);
    const a1 = v128.load(p1 + top);
    s0 = addProduct(s0, a0, xi);
    s1 = addProduct(s1, a1, xi);
    const left = addProduct(f64x2.mul(a0, c0), a1, c1);
    const a2 = v128.load(p2 + top);
    const a3 = v128.load(p3 + top);
    s2 = addProduct(s2, a2, xi);
    s3 = addProduct(s3, a3, xi);
    v128.store(y + top, f64x2.add(v128.load(y + top), f64x2.add(left, addProduct(f64x2.mul(a2, c2), a3, c3))));
  } while ((top += 16) < end);
  v128.store(y, f64x2.add(v128.load(y), f64x2(sumLanes(s0), sumLanes(s1))));
  v128.store(y, f64x2.add(v128.load(y, 16), f64x2(sumLanes(s2), sumLanes(s3))), 16);
}

/** The same for up to four columns of any kind, in two passes. */
function anyColumns(count: i32, bytes: usize, a: usize, step: isize, x: usize, y: usize): void {
  const set = scalars(0);
  const top = ENTRY * count;
  inline.always(pass(DOT, bytes - top, a + top, step, count - 1, 0, set, x + top, set));
  for (let k = 0; k < 4; k++) {
    if (k < count) addTo(y + ENTRY * k, f64x2.mul(scalar(set, k), f64x2(1, -1)));
    setScalar(set, k, count - 1, loadScalar(x + ENTRY * min(k, count - 1), 1));
  }
  inline.always(pass(GATHER, bytes - top, a + top, step, count - 1, 0, set, y + top, set));
}

/** y ← what the first `cols` columns of A and their mirror images give to A·x. Groups of four end at the last row. */
export function hermitianTimes(rows: i32, cols: i32, a: usize, step: isize, x: usize, y: usize): void {
  memory.fill(y, 0, ENTRY * rows);
  while (cols > 0) {
    const count = ((rows - 1) & 3) + 1;
    diagonalBlock(count, a, step, x, y);
    if (rows == count) return;
    if (!COMPLEX && count == 4) realColumns(32, 8 * rows, a, step, x, y);
    else anyColumns(count, ENTRY * rows, a, step, x, y);
    a += count * (step + ENTRY);
    x += count * ENTRY;
    y += count * ENTRY;
    rows -= count;
    cols -= count;
  }
}

/** A ← A − v·wᴴ − w·vᴴ, two columns at a time. A real matrix has an even order. */
function subtractRankTwo(order: i32, a: usize, step: isize, v: usize, w: usize): void {
  const end: usize = ENTRY * order;
  for (let top: usize = 0; top < end; top += 2 * ENTRY, a += 2 * step) {
    const next = min(top + ENTRY, end - ENTRY);
    const b = next > top ? a + step : a;
    const v0 = loadScalar(v + top, -1);
    const w0 = loadScalar(w + top, -1);
    const v1 = loadScalar(v + next, -1);
    const w1 = loadScalar(w + next, -1);
    let i = top;
    do {
      const vi = v128.load(v + i);
      const wi = v128.load(w + i);
      const first = f64x2.sub(v128.load(a + i), f64x2.add(product(w0, vi), product(v0, wi)));
      v128.store(b + i, f64x2.sub(v128.load(b + i), f64x2.add(product(w1, vi), product(v1, wi))));
      v128.store(a + i, first);
    } while ((i += 16) < end);
  }
}

export function reflectBothSides(order: i32, a: usize, step: isize, v: usize, re: f64, im: f64, w: usize): void {
  hermitianTimes(order, order, a, step, v, w);
  const end: usize = ENTRY * order;
  const tau = f64x2(re, im);
  let overlap = f64x2.splat(0);
  for (let i: usize = 0; i < end; i += ENTRY) overlap = addProduct(overlap, loadScalar(v + i, 1), loadScalar(w + i, 1));
  const along = f64x2.splat(-0.5 * (re * re + im * im) * sumLanes(overlap));
  for (let i: usize = 0; i < end; i += ENTRY) {
    storeScalar(w + i, addProduct(times(direct(tau), crossed(tau), loadScalar(w + i, 1)), along, loadScalar(v + i, 1)));
  }
  if (COMPLEX || order % 2 == 0) return subtractRankTwo(order, a, step, v, w);
  for (let i: usize = 0; i < end; i += 8) {
    store<f64>(a + i, load<f64>(a + i) - (load<f64>(w) * load<f64>(v + i) + load<f64>(v) * load<f64>(w + i)));
  }
  subtractRankTwo(order - 1, a + step + 8, step, v + 8, w + 8);
}
