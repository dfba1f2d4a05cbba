import { SQUARES, SYMMETRIC_TRACE, TRACE } from '../../lib/jacobi/tensor/angles.js';
import { diagonalizeEntries, NOT_SYMMETRIC, tensorScratch } from '../../lib/jacobi/tensor/diagonalize.js';
import { readOptions } from '../base/arguments.js';
import { copyOf, place } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { COUNT, oneOf, TOLERANCE } from '../base/options.js';
import { compute } from '../base/run.js';
import { readCubicalTensor, type Tensor, type TensorLike } from '../base/tensor.js';
import { Matrix, viewOf } from '../matrix.js';

const CALLER = 'diagonalizeTensor';
const METHODS = { squares: SQUARES, trace: TRACE, 'symmetric-trace': SYMMETRIC_TRACE, 'symmetric-mode-1': TRACE };

export interface TensorOptions {
  /**
   * What to maximize on the diagonal: `squares`, the default, or `trace`. `symmetric-trace` keeps a symmetric tensor
   * so, with one factor for all modes; `symmetric-mode-1` does too, with a cheaper angle.
   */
  method?: keyof typeof METHODS;
  /** `hosvd` by default. */
  start?: 'hosvd' | 'identity';
  /** From 0 to 2/n, and 1/(1000n) by default: planes with less than this share of the gradient are passed over. */
  eta?: number;
  /** The relative change of the objective over a sweep at which to stop; 1e-12 by default. */
  tolerance?: number;
  /** 1000 by default. */
  maxSweeps?: number;
}

export interface TensorDiagonalization {
  core: Tensor;
  /** An orthogonal matrix for each mode: t[i][j][k] = Σ core[p][q][r]·U₁[i][p]·U₂[j][q]·U₃[k][r], and so on. */
  factors: Matrix[];
  /** The core's, descending. */
  diagonal: Float64Array;
  /** The Frobenius norm of the rest of the core. Most tensors have no diagonal form. */
  off: number;
  sweeps: number;
  /** False if `maxSweeps` ended the sweeps. The core and the factors then still multiply to t. */
  converged: boolean;
}

/**
 * Makes a real n×n×…×n tensor as nearly diagonal as Jacobi sweeps can, by an orthogonal factor in each mode.
 *
 * @param t - A tensor with three or more modes, as nested arrays or as `{shape, data}`.
 * @param options - The `method`, its `start`, and when to stop.
 * @returns `core`, `factors`, `diagonal`, `off`, `sweeps` and `converged`.
 * @throws `RangeError` if the modes differ in length, or a symmetric method gets a tensor that is not symmetric.
 * @example
 * ```js
 * import { diagonalizeTensor } from 'lapack-ts/easy';
 *
 * diagonalizeTensor([[[0, 2], [0, 0]], [[0, 0], [3, 0]]]).diagonal; // about [3, 2]
 * ```
 */
export function diagonalizeTensor(t: TensorLike, options?: TensorOptions): TensorDiagonalization {
  const names = { method: oneOf(Object.keys(METHODS)), start: oneOf(['hosvd', 'identity']) };
  const given = readOptions(CALLER, arguments, 1, options, {
    ...names,
    eta: TOLERANCE,
    tolerance: TOLERANCE,
    maxSweeps: COUNT,
  });
  const core = readCubicalTensor(CALLER, t);
  const [d, n] = [core.shape.length, core.shape[0]];
  const {
    method = 'squares',
    start = 'hosvd',
    eta = 0.001 / Math.max(1, n),
    tolerance = 1e-12,
    maxSweeps = 1000,
  } = given;
  if (eta > 2 / n) throw new RangeError(`${CALLER}: eta is ${eta}, but must be at most 2/n = ${2 / n}`);
  const settings = {
    objective: METHODS[method],
    symmetric: method.startsWith('symmetric'),
    hosvd: start === 'hosvd',
    eta,
    tolerance,
    maxSweeps,
  };
  const column = new Matrix(core.data.length, 1, false, core.data);
  const { u, off, sweeps, info } = compute([column], d * n * n + tensorScratch(n, d), (ws, entries) => {
    const factors = ws.matrix(n, d * n);
    const outcome = diagonalizeEntries(ws, entries, factors, settings);
    place(entries, column, 0, 0);
    return { ...outcome, u: copyOf(factors) };
  });
  if (info === NOT_SYMMETRIC) throw new RangeError(`${CALLER}: t is not symmetric, as the method '${method}' needs`);
  requireInRange(CALLER, 'the core', 't', core.data, Float64Array.of(off));
  const factors = core.shape.map((_, mode) => copyOf(viewOf(u).columns(mode * n, n)));
  const diagonal = Float64Array.from({ length: n }, (_, p) => core.get(...core.shape.map(() => p)));
  return { core, factors, diagonal, off, sweeps, converged: info === 0 };
}
