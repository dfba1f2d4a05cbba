import { NOT_SYMMETRIC } from '../lib/jacobi/tensor/diagonalize.js';
import { dtdiag } from '../routines/jacobi/dtdiag.js';
import { copyOf } from './base/assemble.js';
import { requireConverged, requireInRange } from './base/errors.js';
import { checkOptions, COUNT, oneOf, TOLERANCE } from './base/options.js';
import { readCubicalTensor, type Tensor, type TensorLike } from './base/tensor.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';

const CALLER = 'diagonalizeTensor';
const METHODS = { squares: 'F', trace: 'T', 'symmetric-trace': 'S', 'symmetric-mode-1': 'M' } as const;
const STARTS = { hosvd: 'H', identity: 'I' } as const;

export interface TensorOptions {
  /**
   * What to maximize on the diagonal: `squares`, the default, or `trace`. `symmetric-trace` keeps a symmetric tensor
   * so, with one factor for all modes; `symmetric-mode-1` does too, with a cheaper angle.
   */
  method?: keyof typeof METHODS;
  /** `hosvd` by default. */
  start?: keyof typeof STARTS;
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
  /** The core's, falling. */
  diagonal: Float64Array;
  /** The Frobenius norm of the rest of the core. Most tensors have no diagonal form. */
  off: number;
  sweeps: number;
  /** False if `maxSweeps` ended the sweeps. The core and the factors then still multiply to t. */
  converged: boolean;
}

/** Makes a real n×n×…×n tensor as nearly diagonal as Jacobi sweeps can, by an orthogonal factor in each mode. */
export function diagonalizeTensor(t: TensorLike, options: TensorOptions = {}): TensorDiagonalization {
  const names = { method: oneOf(Object.keys(METHODS)), start: oneOf(Object.keys(STARTS)) };
  checkOptions(CALLER, options, { ...names, eta: TOLERANCE, tolerance: TOLERANCE, maxSweeps: COUNT });
  const core = readCubicalTensor(CALLER, t);
  const [d, n] = [core.shape.length, core.shape[0]];
  const {
    method = 'squares',
    start = 'hosvd',
    eta = 0.001 / Math.max(1, n),
    tolerance = 1e-12,
    maxSweeps = 1000,
  } = options;
  if (eta > 2 / n) throw new RangeError(`${CALLER}: eta is ${eta}, but must be at most 2/n = ${2 / n}`);
  const [u, off, sweeps] = [new Matrix(n, d * n), new Float64Array(1), new Int32Array(1)];
  const stopping = [eta, Math.min(tolerance, Number.MAX_VALUE), maxSweeps] as const;
  const args = [d, n, core.data, u.data, ld(u), ...stopping, off, sweeps] as const;
  const info = withWork(false, (w) => dtdiag(METHODS[method], STARTS[start], ...args, w.work, w.lwork, w.info));
  if (info === NOT_SYMMETRIC) throw new RangeError(`${CALLER}: t is not symmetric, as the method '${method}' needs`);
  if (info !== 1) requireConverged(CALLER, 'dtdiag', info);
  requireInRange(CALLER, 'the core', 't', core.data, off);
  const factors = core.shape.map((_, mode) => copyOf(viewOf(u).columns(mode * n, n)));
  const diagonal = Float64Array.from({ length: n }, (_, p) => core.get(...core.shape.map(() => p)));
  return { core, factors, diagonal, off: off[0], sweeps: sweeps[0], converged: info === 0 };
}
