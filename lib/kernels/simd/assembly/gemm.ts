// The matrix product in Goto and van de Geijn's scheme: a packed block of A in the second-level cache, four columns of
// B in the first, and a tile of C, two registers high and four columns wide, in registers. A complex product runs on the
// same real tile by Van Zee's 1m method: an entry a of A is packed as the two real columns a and i·a, and one of B counts
// as two real rows. T is f64 or f32.
import { COMPLEX, loadApart, scratch, timesI } from './lanes';

/** The packed block of A: the bytes in a column, and the real columns. */
const HEIGHT = 1536;
const DEPTH = 256;
/** The distance between packed columns of B. */
const COLUMN = 8 * DEPTH + 64;

function addProduct<T>(sum: v128, x: v128, y: v128): v128 {
  if (FUSED) return v128.relaxed_madd<T>(x, y, sum);
  return ASC_FEATURE_RELAXED_SIMD ? v128.relaxed_madd<T>(x, y, sum) : v128.add<T>(sum, v128.mul<T>(x, y));
}

/** Conjugates the complex entries of a register, if `imagSign` is −1. */
function signed<T>(z: v128, imagSign: f64): v128 {
  if (!COMPLEX) return z;
  return v128.mul<T>(z, sizeof<T>() == 8 ? f64x2(1, imagSign) : f32x4(1, <f32>imagSign, 1, <f32>imagSign));
}

function moveEntry<T>(from: usize, imagSign: f64, to: usize): void {
  if (WIDTH * sizeof<T>() == 16) return v128.store(to, signed<T>(v128.load(from), imagSign));
  store<T>(to, load<T>(from));
  if (COMPLEX) store<T>(to, <T>imagSign * load<T>(from, sizeof<T>()), sizeof<T>());
}

/** Copies four columns of B. Those past `last` repeat it. */
function packColumns<T>(depth: i32, p0: usize, row: isize, col: isize, last: i32, imagSign: f64, to: usize): void {
  const p1 = p0 + min(1, last) * col;
  const p2 = p0 + min(2, last) * col;
  const p3 = p0 + min(3, last) * col;
  for (let k = 0, at: isize = 0; k < depth; k++, at += row, to += WIDTH * sizeof<T>()) {
    inline.always(moveEntry<T>(p0 + at, imagSign, to));
    inline.always(moveEntry<T>(p1 + at, imagSign, to + COLUMN));
    inline.always(moveEntry<T>(p2 + at, imagSign, to + 2 * COLUMN));
    inline.always(moveEntry<T>(p3 + at, imagSign, to + 3 * COLUMN));
  }
}

/** A register of the entries from row i on, in the column at a. Rows past `last` repeat it. */
function loadRows<T>(a: usize, row: isize, i: i32, last: i32): v128 {
  const p0 = a + min(i, last) * row;
  const p1 = a + min(i + 1, last) * row;
  if (WIDTH * sizeof<T>() == 16) return v128.load(p0);
  if (WIDTH * sizeof<T>() == 8) return loadApart(p0, p1);
  const half = v128.load32_lane(p1, v128.load32_zero(p0), 1);
  return v128.load32_lane(a + min(i + 3, last) * row, v128.load32_lane(a + min(i + 2, last) * row, half, 2), 3);
}

function turned<T>(z: v128): v128 {
  return sizeof<T>() == 8 ? timesI(z) : v128.shuffle<f32>(f32x4.neg(z), z, 1, 4, 3, 6);
}

function packPair<T>(upper: v128, lower: v128, imagSign: f64, to: usize): void {
  upper = signed<T>(upper, imagSign);
  lower = signed<T>(lower, imagSign);
  v128.store(to, upper);
  v128.store(to, lower, 16);
  if (!COMPLEX) return;
  v128.store(to, turned<T>(upper), 32);
  v128.store(to, turned<T>(lower), 48);
}

/** Packs the rows of A for one tile. */
function packRows<T>(depth: i32, a: usize, row: isize, col: isize, last: i32, imagSign: f64, to: usize): void {
  const inRegister = <i32>(16 / (WIDTH * sizeof<T>()));
  if (row == <isize>(WIDTH * sizeof<T>()) && last >= 2 * inRegister - 1) {
    for (let k = 0; k < depth; k++, a += col, to += 32 * WIDTH) {
      inline.always(packPair<T>(v128.load(a), v128.load(a, 16), imagSign, to));
    }
    return;
  }
  for (let k = 0; k < depth; k++, a += col, to += 32 * WIDTH) {
    const upper = inline.always(loadRows<T>(a, row, 0, last));
    const lower = inline.always(loadRows<T>(a, row, inRegister, last));
    inline.always(packPair<T>(upper, lower, imagSign, to));
  }
}

/** Sets the first `bytes` of two registers at c to sum·α + c·β, without reading c if β is zero. */
function finishColumn<T>(c: usize, bytes: i32, upper: v128, lower: v128, alpha: v128, beta: f64): void {
  upper = v128.mul<T>(upper, alpha);
  lower = v128.mul<T>(lower, alpha);
  const factor = v128.splat<T>(<T>beta);
  if (bytes >= 32) {
    v128.store(c, beta == 0 ? upper : v128.add<T>(upper, v128.mul<T>(factor, v128.load(c))));
    v128.store(c, beta == 0 ? lower : v128.add<T>(lower, v128.mul<T>(factor, v128.load(c, 16))), 16);
    return;
  }
  const spilled = scratch + 4 * COLUMN - 32;
  v128.store(spilled, upper);
  v128.store(spilled, lower, 16);
  for (let at = 0; at < bytes; at += <i32>sizeof<T>()) {
    const sum = load<T>(spilled + at);
    store<T>(c + at, beta == 0 ? sum : sum + <T>beta * load<T>(c + at));
  }
}

