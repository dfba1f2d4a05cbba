// What the contracts of the nonsymmetric eigenproblems share: active parts, eigenvalues and square factors.
import { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { setIdentity } from '../../lib/primitives/dense/entries.js';
import { copy } from '../../lib/kernels/index.js';
import type { Vectors } from '../../lib/nonsymmetric/eigen.js';
import type { Span } from '../../lib/nonsymmetric/pencil.js';
import type { Spectrum } from '../../lib/nonsymmetric/spectrum.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

export interface Active {
  n: number;
  ilo: number;
  ihi: number;
}

export interface Work {
  work: Float64Array;
  lwork: number;
  rwork?: Float64Array;
}

export interface EigenvectorArguments {
  jobvl: string;
  jobvr: string;
  n: number;
  vl: Float64Array;
  ldvl: number;
  vr: Float64Array;
  ldvr: number;
}

/** Checks n, ilo and ihi. The routines for pencils also take an empty part, with ihi = ilo − 1. */
export function activePart<Args extends Active>(call: Call<Args>, mayBeEmpty: boolean = false): Span {
  const { n, ilo, ihi } = call.args;
  call.sizes('n');
  if (mayBeEmpty) call.atLeast('ilo', 1);
  else call.between('ilo', 1, Math.max(1, n), 'max(1, n)');
  call.between('ihi', mayBeEmpty ? ilo - 1 : Math.min(ilo, n), n, 'n');
  return { start: ilo - 1, end: ihi };
}

/**
 * Refuses a matrix that is not triangular outside the active part, where the answer would be wrong. An iteration reads
 * nothing below the subdiagonal. A reduction lets 2×2 blocks pass, for Fortran's early deflation hands it those.
 */
export function requireTriangularOutside<Args extends Active>(
  call: Call<Args>,
  name: Name<Args>,
  a: Matrix,
  { start, end }: Span,
  stage: 'reduction' | 'iteration',
): void {
  for (let j = 0; j < a.cols; j++) {
    const last = stage === 'iteration' ? Math.min(a.rows, j + 2) : a.rows;
    for (let i = j < start ? j + 1 : Math.max(j + 1, end); i < last; i++) {
      if (a.abs(i, j) === 0 || (stage === 'reduction' && i === j + 1 && i !== end)) continue;
      const rule = `upper triangular outside ilo = ${start + 1} to ihi = ${end}`;
      call.refuse(name, `is not zero in row ${i + 1}, column ${j + 1}, but must be ${rule}`);
    }
  }
}

/** A factor that is not wanted ('N'), starts as the identity ('I'), or is given ('V'). Call the result during `run`. */
export function accumulated<Args extends { n: number }>(
  call: Call<Args>,
  name: Name<Args>,
  ld: number,
  job: string,
): () => Matrix | undefined {
  if (job === 'N') return () => undefined;
  const factor = call.matrix(name, call.args.n, call.args.n, job === 'I' ? 'write' : 'update');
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
  const output = (key: string): Matrix => {
    const { n } = call.args;
    return Matrix.of(call.reals(key as Name<Args>, width * n, 'write'), n, 1, width);
  };
  const [first, imaginary] = width === 2 ? [output(name)] : [output(`${name}r`), output(`${name}i`)];
  const denominators = name === 'alpha' ? output('beta') : undefined;
  return ({ values, info }) => {
    values.forEach(({ alpha, beta }, k) => {
      first.put(k, 0, alpha);
      imaginary?.set(k, 0, alpha.im);
      denominators?.set(k, 0, beta);
    });
    return info;
  };
}

/**
 * The outputs vl and vr. Returns the function that has them computed in scratch memory and copies them out. They are
 * not the call's matrices, whose total size picks the kernels: the eigenvalues' last bits would then depend on the jobs.
 */
export function eigenvectorOutputs<Args extends EigenvectorArguments>(
  call: Call<Args>,
  wantsLeft: boolean,
  wantsRight: boolean,
): (ws: Workspace, solve: (vectors: Vectors) => Spectrum) => Spectrum {
  const { n, ldvl, ldvr } = call.args;
  const output = (name: 'vl' | 'vr', ld: number): Matrix =>
    Matrix.of(call.reals(name, call.width * (ld * (n - 1) + n), 'write'), n, n, call.width, ld);
  const outputs = [wantsLeft ? output('vl', ldvl) : undefined, wantsRight ? output('vr', ldvr) : undefined];
  return (ws, solve) => {
    const [left, right] = outputs.map((wanted) => wanted && ws.matrix(n, n));
    const spectrum = solve({ left, right });
    [left, right].forEach((vectors, i) => vectors && copy(vectors, outputs[i]!));
    return spectrum;
  };
}
