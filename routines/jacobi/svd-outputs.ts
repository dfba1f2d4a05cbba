// The arguments in which the two-sided methods and the SVDs of products return their results.
import type { Floats } from '../../lib/blas/layout.js';
import type { Workspace } from '../../lib/core/workspace.js';
import type { Svd } from '../../lib/jacobi/one-sided/factors.js';
import { type Outcome, report } from '../../lib/jacobi/sweeps.js';
import { copy } from '../../lib/kernels/index.js';
import type { Call } from '../call/call.js';

export interface SvdOutputs {
  jobu: string;
  jobvt: string;
  s: Floats;
  u: Floats;
  ldu: number;
  vt: Floats;
  ldvt: number;
  nsweep: Int32Array;
  work: Floats;
  lwork: number;
}

/** How many vectors of length `all` a job asks for, where the matrix's other side is `other`. */
export const vectorCount = (job: string, all: number, other: number): number =>
  job === 'N' ? 0 : job === 'S' ? Math.min(all, other) : all;

/** The outputs for an m×n matrix. It is made in its turn among the checks, and checks `ldu`, `ldvt` and `lwork`. */
export class Outputs<Args extends SvdOutputs> {
  private readonly uCols: number;
  private readonly vtRows: number;

  constructor(
    private readonly call: Call<Args>,
    [jobu, jobvt]: readonly string[],
    private readonly m: number,
    private readonly n: number,
    [rows, cols]: readonly string[] = ['m', 'n'],
  ) {
    this.uCols = vectorCount(jobu, m, n);
    this.vtRows = vectorCount(jobvt, n, m);
    call.leadingIf(jobu !== 'N', 'ldu', m, rows);
    call.leadingIf(jobvt !== 'N', 'ldvt', this.vtRows, jobvt === 'S' ? 'min(m, n)' : cols);
    call.workspace('lwork', 1);
  }

  /** Checks the arrays, and runs an algorithm that takes `scratch` entries. */
  run(scratch: number, algorithm: (ws: Workspace, svd: Svd) => Outcome): number {
    const { call, m, n, uCols, vtRows } = this;
    const s = call.reals('s', Math.min(m, n), 'write');
    const u = call.matrix('u', m, uCols, 'write');
    const vt = call.matrix('vt', vtRows, n, 'write');
    const nsweep = call.integers('nsweep', 1);
    return call.run(scratch + n * vtRows, (ws) => {
      const v = vtRows > 0 ? ws.matrix(n, vtRows) : undefined;
      const outcome = algorithm(ws, { s, u: uCols > 0 ? u.view : undefined, v });
      if (v) copy(v.h, vt.view);
      return report(outcome, nsweep);
    });
  }
}

/** Checks `jobu` and `jobvt`. */
export const checkJobs = <Args extends SvdOutputs>(call: Call<Args>, letters: string = 'ASN'): string[] => [
  call.option('jobu', letters),
  call.option('jobvt', letters),
];
