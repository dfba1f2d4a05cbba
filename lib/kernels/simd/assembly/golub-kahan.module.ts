// The SIMD form of `bothProducts`, in ../../golub-kahan.ts. A group of columns stays in cache for its second pass.
import { DOT, GATHER, pass, scalar, scalars, setScalar } from './four-columns';
import { addProduct, ENTRY, loadScalar, product, storeScalar } from './lanes';

export { setScratch } from './lanes';

// prettier-ignore
export function bothProducts(
  bytes: usize, cols: i32, hasFirst: bool, a: usize, step: isize,
  v: usize, tauRe: f64, tauIm: f64, y: usize, row: usize, sum: usize,
): void {
  const set = scalars(0);
  memory.fill(sum, 0, bytes);
  for (let last = cols - 1; last >= 0; last -= 4, a += 4 * step) {
    inline.always(pass(DOT, bytes, a, step, last, 0, set, v, set));
    for (let k = 0; k < 4; k++, y += ENTRY, row += ENTRY) {
      let entry = f64x2.splat(0);
      if (k <= last) {
        const change = product(f64x2(tauRe, tauIm), addProduct(loadScalar(y, 1), scalar(set, k), f64x2(1, -1)));
        entry = f64x2.sub(loadScalar(row, 1), change);
        storeScalar(y, change);
        storeScalar(row, entry);
      }
      setScalar(set, k, hasFirst ? -1 : last, entry);
      hasFirst = false;
    }
    inline.always(pass(GATHER, bytes, a, step, last, 0, set, sum, set));
  }
}
