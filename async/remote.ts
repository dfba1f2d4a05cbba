// Makes the call that runs its namesake of the easy layer in the worker.
import { countArguments } from '../easy/base/arguments.js';
import { configure } from '../lib/kernels/configure.js';
import { show } from '../lib/core/show.js';
import type { Control } from './control.js';
import { forget, submit } from './jobs.js';
import type { Request } from './messages.js';
import { Snapshot } from './snapshot.js';

/** The build publishes exact types, from those of the easy layer. */
export type Remote = (...args: unknown[]) => Promise<unknown>;

/** Takes `signal` and `onProgress` out of the options, which go if nothing is left of them. */
function separate(caller: string, given: unknown[]): [args: unknown[], control: Control] {
  const args = given.slice(0, countArguments(given));
  const last = args.at(-1);
  const isPlain =
    typeof last === 'object' && last !== null && !Object.getPrototypeOf(Object.getPrototypeOf(last) ?? last);
  if (!isPlain || args.length === 1) return [args, {}];
  const { signal, onProgress, ...rest } = last as Control;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError(`${caller}: signal is ${show(signal)}, but must be an AbortSignal`);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`${caller}: onProgress is ${show(onProgress)}, but must be a function`);
  }
  return [args.slice(0, -1).concat(Object.keys(rest).length > 0 ? [rest] : []), { signal, onProgress }];
}

function send(caller: string, given: unknown[], complete: (args: unknown[]) => Partial<Request>): Promise<unknown> {
  const [args, control] = separate(caller, given);
  if (control.signal?.aborted) throw control.signal.reason;
  const snapshot = new Snapshot(caller, args);
  const common = { name: caller, settings: configure(), wantsProgress: !!control.onProgress, answers: new Map() };
  return submit({ ...control, snapshot, request: { ...common, args: snapshot.args, ...complete(snapshot.args) } });
}

/* @__NO_SIDE_EFFECTS__ */
export function remote(name: string): Remote {
  return { [name]: async (...given: unknown[]) => send(name, given, () => ({})) }[name];
}

let factorizations = 0;
let unreachable: FinalizationRegistry<number> | undefined;

/** The factors stay in the worker. The matrix is kept here, to make them again if an abort has ended that worker. */
export async function factor(...given: unknown[]): Promise<unknown> {
  const factorization = factorizations++;
  let args: unknown[];
  const made = await send('factor', given, (copies) => ((args = copies), { factorization }));
  const solve: Remote = async (...rightSides) =>
    send('solve', rightSides, (copies) => ({ name: 'factor', args, factorization, solve: copies }));
  (unreachable ??= new FinalizationRegistry(forget)).register(solve, factorization);
  return { ...(made as object), solve };
}
