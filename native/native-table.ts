// The third table of kernels: a native BLAS where the size repays the call, and our own kernels elsewhere.
import { crossover } from '../lib/core/crossovers.js';
import type { Matrix, Operand } from '../lib/core/matrix.js';
import { Complex, imagPart, realPart, type Scalar } from '../lib/core/scalars.js';
import { Spare } from '../lib/core/spare.js';
import type { ArgumentType, BorrowedBlas } from '../lib/kernels/borrowed.js';
import { portable } from '../lib/kernels/portable/portable-table.js';
import { inHeap } from '../lib/kernels/simd/heap.js';
import { simd } from '../lib/kernels/simd/simd-table.js';
import type { Kernels } from '../lib/kernels/table.js';
import { byColumns, byRows, increment, spareMatrix } from './layout.js';
import type { Library } from './library.js';
import { Operations } from './operations.js';

// A call through koffi costs about as much as 2000 multiplications on SIMD. These count real multiplications.
const productFrom = crossover(6000, 0);
const matrixVectorFrom = crossover(8000, 0);
/** Our kernels that fuse two passes are harder to beat. */
const twoPassesFrom = crossover(24_000, 0);
const vectorFrom = crossover(4000, 0);
/** A whole BLAS routine is handed over from this many multiplications. */
const forwardFrom = crossover(4000, 0);
/** Doubles in a panel that stays in the second-level cache between two passes. */
const panelSize = crossover(24_000, 40);

/** The portable kernels are about this much slower than SIMD, so the BLAS overtakes them that much sooner. */
const PORTABLE_COST = 6;

const work = (a: Operand): number => a.rows * a.cols * a.width * a.width;
const columnsInPanel = (a: Operand): number => Math.max(4, 4 * Math.floor(panelSize() / (4 * a.rows * a.width)));

function tableOver(own: Kernels, cost: number, blas: Operations): Kernels {
  const spare = new Spare();
  const repays = (a: Operand): boolean => cost * work(a) >= matrixVectorFrom();
  /** SIMD leaves vectors that are not dense to the portable kernels. */
  const isLong = (x: Operand, y: Operand): boolean =>
    (x.hasDenseColumns && y.hasDenseColumns ? cost : PORTABLE_COST) * work(x) >= vectorFrom();

  function reflect(v: Matrix, tau: Scalar, a: Matrix): void {
    const dense = byColumns(a) > 0;
    const readable = increment(v) !== 0 && (dense || (a.width === 1 && byRows(a) > 0));
    if (!readable || (dense ? cost : PORTABLE_COST) * work(a) < twoPassesFrom()) return own.reflect(v, tau, a);
    const factor = new Complex(-realPart(tau), -imagPart(tau));
    const size = dense ? columnsInPanel(a) : a.cols;
    for (let j = 0; j < a.cols; j += size) {
      const panel = a.columns(j, Math.min(size, a.cols - j));
      const overlaps = spareMatrix(spare, panel.cols, 1, a.width);
      blas.gemv(1, panel.h, v, 0, overlaps);
      blas.rankOne(factor, v, overlaps, panel);
    }
  }

  /** As a product, since libraries disagree on how a function returns a complex number. */
  function dot(x: Matrix, y: Matrix): Complex {
    if (!isLong(x, y) || x.rows === 0) return own.dot(x, y);
    const result = spareMatrix(spare, 1, 1, x.width);
    return blas.gemv(1, x.h, y, 0, result) ? result.at(0) : own.dot(x, y);
  }

  return {
    ...own,
    reflect,
    dot,
    gemm(alpha, a, b, beta, c) {
      const served = cost * work(c) * a.cols >= productFrom() && blas.gemm(alpha, a, b, beta, c);
      if (!served) own.gemm(alpha, a, b, beta, c);
    },
    gemv(alpha, a, x, beta, y) {
      if (!(repays(a) && blas.gemv(alpha, a, x, beta, y))) own.gemv(alpha, a, x, beta, y);
    },
    rankOne(alpha, x, y, a) {
      if (!(repays(a) && blas.rankOne(alpha, x, y, a))) own.rankOne(alpha, x, y, a);
    },
    scale(alpha, x) {
      if (!(isLong(x, x) && blas.scale(alpha, x))) own.scale(alpha, x);
    },
    axpy(alpha, x, y) {
      if (!(isLong(x, y) && blas.axpy(alpha, x, y))) own.axpy(alpha, x, y);
    },
    transform(x, y, a, b, c, d) {
      const isRotation = realPart(a) === realPart(d) && realPart(b) === -realPart(c);
      const served = isRotation && 2 * cost * x.rows >= vectorFrom() && blas.rotate(x, y, realPart(a), realPart(b));
      if (!served) own.transform(x, y, a, b, c, d);
    },
  };
}

function forward(library: Library, routine: string, args: readonly unknown[], types: readonly ArgumentType[]): boolean {
  if (
    !library.has(`${routine}_`) ||
    types.some(({ type }, at) => type === 'i' && args[at] !== (Number(args[at]) | 0))
  ) {
    return false;
  }
  const single = routine[0] === 's' || routine[0] === 'c';
  const lengths: number[] = [];
  const addresses = types.map(({ type, shape }, at) => {
    const value = args[at];
    if (shape) return library.address(value as ArrayBufferView);
    if (type === 'i') return library.integer(value as number);
    if (typeof value === 'string') return (lengths.push(1), library.letter(value));
    const [re, im] = typeof value === 'number' ? [value, 0] : [(value as number[])[0], (value as number[])[1]];
    return single ? library.single(re, im) : library.double(re, im);
  });
  library.routine(routine, addresses.length + lengths.length)(...addresses, ...lengths);
  return true;
}

export function borrow(library: Library): BorrowedBlas {
  const blas = new Operations(library);
  const triangular = (solves: boolean) => (lower: boolean, t: Operand, b: Matrix, unit: boolean) =>
    work(b) * t.rows > productFrom() && blas.triangular(solves, lower, t, b, unit);
  return {
    library: library.path,
    overSimd: tableOver(simd, 1, blas),
    overPortable: tableOver(portable, PORTABLE_COST, blas),
    solveTriangular: triangular(true),
    multiplyTriangular: triangular(false),
    hermitianTimes: (alpha, a, x, beta, y) => work(a) > matrixVectorFrom() && blas.hermitianTimes(alpha, a, x, beta, y),
    addHermitian: (alpha, a, b, c) => work(c) * a.cols > productFrom() && blas.addHermitian(true, alpha, a, b, c),
    // On real data, the fused SIMD steps are as fast as the BLAS's separate passes.
    panelWidth: (a) => ((a.width === 2 || !inHeap(a)) && work(a) > 4 * twoPassesFrom() ? columnsInPanel(a) : 0),
    forward: (routine, args, types, work) => work > forwardFrom() && forward(library, routine, args, types),
  };
}
