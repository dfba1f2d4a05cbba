// What passes between the caller's thread and the worker.
import type { Settings } from '../lib/core/settings.js';

export interface Request {
  name: string;
  args: unknown[];
  settings: Settings;
  wantsProgress: boolean;
  /** What the caller's function has said, by `String` of its arguments. */
  answers: Map<string, unknown>;
  /** A factorization stays in the worker under this number. It is made from `args`, if the worker lacks it. */
  factorization?: number;
  /** The arguments of that factorization's `solve`. */
  solve?: unknown[];
}

export type Reply =
  | { share: number }
  /** The call needs to know what the caller's function says to these arguments. */
  | { questions: unknown[][] }
  | { error: { name: string; message: string } }
  | { result: unknown };

/** Stands for a function among the arguments, since none can be posted. */
export const FUNCTION = '\0function';

/** A copy of arrays and plain objects, with `leaf` applied to all else that they hold. */
export function mapLeaves(value: unknown, leaf: (value: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, leaf));
  const mapped = leaf(value);
  if (mapped !== value || typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return mapped;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, leaf)]));
}
