// The arguments that the CSD routines have in common.
import type { Matrix } from '../../lib/core/matrix.js';
import type { Blocks, CsdFactors } from '../../lib/csd/types.js';
import type { Arguments } from '../call/arguments.js';
import type { Access, Argument, Call } from '../call/call.js';

type Partition = Arguments<'m p q'>;
type BlockArgs = Partition & Arguments<'x11:x[] ldx11 x12:x[] ldx12 x21:x[] ldx21 x22:x[] ldx22'>;

/** The two-by-one routines lack the arguments for V2T. */
export type FactorArgs = Partition &
  Arguments<'jobu1:YN jobu2:YN jobv1t:YN u1:x[] ldu1 u2:x[] ldu2 v1t:x[] ldv1t'> &
  Partial<Arguments<'jobv2t:YN v2t:x[] ldv2t'>>;

const viewOf = (argument: Argument, turned: boolean): Matrix => (turned ? argument.view.t : argument.view);

/** With `narrow`, q must be the least of the four block sizes. */
export function checkPartition<Args extends Partition>(call: Call<Args>, narrow: boolean): void {
  const { m, p, q } = call.args;
  call.sizes('m');
  call.between('p', 0, m, 'm');
  if (narrow) call.between('q', 0, Math.min(p, m - p, m - q), 'min(p, m − p, m − q)');
  else call.between('q', 0, m, 'm');
}

export function checkBlocks<Args extends BlockArgs>(call: Call<Args>, turned: boolean): void {
  const { m, p, q } = call.args;
  call.leading('ldx11', turned ? q : p, turned ? 'q' : 'p');
  call.leading('ldx12', turned ? m - q : p, turned ? 'm − q' : 'p');
  call.leading('ldx21', turned ? q : m - p, turned ? 'q' : 'm − p');
  call.leading('ldx22', turned ? m - q : m - p, turned ? 'm − q' : 'm − p');
}

/** Declares the blocks. The function that it returns gives their views during the run. */
export function declareBlocks<Args extends BlockArgs>(call: Call<Args>, turned: boolean, access: Access): () => Blocks {
  const { m, p, q } = call.args;
  const declare = (name: keyof Blocks, rows: number, cols: number): Argument =>
    turned ? call.matrix(name, cols, rows, access) : call.matrix(name, rows, cols, access);
  const x11 = declare('x11', p, q);
  const x12 = declare('x12', p, m - q);
  const x21 = declare('x21', m - p, q);
  const x22 = declare('x22', m - p, m - q);
  return () => ({
    x11: viewOf(x11, turned),
    x12: viewOf(x12, turned),
    x21: viewOf(x21, turned),
    x22: viewOf(x22, turned),
  });
}

export type Wanted = readonly [u1: boolean, u2: boolean, v1t: boolean, v2t: boolean];

/** `least` is the smallest leading dimension of a wanted factor that is empty. */
export function checkFactors<Args extends FactorArgs>(call: Call<Args>, least: 0 | 1): Wanted {
  const { m, p, q } = call.args;
  const check = (job: keyof FactorArgs, ld: keyof FactorArgs, order: number, formula: string): boolean => {
    const wanted = call.says(job, 'Y');
    if (wanted && least === 1) call.leading(ld, order, formula);
    else call.atLeast(ld, wanted ? order : -Infinity, formula);
    return wanted;
  };
  return [
    check('jobu1', 'ldu1', p, 'p'),
    check('jobu2', 'ldu2', m - p, 'm − p'),
    check('jobv1t', 'ldv1t', q, 'q'),
    call.has('jobv2t') && check('jobv2t', 'ldv2t', m - q, 'm − q'),
  ];
}

/** Declares the wanted factors. The function that it returns gives their views during the run. */
export function declareFactors<Args extends FactorArgs>(
  call: Call<Args>,
  wanted: Wanted,
  turned: boolean,
  access: Access,
): () => CsdFactors {
  const { m, p, q } = call.args;
  const declare = (name: keyof CsdFactors, order: number): Argument => {
    // Only the first q columns of a U, or rows of a Vᴴ, are read for an update.
    const factor = call.matrix(name, order, order, access, null);
    if (access !== 'update') return factor;
    call.finite(name, name.startsWith('u') === turned ? factor.view.block(0, 0, q) : factor.view.columns(0, q));
    return factor;
  };
  const u1 = wanted[0] ? declare('u1', p) : undefined;
  const u2 = wanted[1] ? declare('u2', m - p) : undefined;
  const v1t = wanted[2] ? declare('v1t', q) : undefined;
  const v2t = wanted[3] ? declare('v2t', m - q) : undefined;
  return () => ({
    u1: u1 && viewOf(u1, turned),
    u2: u2 && viewOf(u2, turned),
    v1t: v1t && viewOf(v1t, turned),
    v2t: v2t && viewOf(v2t, turned),
  });
}
