// The passes that measure a matrix with dense columns. Each does nothing, and says so, where SIMD cannot run it.
import type { Band, Matrix, Operand } from '../core/matrix.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { real } from './simd/binaries/sizes.js';
import { current, inHeap } from './simd/heap.js';

const simd = () => current.heap!.instance(real);
const isReadable = (a: Operand): boolean => inHeap(a) && a.hasDenseColumns;

/** The largest size of a real or imaginary part, or NaN if there is one. */
export function largestPart(a: Operand, { lowest, highest }: Band): number | undefined {
  if (a.rows * a.cols < 32 || !isReadable(a)) return undefined;
  return simd().largestPart(8 * a.width, a.rows, a.cols, at(a), across(a), lowest, highest);
}

/** Writes the sums of the sizes in each row and each column of a real matrix to dense vectors of zeros. */
export function sumLines(a: Operand, ofRows: Matrix, ofColumns: Matrix): boolean {
  if (a.width === 2 || !isReadable(a) || !inHeap(ofRows) || !inHeap(ofColumns)) return false;
  simd().sumLines(columnBytes(a), a.cols, at(a), across(a), at(ofRows), at(ofColumns));
  return true;
}

/** r ← r − a·x and sizes ← sizes + |a|·|x|, for real data. */
export function subtractWithSizes(a: Operand, x: Matrix, r: Matrix, sizes: Float64Array): boolean {
  if (x.width === 2 || !isReadable(a) || !isReadable(x) || !isReadable(r) || sizes.buffer !== a.data.buffer)
    return false;
  simd().subtractWithSizes(columnBytes(a), a.cols, at(a), across(a), at(x), at(r), sizes.byteOffset);
  return true;
}
