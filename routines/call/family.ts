// Makes the routines of a family from its signature and its one body.
import { reportError } from '../../lib/core/errors.js';
import { Complex } from '../../lib/core/scalars.js';
import { arrayType } from '../../lib/core/show.js';
import type { Arguments, Member } from './arguments.js';
import { Call } from './call.js';
import { Binding } from './checks.js';
import { describe, members, type Routine } from './signature.js';

type Outcome = number | Complex | void;

/** A function's result, as the caller gets it. */
function returned({ result, single, width }: Routine, outcome: Outcome): number | number[] | void {
  if (result === undefined) return undefined;
  if (result === 'i' || result === 'd') return outcome as number;
  const { re, im } = typeof outcome === 'number' ? new Complex(outcome) : (outcome as Complex);
  const round = single ? Math.fround : Number;
  return result === 'x' && width === 2 ? [round(re), round(im)] : round(re);
}

function invoke<Args extends object>(binding: Binding, values: unknown[], body: (call: Call<Args>) => Outcome) {
  const call = new Call<Args>(binding, values);
  const info = binding.infoAt < 0 ? undefined : (values[binding.infoAt] as Int32Array);
  try {
    const outcome = body(call);
    call.finish();
    return binding.infoAt < 0 ? returned(binding.routine, outcome) : (info![0] = (outcome as number) ?? 0);
  } catch (error) {
    // Any other error, also a refusal that a selection function met, is not this routine's.
    const { refused } = call;
    if (!refused || error !== refused) throw error;
    if (arrayType(info) === 'Int32Array') info![0] = refused.info;
    reportError(refused);
    if (binding.infoAt >= 0) return refused.info;
    return returned(binding.routine, binding.routine.result === 'i' ? 0 : NaN);
  }
}

/**
 * The routines `names`, in that order. `signature.ts` has the notation. The body returns `info`, or the result of a
 * function. A signature is parsed at a routine's first call, which keeps loading quick.
 */
export function family<const Signature extends string>(
  names: string,
  signature: Signature,
  body: (call: Call<Arguments<Signature>>) => Outcome,
): Member<Signature>[] {
  return members(names, signature, (name) => {
    let binding: Binding | undefined;
    return (...values: unknown[]) => invoke((binding ??= new Binding(describe(name, signature))), values, body);
  }) as Member<Signature>[];
}