/** Never fused, so that it rounds as `finishColumn` does. */
function addColumn<T>(c: usize, upper: v128, lower: v128, alpha: v128): void {
  v128.store(c, v128.add<T>(v128.load(c), v128.mul<T>(upper, alpha)));
  v128.store(c, v128.add<T>(v128.load(c, 16), v128.mul<T>(lower, alpha)), 16);
}

/** Multiplies the packed block at `a` by four dense columns of B, tile by tile down c. */
function multiplyPacked<T>(
  bytes: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b0: usize,
  bCol: isize,
  beta: f64,
  c: usize,
  step: isize,
): void {
  const b1 = b0 + min(1, cols - 1) * bCol;
  const b2 = b0 + min(2, cols - 1) * bCol;
  const b3 = b0 + min(3, cols - 1) * bCol;
  const end = <i32>sizeof<T>() * depth;
  const adds = beta == 1 && cols >= 4;
  for (; bytes > 0; bytes -= 32, c += 32) {
    let u0 = f64x2.splat(0);
    let u1 = u0;
    let u2 = u0;
    let u3 = u0;
    let l0 = u0;
    let l1 = u0;
    let l2 = u0;
    let l3 = u0;
    let at = 0;
    do {
      const upper = v128.load(a);
      const lower = v128.load(a, 16);
      const x0 = v128.load_splat<T>(b0 + at);
      u0 = addProduct<T>(u0, upper, x0);
      l0 = addProduct<T>(l0, lower, x0);
      const x1 = v128.load_splat<T>(b1 + at);
      u1 = addProduct<T>(u1, upper, x1);
      l1 = addProduct<T>(l1, lower, x1);
      const x2 = v128.load_splat<T>(b2 + at);
      u2 = addProduct<T>(u2, upper, x2);
      l2 = addProduct<T>(l2, lower, x2);
      const x3 = v128.load_splat<T>(b3 + at);
      u3 = addProduct<T>(u3, upper, x3);
      l3 = addProduct<T>(l3, lower, x3);
      a += 32;
    } while ((at += <i32>sizeof<T>()) != end);
    const factor = v128.splat<T>(<T>alpha);
    if (adds && bytes >= 32) {
      inline.always(addColumn<T>(c, u0, l0, factor));
      inline.always(addColumn<T>(c + step, u1, l1, factor));
      inline.always(addColumn<T>(c + 2 * step, u2, l2, factor));
      inline.always(addColumn<T>(c + 3 * step, u3, l3, factor));
      continue;
    }
    inline.always(finishColumn<T>(c, bytes, u0, l0, factor, beta));
    if (cols > 1) inline.always(finishColumn<T>(c + step, bytes, u1, l1, factor, beta));
    if (cols > 2) inline.always(finishColumn<T>(c + 2 * step, bytes, u2, l2, factor, beta));
    if (cols > 3) inline.always(finishColumn<T>(c + 3 * step, bytes, u3, l3, factor, beta));
  }
}

/** C ← α·A·B + β·C, where C has dense columns. No entry's arithmetic depends on m or n, so threads may split either. */
function multiply<T>(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRow: isize,
  aCol: isize,
  aSign: f64,
  b: usize,
  bRow: isize,
  bCol: isize,
  bSign: f64,
  beta: f64,
  c: usize,
  cCol: isize,
): void {
  const entry = <i32>(WIDTH * sizeof<T>());
  const packs = bRow != <isize>entry || bSign < 0;
  const packedB = scratch;
  const packedA = scratch + 4 * COLUMN;
  for (let first = 0; first < k; first += DEPTH / WIDTH) {
    const depth = min(DEPTH / WIDTH, k - first);
    for (let top = 0; top < m; top += HEIGHT / entry) {
      const height = min(HEIGHT / entry, m - top);
      for (let i = 0, to = packedA; i < height; i += 32 / entry, to += 32 * WIDTH * depth) {
        packRows<T>(depth, a + (top + i) * aRow + first * aCol, aRow, aCol, height - i - 1, aSign, to);
      }
      for (let j = 0; j < n; j += 4) {
        const given = b + first * bRow + j * bCol;
        if (packs) packColumns<T>(depth, given, bRow, bCol, n - j - 1, bSign, packedB);
        const columns = packs ? packedB : given;
        const apart = packs ? <isize>COLUMN : bCol;
        const tile = c + top * entry + j * cCol;
        const kept = first ? 1 : beta;
        multiplyPacked<T>(height * entry, n - j, depth * WIDTH, alpha, packedA, columns, apart, kept, tile, cCol);
      }
    }
  }
}

// prettier-ignore
export function gemm(
  m: i32, n: i32, k: i32, alpha: f64,
  a: usize, aRow: isize, aCol: isize, aSign: f64,
  b: usize, bRow: isize, bCol: isize, bSign: f64,
  beta: f64, c: usize, cCol: isize,
): void {
  multiply<f64>(m, n, k, alpha, a, aRow, aCol, aSign, b, bRow, bCol, bSign, beta, c, cCol);
}

// prettier-ignore
export function gemmInSingle(
  m: i32, n: i32, k: i32, alpha: f64,
  a: usize, aRow: isize, aCol: isize, aSign: f64,
  b: usize, bRow: isize, bCol: isize, bSign: f64,
  beta: f64, c: usize, cCol: isize,
): void {
  multiply<f32>(m, n, k, alpha, a, aRow, aCol, aSign, b, bRow, bCol, bSign, beta, c, cCol);
}
