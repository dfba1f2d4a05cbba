// The arguments that the GSVD routines have in common.
import type { Pair, Shape } from '../../lib/gsvd/types.js';
import type { Arguments } from '../call/arguments.js';
import type { Argument, Call } from '../call/call.js';

export type PairArgs =
  Arguments<'jobu:UN jobv:VN jobq:QN m n p a:x[] lda b:x[] ldb u:x[] ldu v:x[] ldv q:x[] ldq work:x[]'>;

/** What to do about U, V and Q: write, multiply what is given, or nothing. */
export type Jobs = Record<'u' | 'v' | 'q', 'write' | 'update' | undefined>;

/** In a routine that `updates`, the factor's own letter multiplies a given matrix, and I starts from the identity. */
export function checkJobs<Args extends PairArgs>(call: Call<Args>, updates: boolean = false): Jobs {
  const check = (name: 'jobu' | 'jobv' | 'jobq', own: string): Jobs['u'] => {
    const letter = call.option(name, updates ? `${own}IN` : `${own}N`);
    return letter === 'N' ? undefined : updates && letter === own ? 'update' : 'write';
  };
  return { u: check('jobu', 'U'), v: check('jobv', 'V'), q: check('jobq', 'Q') };
}

export function checkLeading<Args extends PairArgs>(call: Call<Args>, jobs: Jobs): void {
  const { m, n, p } = call.args;
  call.leading('lda', m, 'm');
  call.leading('ldb', p, 'p');
  call.leadingIf(!!jobs.u, 'ldu', m, 'm');
  call.leadingIf(!!jobs.v, 'ldv', p, 'p');
  call.leadingIf(!!jobs.q, 'ldq', n, 'n');
}

/** Declares U, V and Q. The function that it returns gives all the views during the run. */
export function declareFactors<Args extends PairArgs>(
  call: Call<Args>,
  jobs: Jobs,
  a: Argument,
  b: Argument,
): () => Pair {
  const { m, n, p } = call.args;
  const u = jobs.u && call.matrix('u', m, m, jobs.u);
  const v = jobs.v && call.matrix('v', p, p, jobs.v);
  const q = jobs.q && call.matrix('q', n, n, jobs.q);
  return () => ({ a: a.view, b: b.view, u: u?.view, v: v?.view, q: q?.view });
}

export function shapeOf<Args extends PairArgs>({ args, width }: Call<Args>, jobs: Jobs): Shape {
  return { m: args.m, n: args.n, p: args.p, width, wanted: { u: !!jobs.u, v: !!jobs.v, q: !!jobs.q } };
}
