// The two ways in which the drivers find all the values of a problem.
import { solveReduced, type TridiagonalSolver } from '../../lib/symmetric/eigen.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import { divideTridiagonal, tridiagonalDivideScratch } from '../../lib/symmetric/tridiagonal-divide.js';
import type { Floats } from '../call/arguments.js';
import type { Argument, Call } from '../call/call.js';
import type { Problem } from './problems.js';

function solveAll<Args extends object>(
  call: Call<Args>,
  solver: TridiagonalSolver,
  solverScratch: number,
  problem: Problem,
  values: Float64Array,
  vectors?: Argument,
): number {
  const n = values.length;
  const forVectors = vectors ? (solverScratch + (call.width - 1) * n * n) / call.width : 0;
  return call.run(problem.scratch + forVectors, (ws) => {
    const reduced = problem.reduce(ws);
    return typeof reduced === 'number' ? reduced : solveReduced(ws, solver, reduced, values, vectors?.view);
  });
}

export const solveByQr = <Args extends object>(
  call: Call<Args>,
  problem: Problem,
  values: Float64Array,
  vectors?: Argument,
): number => solveAll(call, tridiagonalQr, 0, problem, values, vectors);

export const solveByDividing = <Args extends object>(
  call: Call<Args>,
  problem: Problem,
  values: Float64Array,
  vectors?: Argument,
): number => solveAll(call, divideTridiagonal, tridiagonalDivideScratch(values.length), problem, values, vectors);

/** The argument `z`, if vectors are wanted. */
export const vectorsIf = <Args extends { n: number; z: Floats }>(
  call: Call<Args>,
  wanted: boolean,
): Argument | undefined => (wanted ? call.matrix('z', call.args.n, call.args.n, 'write') : undefined);
