// Where the routines leave eigenvalues and square factors.
import { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { copy } from '../../lib/kernels/index.js';
import type { Spectrum } from '../../lib/nonsymmetric/spectrum.js';
import { setIdentity } from '../../lib/primitives/dense/entries.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

const LEAST_SINGLE = 2 ** -149;

/** A factor that is not wanted ('N'), starts as the identity ('I'), or is given ('V'). Call the result during `run`. */
export function accumulated<Args extends { n: number }>(
  call: Call<Args>,
  name: Name<Args>,
  job: string,
): () => Matrix | undefined {
  if (job === 'N') return () => undefined;
  const factor = call.matrix(name, call.args.n, call.args.n, job === 'I' ? 'write' : 'update');
  factor.isOptional = true;
  return () => {
    if (job === 'I') setIdentity(factor.view);
    return factor.view;
  };
}

/**
 * The outputs for eigenvalues: `name` in a complex routine, and that with `r` and `i` appended in a real one; and
 * `beta` for a pencil. Returns the function that writes them and gives `info`.
 */
export function eigenvalueOutputs<Args extends { n: number }>(
  call: Call<Args>,
  name: 'w' | 'alpha',
): (spectrum: Spectrum) => number {
  const { width } = call;
  const { n } = call.args;
  const output = (key: string): Matrix => Matrix.of(call.reals(key as Name<Args>, width * n, 'write'), n, 1, width);
  const first = output(width === 2 ? name : name === 'w' ? 'wr' : 'alphar');
  const imaginary = width === 2 ? undefined : output(name === 'w' ? 'wi' : 'alphai');
  const denominators = name === 'alpha' ? output('beta') : undefined;
  // An imaginary part marks a conjugate pair, so it must not underflow.
  const least = call.precision.single ? LEAST_SINGLE : 0;
  return ({ values, info }) => {
    values.forEach(({ alpha, beta }, k) => {
      first.put(k, 0, alpha);
      imaginary?.set(k, 0, Math.abs(alpha.im) < least ? Math.sign(alpha.im) * least : alpha.im);
      denominators?.set(k, 0, beta);
    });
    return info;
  };
}

/** The name of an output, or false if it is not wanted. */
export type Wanted<Args> = Name<Args> | false;

/**
 * A matrix of n rows that is not among the call's own, whose total size picks the kernels. So the last bits of the other
 * results do not depend on whether it is wanted.
 */
export function unstaged<Args extends { n: number }>(
  call: Call<Args>,
  name: Name<Args>,
  cols: number,
  access: 'read' | 'write',
): Matrix {
  const { n } = call.args;
  const ld = call.args[`ld${name}` as Name<Args>] as number;
  const length = cols === 0 ? 0 : call.width * (ld * (cols - 1) + n);
  const given = access === 'write' ? call.reals(name, length, access) : call.floats(name, length);
  const data = given.BYTES_PER_ELEMENT === 8 ? (given as Float64Array) : new Float64Array(given.subarray(0, length));
  const matrix = Matrix.of(data, n, cols, call.width, ld);
  if (access === 'read') call.finite(name, matrix);
  return matrix;
}

/** The outputs for left and right vectors. Returns the function that has them computed in scratch and copies them out. */
export function squareOutputs<Args extends { n: number }>(
  call: Call<Args>,
  leftName: Wanted<Args>,
  rightName: Wanted<Args>,
): <T>(ws: Workspace, solve: (left: Matrix | undefined, right: Matrix | undefined) => T) => T {
  const { n } = call.args;
  const leftOutput = leftName && unstaged(call, leftName, n, 'write');
  const rightOutput = rightName && unstaged(call, rightName, n, 'write');
  return (ws, solve) =>
    ws.frame(() => {
      const left = leftOutput ? ws.matrix(n, n) : undefined;
      const right = rightOutput ? ws.matrix(n, n) : undefined;
      const result = solve(left, right);
      if (leftOutput) copy(left!, leftOutput);
      if (rightOutput) copy(right!, rightOutput);
      return result;
    });
}
