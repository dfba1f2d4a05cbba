// `lapack-ts/mpi`: the block Jacobi SVD and GSVD over the processes of an MPI job.
import { requireConverged, requireInRange } from '../easy/base/errors.js';
import type { MatrixLike } from '../easy/base/input-types.js';
import { type Matrix, viewOf } from '../easy/matrix.js';
import { hypot } from '../lib/core/scalars.js';
import { BROKEN } from '../lib/jacobi/hermitian/convergence.js';
import { scaleColumns } from '../lib/primitives/dense/columns.js';
import { agreeOnCall, agreeOnShares, type CallName } from './agreement.js';
import { Communicator } from './communicator.js';
import { decompose, type Decomposition } from './deal.js';

/** What a call cost. */
export interface Cost {
  sweeps: number;
  /** By this rank. */
  bytesSent: number;
}

/** A·v = u·diag(s). Of each factor, a rank has the columns with the same numbers as those that it gave. */
export interface DistributedSvd extends Cost {
  u: Matrix;
  /** All values, descending. */
  s: Float64Array;
  v: Matrix;
}

/** A·z = u·diag(alpha) and B·z = v·diag(beta), with the factors shared out likewise. */
export interface DistributedGsvd extends Cost {
  u: Matrix;
  v: Matrix;
  z: Matrix;
  /** All cosines, descending. */
  alpha: Float64Array;
  /** All sines. */
  beta: Float64Array;
}

/**
 * The processes of a job. All must make the same calls in the same order. A matrix with no fewer rows than columns is
 * split by columns, in the order of the ranks and in any widths; `[]` is an empty share. Bad input on one rank makes
 * every rank throw the same error.
 */
export interface World {
  /** This process's number, from 0. */
  readonly rank: number;
  readonly size: number;
  /** The SVD, by one-sided block Jacobi with dynamic ordering. */
  svd(columns: MatrixLike): DistributedSvd;
  /** The GSVD, by the blocked Hari–Zimmermann method. B must have full column rank. */
  gsvd(a: MatrixLike, b: MatrixLike): DistributedGsvd;
  /** Ends MPI, which cannot be started again. A process that exits without it does so then. */
  close(): void;
}

const state: { world?: World; closed?: boolean } = {};

function run(
  communicator: Communicator,
  caller: CallName,
  inputs: Record<string, MatrixLike>,
): Decomposition & Cost & { first: number } {
  if (state.closed) throw new Error(`${caller}: the world is closed`);
  const shares = agreeOnShares(communicator, caller, inputs);
  const before = communicator.bytesSent;
  let result: Decomposition;
  try {
    result = decompose(communicator, shares);
  } catch (error) {
    // The other ranks are waiting for a message from this one, and can be told in no other way.
    if (communicator.size > 1) {
      console.error(`${caller}: rank ${communicator.rank} failed.`, error);
      communicator.abort(1);
    }
    throw error;
  }
  if (result.info === BROKEN)
    throw new RangeError(`${caller}: b is rank-deficient or too ill-conditioned, but must have full column rank`);
  requireConverged(caller, 'the Jacobi iteration', result.info);
  requireInRange(caller, 'the largest value', 'a', result.values);
  const first = shares.widths.slice(0, communicator.rank).reduce((x, y) => x + y, 0);
  return { ...result, first, bytesSent: communicator.bytesSent - before };
}

function worldOf(communicator: Communicator): World {
  return {
    rank: communicator.rank,
    size: communicator.size,
    svd(a) {
      const { u, values, z, sweeps, bytesSent } = run(communicator, 'svd', { a });
      return { u, s: values, v: z, sweeps, bytesSent };
    },
    gsvd(a, b) {
      const { u, v, z, values, first, sweeps, bytesSent } = run(communicator, 'gsvd', { a, b });
      const beta = values.map((value) => 1 / hypot(1, value));
      scaleColumns(viewOf(z), beta.subarray(first, first + z.cols));
      return { u, v: v!, z, alpha: values.map((value) => value / hypot(1, value)), beta, sweeps, bytesSent };
    },
    close() {
      if (state.closed) return;
      agreeOnCall(communicator, 'close');
      state.closed = true;
      communicator.finalize();
    },
  };
}

/** A rank that leaves while others work must take them along, or they would wait for ever. */
function leave(communicator: Communicator, world: World, code: number): void {
  if (state.closed) return;
  try {
    // After a failure the launcher ends the job, and this process has yet to print its error.
    if (code === 0) world.close();
  } catch (error) {
    console.error((error as Error).message);
    communicator.abort(1);
  }
}

/**
 * Joins the job that `mpiexec` started this process in; without one, the world has one rank. It needs the package
 * `koffi`, and MPICH, Open MPI or a library with the binary interface of either.
 *
 * @param path - MPI's shared library, if the system's loader does not find it.
 * @throws `Error` that says what to install, if `koffi` or the library is missing.
 */
export function connect(path?: string): World {
  if (path !== undefined && (typeof path !== 'string' || path === '')) {
    throw new TypeError(`connect: the path is ${path === '' ? 'empty' : String(path)}, but must name a shared library`);
  }
  if (state.closed) throw new Error('connect: the world is closed, and MPI cannot be started twice in one process');
  if (state.world) return state.world;
  const communicator = new Communicator(path);
  const world = (state.world = worldOf(communicator));
  process.once('exit', (code) => leave(communicator, world, code));
  return world;
}
