// The matrix product in Goto and van de Geijn's scheme: a packed block of A in the second-level cache, four packed
// columns of B in the first, and a 4×4 tile of C in registers. A complex product runs on the same real tile by Van
// Zee's 1m method: an entry a of A is packed as the two real columns a and i·a, and one of B as two real rows.
import { addProduct, COMPLEX, ENTRY, loadScalar, scratch, swapped, timesI } from './lanes';

/** The packed block of A, in real rows and columns. */
const HEIGHT = 192;
const DEPTH = 256;

/** Packs four lines, `across` apart, as `depth` groups of four reals. Lines past `last` repeat it. */
function packFour(depth: i32, p0: usize, across: isize, along: isize, last: i32, imagSign: f64, to: usize): void {
  const p1 = p0 + min(1, last) * across;
  const p2 = p0 + min(2, last) * across;
  const p3 = p0 + min(3, last) * across;
  for (let k = 0, at: isize = 0; k < depth; k++, at += along, to += 4 * ENTRY) {
    const x0 = loadScalar(p0 + at, imagSign);
    const x1 = loadScalar(p1 + at, imagSign);
    const x2 = loadScalar(p2 + at, imagSign);
    const x3 = loadScalar(p3 + at, imagSign);
    v128.store(to, v128.shuffle<f64>(x0, x1, 0, 2));
    v128.store(to, v128.shuffle<f64>(x2, x3, 0, 2), 16);
    if (!COMPLEX) continue;
    v128.store(to, v128.shuffle<f64>(x0, x1, 1, 3), 32);
    v128.store(to, v128.shuffle<f64>(x2, x3, 1, 3), 48);
  }
}

/** Packs four real rows of A, which are two complex ones. */
function packRows(depth: i32, a: usize, row: isize, col: isize, last: i32, imagSign: f64, to: usize): void {
  if (COMPLEX) {
    const second = min(1, last) * row;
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
    packFour(depth, a, row, col, last, imagSign, to);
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

/** Multiplies the packed block at `a` by the packed columns at `b`, tile by tile down the columns of c. */
function multiplyPacked(
  rows: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  beta: f64,
  c: usize,
  step: isize,
): void {
  const end = b + 32 * depth;
  for (; rows > 0; rows -= 4, c += 32) {
    let u0 = f64x2.splat(0);
    let u1 = u0;
    let u2 = u0;
    let u3 = u0;
    let l0 = u0;
    let l1 = u0;
    let l2 = u0;
    let l3 = u0;
    let p = b;
    do {
      const upper = v128.load(a);
      const lower = v128.load(a, 16);
      const b0 = v128.load64_splat(p);
      u0 = addProduct(u0, upper, b0);
      l0 = addProduct(l0, lower, b0);
      const b1 = v128.load64_splat(p, 8);
      u1 = addProduct(u1, upper, b1);
      l1 = addProduct(l1, lower, b1);
      const b2 = v128.load64_splat(p, 16);
      u2 = addProduct(u2, upper, b2);
      l2 = addProduct(l2, lower, b2);
      const b3 = v128.load64_splat(p, 24);
      u3 = addProduct(u3, upper, b3);
      l3 = addProduct(l3, lower, b3);
      a += 32;
      p += 32;
    } while (p != end);
    const factor = f64x2.splat(alpha);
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
  const packedB = scratch;
  const packedA = scratch + 32 * DEPTH;
  for (let first = 0; first < k; first += DEPTH / WIDTH) {
    const depth = min(DEPTH / WIDTH, k - first);
    for (let top = 0; top < m; top += HEIGHT / WIDTH) {
      const height = min(HEIGHT / WIDTH, m - top);
      for (let i = 0, to = packedA; i < height; i += 4 / WIDTH, to += 32 * WIDTH * depth) {
        packRows(depth, a + (top + i) * aRow + first * aCol, aRow, aCol, height - i - 1, aSign, to);
      }
      for (let j = 0; j < n; j += 4) {
        packFour(depth, b + first * bRow + j * bCol, bCol, bRow, n - j - 1, bSign, packedB);
        const tile = c + top * ENTRY + j * cCol;
        multiplyPacked(height * WIDTH, n - j, depth * WIDTH, alpha, packedA, packedB, first ? 1 : beta, tile, cCol);
      }
    }
  }
}
