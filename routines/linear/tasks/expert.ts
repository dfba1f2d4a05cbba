// The expert driver, for every kind: the routines that end in svx.
import { WHOLE } from '../../../lib/core/matrix.js';
import type { Workspace } from '../../../lib/core/workspace.js';
import { copy } from '../../../lib/kernels/index.js';
import { applyScales } from '../../../lib/linear/equilibrate.js';
import { reciprocalGrowth } from '../../../lib/linear/growth.js';
import { reciprocalCondition } from '../../../lib/linear/norm-estimate.js';
import { oneNormOf } from '../../../lib/linear/patchwork.js';
import { spread } from '../../../lib/primitives/dense/columns.js';
import { copyPart } from '../../../lib/primitives/dense/entries.js';
import type { Floats } from '../../call/arguments.js';
import type { Call } from '../../call/call.js';
import { type Coefficients, type Factors, type Role, runOn } from '../kinds/kind.js';
import { type Bounded, declareBounds, refineColumns, refinementScratch, systemOf } from './refinement.js';
import type { Scaling } from './scaling.js';
import { solveBy, solveScratch } from './solving.js';

interface Options {
  readonly fact: string;
  readonly trans?: string;
  readonly scaling?: Scaling;
  /** Its first entry gets the reciprocal growth of an LU factorization. */
  readonly growth?: Floats;
}

export const matrixRole = (fact: string): Role => (fact === 'E' ? 'update' : 'read');
export const factorsRole = (fact: string): Role => (fact === 'F' ? 'read' : 'write');

/** The real work array, in which `dgesvx` and `dgbsvx` report the growth. At order 0 it may be empty, or missing. */
export function growthResult({ work, rwork = work }: { work: Floats; rwork?: Floats }): Floats | undefined {
  return ArrayBuffer.isView(rwork) ? rwork : undefined;
}

function factorCopy<Args>(ws: Workspace, a: Coefficients, factors: Factors<Args>): number {
  const targets = factors.pieces();
  a.pieces().forEach(({ view, part }, k) => copyPart(view, targets[k].view, part));
  return factors.factor(ws);
}

function growthOf<Args>(a: Coefficients, lu: Factors<Args>, columns: number): number {
  const [{ view, part }] = a.pieces();
  return reciprocalGrowth(view.columns(0, columns), part, lu.pieces()[0].view.columns(0, columns));
}

export function solveExpertly<Args extends Bounded & { rcond: Floats }>(
  call: Call<Args>,
  a: Coefficients,
  factors: Factors<Args>,
  { fact, trans = 'N', scaling, growth }: Options,
): number {
  const { n, nrhs } = call.args;
  const b = call.matrix('b', n, nrhs, scaling && fact !== 'N' ? 'update' : 'read');
  const x = call.matrix('x', n, nrhs, 'update', null);
  const [rcond, bounds] = [call.realResult('rcond'), declareBounds(call)];
  const scratch = Math.max(factors.factorScratch, solveScratch(factors, n, nrhs), refinementScratch(factors, n));

  return runOn(call, factors, scratch, (ws) => {
    const { rows, columns } = scaling?.(a.pieces()[0]) ?? {};
    const [ofB, ofX] = trans === 'N' ? [rows, columns] : [columns, rows];
    applyScales(b.view, WHOLE, ofB);

    const failed = fact === 'F' ? factors.firstZeroPivot() : factorCopy(ws, a, factors);
    if (growth) growth[0] = growthOf(a, factors, failed || n);
    rcond[0] = 0;
    if (failed > 0) return failed;

    const system = systemOf(ws, a, factors, trans);
    const norm = oneNormOf(ws, system.matrix);
    rcond[0] = factors.reciprocalCondition?.(ws, norm) ?? reciprocalCondition(ws, n, norm, system.inverse);
    copy(b.view, x.view);
    solveBy(ws, system.inverse, x.view);
    refineColumns(ws, system, b.view, x.view, bounds);

    applyScales(x.view, WHOLE, ofX);
    const widening = ofX && n > 0 ? spread(ofX) : 1;
    for (let j = 0; j < nrhs; j++) bounds.ferr[j] *= widening;
    return rcond[0] >= ws.precision.roundoff ? 0 : n + 1;
  });
}
