// How the drivers find a subset of the values. The size of a subset by value shows only during the run, and callers
// may have no more room than that, so `z` is checked and written last.
import type { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import type { Subset } from '../../lib/symmetric/subsets/bisection.js';
import type { SubsetMethod } from '../../lib/symmetric/subsets/eigenpairs.js';
import { type Eigenpairs, solveSubset, subsetScratch } from '../../lib/symmetric/subsets/reduced.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { Problem } from './problems.js';

type Bounds = Record<'n' | 'vl' | 'vu' | 'il' | 'iu', number>;
type Outputs = { n: number; m: Int32Array; w: Floats; z: Floats; ldz: number };

/** Checks the bounds that the letter of `range` calls for. The others are not referenced. */
export function checkSubset<Args extends Bounds>(call: Call<Args>, range: string): Subset {
  const { n, vl, vu, il, iu } = call.args;
  if (range === 'A') return { first: 0, count: n };
  if (range === 'V') {
    call.require('vl', typeof vl === 'number' && !Number.isNaN(vl), 'a number');
    call.require('vu', typeof vu === 'number' && (n === 0 || vu > vl), `a number above vl = ${vl}`);
    return { above: vl, upTo: vu };
  }
  call.between('il', 1, Math.max(1, n), 'max(1, n)');
  call.atLeast('iu', Math.min(n, il), 'min(n, il)');
  call.between('iu', 0, n, 'n');
  return { first: il - 1, count: iu - il + 1 };
}

const roomFor = <Args extends Outputs>(call: Call<Args>, count: number): Floats =>
  call.floats('z', count > 0 ? call.width * (call.args.ldz * (count - 1) + call.args.n) : 0);

/** `report` checks and writes the outputs that differ between the methods, and returns `info`. */
function solveChosen<Args extends Outputs>(
  call: Call<Args>,
  method: SubsetMethod,
  problem: Problem,
  subset: Subset,
  wantsVectors: boolean,
  report: (pairs: Eigenpairs) => number,
): number {
  const { n, ldz } = call.args;
  const [m, w] = [call.integers('m', 1), call.reals('w', n, 'write')];
  const known = 'first' in subset ? subset.count : wantsVectors ? problem.count?.(subset) : 0;
  if (wantsVectors) roomFor(call, known ?? Math.min(1, n));
  const algorithm = (ws: Workspace) => {
    const reduced = problem.reduce(ws);
    if (typeof reduced === 'number') {
      m[0] = 0;
      return reduced;
    }
    const pairs = solveSubset(ws, method, reduced, subset, wantsVectors);
    const { values, vectors } = pairs;
    const z = vectors && roomFor(call, vectors.cols);
    const info = report(pairs);
    m[0] = values.length;
    w.set(values);
    for (let j = 0; vectors && j < vectors.cols; j++) {
      z!.set(vectors.data.subarray(vectors.index(0, j), vectors.index(n, j)), call.width * ldz * j);
    }
    return info;
  };
  const scratch = problem.scratch + subsetScratch(n, wantsVectors ? (known ?? n) : 0, call.width);
  return known === undefined ? call.runOnCopies(scratch, algorithm) : call.run(scratch, algorithm);
}

/** Lists the columns that failed, counted from 1, and returns their number. */
export function listFailures(ifail: Int32Array, count: number, failed: readonly number[]): number {
  ifail.fill(0, 0, count).set(failed.map((j) => j + 1));
  return failed.length;
}

export function solveByInverseIteration<Args extends Outputs & { iwork: Int32Array; ifail: Int32Array }>(
  call: Call<Args>,
  problem: Problem,
  subset: Subset,
  wantsVectors: boolean,
): number {
  call.integers('iwork', 5 * call.args.n);
  const ifail = call.integers('ifail', wantsVectors ? call.args.n : 0);
  const report = ({ values, failed }: Eigenpairs) => listFailures(ifail, values.length, failed);
  return solveChosen(call, 'inverse iteration', problem, subset, wantsVectors, report);
}

/** The first and the last row, counted from 1, in which a unit vector is not zero. */
function supportOf(x: Matrix): [number, number] {
  let [first, last] = [0, x.rows - 1];
  while (first < last && x.abs(first) === 0) first++;
  while (first < last && x.abs(last) === 0) last--;
  return [first + 1, last + 1];
}

export function solveByMrrr<Args extends Outputs & { isuppz: Int32Array }>(
  call: Call<Args>,
  problem: Problem,
  subset: Subset,
  wantsVectors: boolean,
): number {
  if (wantsVectors) call.integers('isuppz', 2 * ('first' in subset ? subset.count : Math.min(1, call.args.n)));
  return solveChosen(call, 'mrrr', problem, subset, wantsVectors, ({ vectors, failed }) => {
    if (!vectors) return 0;
    const isuppz = call.integers('isuppz', 2 * vectors.cols);
    for (let j = 0; j < vectors.cols; j++) isuppz.set(supportOf(vectors.col(j)), 2 * j);
    return failed.length;
  });
}
