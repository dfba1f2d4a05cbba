// The everyday calls of other JavaScript libraries. Each gets its own kind of matrix before the clock starts.
import * as ml from 'ml-matrix';
import { load } from '../testing/fortran/system.js';

export type CallName = 'solve' | 'eigh' | 'eig' | 'svd';

/** Makes the calls that a library has, for a matrix and a right side. */
export type Peer = (rows: number[][], b: number[]) => Partial<Record<CallName, () => unknown>>;

const mlMatrix: Peer = (rows, b) => {
  const [a, side] = [new ml.Matrix(rows), ml.Matrix.columnVector(b)];
  return {
    solve: () => ml.solve(a, side),
    eigh: () => new ml.EigenvalueDecomposition(a, { assumeSymmetric: true }),
    eig: () => new ml.EigenvalueDecomposition(a),
    svd: () => new ml.SingularValueDecomposition(a),
  };
};

/** Its `eig` cannot give complex values. */
const numpy: Peer = (rows, b) => {
  const { array, linalg } = load('numpy-ts');
  const [a, side] = [array(rows), array(b)];
  const dispose = (result: object) => [result, ...Object.values(result)].forEach((part) => part?.dispose?.());
  return {
    solve: () => dispose(linalg.solve(a, side)),
    eigh: () => dispose(linalg.eigh(a)),
    svd: () => dispose(linalg.svd(a)),
  };
};

export const eigenIsReady = (): Promise<unknown> => load('eigen').ready;

/** It has no solver for systems, and none for symmetric eigenproblems. */
const eigen: Peer = (rows) => {
  const { Matrix, Solvers, Decompositions, GC } = load('eigen');
  const a = new Matrix(rows);
  GC.pushException(a);
  return { eig: () => [Solvers.eigenSolve(a, true), GC.flush()], svd: () => [Decompositions.svd(a, true), GC.flush()] };
};

/** Its memory is fixed at 16 MB, which at order 500 leaves no room for the drivers that divide and conquer. */
const emlapack: Peer = (rows, b) => {
  const em = load('emlapack');
  const n = rows.length;
  const [entries, lwork] = [Float64Array.from(rows.flat()), n > 100 ? 70 * n : 8 * n * n + 70 * n];
  const invoke = (routine: string, args: (string | number | Float64Array | { doubles: number })[]) => () => {
    const addresses = args.map((arg) => {
      const address = em._malloc(typeof arg !== 'object' ? 8 : 8 * ('doubles' in arg ? arg.doubles : arg.length));
      if (arg instanceof Float64Array) em.HEAPF64.set(arg, address / 8);
      else if (typeof arg !== 'object') em.HEAP32[address / 4] = typeof arg === 'string' ? arg.charCodeAt(0) : arg;
      return address;
    });
    em[`_${routine}_`](...addresses);
    const info = em.HEAP32[addresses.at(-1)! / 4];
    addresses.forEach((address) => em._free(address));
    if (info !== 0) throw new Error(`emlapack's ${routine} gave info = ${info}`);
  };
  const [list, square, work, integers] = [n, n * n, lwork, 8 * n].map((doubles) => ({ doubles }));
  const factors = [n, n, entries, n, list, square, n, square, n, work, lwork];
  return {
    solve: invoke('dgesv', [n, 1, entries, n, list, Float64Array.from(b), n, 0]),
    eigh:
      n > 100
        ? invoke('dsyev', ['V', 'L', n, entries, n, list, work, lwork, 0])
        : invoke('dsyevd', ['V', 'L', n, entries, n, list, work, lwork, integers, 16 * n, 0]),
    eig: invoke('dgeev', ['N', 'V', n, entries, n, list, list, list, 1, square, n, work, lwork, 0]),
    svd: n > 100 ? invoke('dgesvd', ['S', 'S', ...factors, 0]) : invoke('dgesdd', ['S', ...factors, integers, 0]),
  };
};

export const PEERS: Record<string, Peer> = { 'ml-matrix': mlMatrix, 'numpy-ts': numpy, eigen, emlapack };
