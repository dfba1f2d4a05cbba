// The worker's program. The build bundles it into the text of program.ts.
import * as easy from '../easy/index.js';
import { progress } from '../lib/core/progress.js';
import { configure } from '../lib/kernels/configure.js';
import { FUNCTION, mapLeaves, type Reply, type Request } from './messages.js';
import { meter } from './share.js';

declare const port: {
  onmessage: (event: { data: Request | { forget: number } }) => void;
  postMessage(reply: Reply, transfer?: ArrayBuffer[]): void;
};

type Call = (...args: unknown[]) => unknown;

const factorizations = new Map<number, { rcond: number; solve: Call }>();

function compute({ name, factorization, solve }: Request, args: unknown[]): unknown {
  const call = (easy as unknown as Record<string, Call>)[name];
  if (factorization === undefined) return call(...args);
  if (!factorizations.has(factorization)) factorizations.set(factorization, call(...args) as never);
  const held = factorizations.get(factorization)!;
  return solve ? held.solve(...solve) : { rcond: held.rcond };
}

/**
 * A worker cannot wait for the caller's thread without shared memory. So a function's unknown answers are taken as false
 * and then asked for, and the call is made again, which repeats it to the bit.
 */
function answer(request: Request): Reply {
  const { name, settings, wantsProgress, answers } = request;
  const questions: unknown[][] = [];
  const ask: Call = (...parts) =>
    answers.has(String(parts)) ? answers.get(String(parts)) : (questions.push(parts), false);
  const args = mapLeaves(request.args, (value) => (value === FUNCTION ? ask : value)) as unknown[];
  configure({ fma: false, ...settings });
  progress.listener = wantsProgress ? meter(name, args, (share) => port.postMessage({ share })) : undefined;
  try {
    const result = compute(request, args);
    return questions.length > 0 ? { questions } : { result };
  } catch (error) {
    return { error: { name: (error as Error).name, message: (error as Error).message } };
  }
}

port.onmessage = ({ data }) => {
  if ('forget' in data) return void factorizations.delete(data.forget);
  const reply = answer(data);
  const buffers = new Set<ArrayBuffer>();
  mapLeaves(reply, (value) => (ArrayBuffer.isView(value) && buffers.add(value.buffer as ArrayBuffer), value));
  port.postMessage(reply, [...buffers]);
};
