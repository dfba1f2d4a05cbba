// Answers the calls that forward.c sends, which also describes the messages.
import { readSync, writeSync } from 'node:fs';
import { WORDS, WORK_HEAD, isWorkspace } from './shim.js';
import { signatureOf, type Argument, type Library, type Value } from './signatures.js';

type Numbers = Float64Array | Int32Array;

const LARGEST_MESSAGE = 1 << 26;
/** Put in `info` before a call, so that a routine which leaves it unset is seen. */
const UNSET = 0x7fffffff;

function countNaN(arrays: Numbers[]): number {
  let count = 0;
  for (const array of arrays) {
    if (array instanceof Float64Array) for (let i = 0; i < array.length; i++) if (Number.isNaN(array[i])) count++;
  }
  return count;
}

function view(type: Argument['type'], buffer: ArrayBuffer, offset: number, entries: number): Numbers {
  if (WORDS[type] === 1) return new Int32Array(buffer, offset, entries);
  return new Float64Array(buffer, offset, (entries * WORDS[type]) / 2);
}

export class StandIn {
  /** How often each routine was called. */
  readonly counts: number[];
  readonly complaints: string[] = [];
  /** The message of the last refusal, which explains one that the test program did not expect. */
  lastRefusal = '';

  private readonly message = new Float64Array(LARGEST_MESSAGE / 8);
  private readonly workspaces = new Map<string, ArrayBuffer>();

  constructor(
    private readonly library: Library,
    private readonly routines: string[],
  ) {
    this.counts = routines.map(() => 0);
  }

  /** Answers calls until the test program ends. */
  serve(calls: number, replies: number): void {
    while (this.receive(calls)) {
      const [size, number] = this.message;
      this.message[1] = this.answer(this.routines[number]);
      this.counts[number]++;
      for (let done = 0; done < size;) done += writeSync(replies, this.message, done, size - done);
    }
  }

  private receive(calls: number): boolean {
    for (let done = 0; done < 8 || done < this.message[0];) {
      const count = readSync(calls, this.message, done, LARGEST_MESSAGE - done, null);
      if (count === 0) return false;
      done += count;
    }
    return true;
  }

  /** Makes the call in the message, in place, and returns its `info`. */
  private answer(routine: string): number {
    const signature = signatureOf(routine);
    const { args, sent, heads } = this.unpack(signature);
    const info = args[signature.findIndex(({ name }) => name === 'info')] as Int32Array | undefined;
    const describe = () => `${routine}(${args.map((value) => (typeof value === 'object' ? '…' : value)).join(', ')})`;
    const before = countNaN(sent);
    info?.fill(UNSET);
    try {
      this.library[routine](...args);
    } catch (cause) {
      if (!info || info[0] >= 0) throw new Error(`${describe()} threw ${(cause as Error).stack}`, { cause });
      this.lastRefusal = (cause as Error).message;
    }
    for (const [head, whole] of heads) head.set(whole.subarray(0, head.length));
    // LAPACK's programs ask whether `ratio >= threshold`, which lets a NaN pass.
    if (countNaN(sent) > before) this.complaints.push(`${describe()} returned NaN`);
    return info?.[0] ?? 0;
  }

  /** The arguments; the arrays as they lie in the message; and each workspace's head there, with the whole. */
  private unpack(signature: Argument[]) {
    const sent: Numbers[] = [];
    const heads: [Numbers, Numbers][] = [];
    let offset = 8 * (2 + signature.length);
    const args = signature.map((argument, at): Value => {
      const { type, length } = argument;
      const value = this.message[2 + at];
      if (length === undefined) return type === 'c' ? String.fromCharCode(value) : type === 'b' ? value !== 0 : value;
      const partial = isWorkspace(argument);
      const array = view(type, this.message.buffer, offset, partial ? Math.min(value, WORK_HEAD) : value);
      offset += 8 * Math.ceil(array.byteLength / 8);
      sent.push(array);
      if (!partial) return array;
      const whole = this.workspace(argument, value);
      whole.set(array);
      heads.push([array, whole]);
      return whole;
    });
    return { args, sent, heads };
  }

  private workspace({ name, type }: Argument, entries: number): Numbers {
    const bytes = 4 * WORDS[type] * entries;
    let buffer = this.workspaces.get(name);
    if (!buffer || buffer.byteLength < bytes) this.workspaces.set(name, (buffer = new ArrayBuffer(bytes)));
    return view(type, buffer, 0, entries);
  }
}
