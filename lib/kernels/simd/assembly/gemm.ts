// The matrix product in Goto and van de Geijn's scheme: a packed block of A in the second-level cache, four columns of
// B in the first, and a 4×4 tile of C in registers. A complex product runs on the same real tile by Van Zee's 1m
// method: an entry a of A is packed as the two real columns a and i·a, and one of B counts as two real rows.
import { addProduct, COMPLEX, ENTRY, loadApart, loadScalar, scratch, storeScalar, swapped, timesI } from './lanes';

/** The packed block of A, in real rows and columns. */
const HEIGHT = 192;
const DEPTH = 256;
/** The distance between packed columns of B. */
const COLUMN = 8 * DEPTH + 64;

/** Copies four columns of B. Those past `last` repeat it. */
function packColumns(depth: i32, p0: usize, row: isize, col: isize, last: i32, imagSign: f64, to: usize): void {
  const p1 = p0 + min(1, last) * col;
  const p2 = p0 + min(2, last) * col;
  const p3 = p0 + min(3, last) * col;
  for (let k = 0, at: isize = 0; k < depth; k++, at += row, to += ENTRY) {
    storeScalar(to, loadScalar(p0 + at, imagSign));
    storeScalar(to + COLUMN, loadScalar(p1 + at, imagSign));
    storeScalar(to + 2 * COLUMN, loadScalar(p2 + at, imagSign));
    storeScalar(to + 3 * COLUMN, loadScalar(p3 + at, imagSign));
  }
}

/** Packs four real rows of A, which are two complex ones. Rows past `last` repeat it. */
function packRows(depth: i32, a: usize, row: isize, col: isize, last: i32, imagSign: f64, to: usize): void {
  const second = min(1, last) * row;
  if (COMPLEX) {
    for (let k = 0; k < depth; k++, a += col, to += 64) {
      const x0 = loadScalar(a, imagSign);
      const x1 = loadScalar(a + second, imagSign);
      v128.store(to, x0);
      v128.store(to, x1, 16);
      v128.store(to, timesI(x0), 32);
      v128.store(to, timesI(x1), 48);
    }
  } else if (row == 8 && last >= 3) {
    for (let k = 0; k < depth; k++, a += col, to += 32) {
      v128.store(to, v128.load(a));
      v128.store(to, v128.load(a, 16), 16);
    }
  } else {
    const third = min(2, last) * row;
    const fourth = min(3, last) * row;
    for (let k = 0; k < depth; k++, a += col, to += 32) {
      v128.store(to, loadApart(a, a + second));
      v128.store(to, loadApart(a + third, a + fourth), 16);
    }
  }
}

/** Sets the first `rows` of four entries at c to sum·α + c·β, without reading c if β is zero. */
function finishColumn(c: usize, rows: i32, upper: v128, lower: v128, alpha: v128, beta: f64): void {
  upper = f64x2.mul(upper, alpha);
  lower = f64x2.mul(lower, alpha);
  if (rows >= 4) {
    v128.store(c, beta == 0 ? upper : addProduct(upper, f64x2.splat(beta), v128.load(c)));
    v128.store(c, beta == 0 ? lower : addProduct(lower, f64x2.splat(beta), v128.load(c, 16)), 16);
    return;
  }
  for (let i = 0; i < rows; i++, c += 8) {
    const sum = f64x2.extract_lane(i == 0 ? upper : i == 1 ? swapped(upper) : lower, 0);
    store<f64>(c, beta == 0 ? sum : sum + beta * load<f64>(c));
  }
}

function addColumn(c: usize, upper: v128, lower: v128, alpha: v128): void {
  v128.store(c, addProduct(v128.load(c), upper, alpha));
  v128.store(c, addProduct(v128.load(c, 16), lower, alpha), 16);
}

/** Multiplies the packed block at `a` by four dense columns of B, tile by tile down c. */
function multiplyPacked(
  rows: i32,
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
  const end = 8 * depth;
  const adds = beta == 1 && cols >= 4;
  for (; rows > 0; rows -= 4, c += 32) {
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
      const x0 = v128.load64_splat(b0 + at);
      u0 = addProduct(u0, upper, x0);
      l0 = addProduct(l0, lower, x0);
      const x1 = v128.load64_splat(b1 + at);
      u1 = addProduct(u1, upper, x1);
      l1 = addProduct(l1, lower, x1);
      const x2 = v128.load64_splat(b2 + at);
      u2 = addProduct(u2, upper, x2);
      l2 = addProduct(l2, lower, x2);
      const x3 = v128.load64_splat(b3 + at);
      u3 = addProduct(u3, upper, x3);
      l3 = addProduct(l3, lower, x3);
      a += 32;
    } while ((at += 8) != end);
    const factor = f64x2.splat(alpha);
    if (adds && rows >= 4) {
      inline.always(addColumn(c, u0, l0, factor));
      inline.always(addColumn(c + step, u1, l1, factor));
      inline.always(addColumn(c + 2 * step, u2, l2, factor));
      inline.always(addColumn(c + 3 * step, u3, l3, factor));
      continue;
    }
    inline.always(finishColumn(c, rows, u0, l0, factor, beta));
    if (cols > 1) inline.always(finishColumn(c + step, rows, u1, l1, factor, beta));
    if (cols > 2) inline.always(finishColumn(c + 2 * step, rows, u2, l2, factor, beta));
    if (cols > 3) inline.always(finishColumn(c + 3 * step, rows, u3, l3, factor, beta));
  }
}

/** C ← α·A·B + β·C, where C has dense columns. No entry's arithmetic depends on m or n, so threads may split either. */
export function gemm(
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
  const packs = bRow != <isize>ENTRY || bSign < 0;
  const packedB = scratch;
  const packedA = scratch + 4 * COLUMN;
  for (let first = 0; first < k; first += DEPTH / WIDTH) {
    const depth = min(DEPTH / WIDTH, k - first);
    for (let top = 0; top < m; top += HEIGHT / WIDTH) {
      const height = min(HEIGHT / WIDTH, m - top);
      for (let i = 0, to = packedA; i < height; i += 4 / WIDTH, to += 32 * WIDTH * depth) {
        packRows(depth, a + (top + i) * aRow + first * aCol, aRow, aCol, height - i - 1, aSign, to);
      }
      for (let j = 0; j < n; j += 4) {
        const given = b + first * bRow + j * bCol;
        if (packs) packColumns(depth, given, bRow, bCol, n - j - 1, bSign, packedB);
        const columns = packs ? packedB : given;
        const apart = packs ? <isize>COLUMN : bCol;
        const tile = c + top * ENTRY + j * cCol;
        multiplyPacked(
          height * WIDTH,
          n - j,
          depth * WIDTH,
          alpha,
          packedA,
          columns,
          apart,
          first ? 1 : beta,
          tile,
          cCol,
        );
      }
    }
  }
}
