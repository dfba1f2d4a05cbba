// Runs a Fortran test program inside this process, with the package in place of the named routines. The package works
// on the program's own arrays. conformance.ts starts it, and reads the counts from descriptor 3.
//
//   host.ts SETTINGS PROGRAM FOLDER ROUTINE…
import { readFileSync, writeFileSync, writeSync } from 'node:fs';
import { constants } from 'node:os';
import { basename, join } from 'node:path';
import type { Routine as Description } from '../../routines/call/signature.js';
import { type Argument, arrayOf, descriptionOf, isLetter, resultLetter, type Value } from './signatures.js';
import { compileAddon, installed, load, loadPackage } from './system.js';

export interface Counts {
  calls: Record<string, number>;
  /** Norms that were NaN. */
  nans: number;
  /** The last few, which explain one that the program did not expect. */
  refusals: string[];
}

interface Addon {
  load(path: string, main: number): number;
  resume(): void;
  memory(address: number, bytes: number): ArrayBuffer;
  choose(address: number, ...values: number[]): boolean;
}

/** Places in host.c's `call`. */
const [ROUTINE, REFUSED, RESULT, NANS, ARGUMENT, SPARE] = [0, 1, 2, 4, 5, 49];
const C_TYPES: Record<string, string> = {
  s: 'float',
  d: 'double',
  c: 'float _Complex',
  z: 'double _Complex',
  i: 'int',
};
const GIB = 2 ** 30;
/** Put in `info` before a call, so that a routine which leaves it unset is seen. */
const UNSET = 0x7fffffff;

const [settings, program, folder, ...names] = process.argv.slice(2);
const routines = names.map(descriptionOf);

function stub(routine: Description, id: number): string {
  const list = routine.parameters.map((_, at) => `a${at}`);
  const letter = resultLetter(routine);
  const value =
    letter === 'c' || letter === 'z' ? '__builtin_complex(call.result[0], call.result[1])' : 'call.result[0]';
  return `${letter ? C_TYPES[letter] : 'void'} ${routine.name}_(${list.map((name) => `void *${name}`)}) {
    forward(${id}, "${routine.name.toUpperCase().padEnd(6)}", ${list.length}, (void *[]){${list}});
    ${letter ? `return ${value};` : ''}
  }`;
}

function loadAddon(): Addon {
  const norms = [...'sdcz'].flatMap((x) => ['ge', 'sy', 'he', 'sp', 'hp', 'tr'].map((kind) => `${x}lan${kind}`));
  const watches = [...norms, 'sasum', 'dasum', 'scasum', 'dzasum']
    .filter((name) => !names.includes(name))
    .map((name) => `WATCH(${'sc'.includes(name[0]) ? 'float' : 'double'}, ${name}_)`);
  const source = [readFileSync(join(__dirname, 'host.c'), 'utf8'), ...watches, ...routines.map(stub)].join('\n');
  const module = { exports: {} };
  process.dlopen(module, compileAddon(source), constants.dlopen.RTLD_NOW | constants.dlopen.RTLD_GLOBAL);
  return module.exports as Addon;
}

/** The loader takes a program as a library once its PIE flag is cleared. Its entry code holds the address of `main`. */
function loadProgram(): number {
  const image = readFileSync(program);
  const flags = image.indexOf(Buffer.from('fbffff6f00000000', 'hex'));
  image[flags + 11] &= ~8;
  const lea = image.indexOf(Buffer.from('488d3d', 'hex'), Number(image.readBigUInt64LE(24)));
  const copy = join(folder, basename(program));
  writeFileSync(copy, image);
  return addon.load(copy, lea + 7 + image.readInt32LE(lea + 3));
}

const windows = new Map<number, ArrayBuffer>();

/** Fortran tells no array's length, so a view is far longer than any. */
function view<T>(
  Type: new (buffer: ArrayBuffer, at: number, length: number) => T,
  address: number,
  length = 2 ** 25,
): T {
  const start = Math.max(4096, Math.floor(address / GIB) * GIB);
  if (!windows.has(start)) windows.set(start, addon.memory(start, 1.5 * GIB));
  return new Type(windows.get(start)!, address - start, length);
}

function selector({ single, width }: Description, address: number): (...parts: number[]) => boolean {
  const spare = callAddress + 8 * SPARE;
  const step = (single ? 4 : 8) * width;
  return (...parts) => {
    (single ? view(Float32Array, spare, 4) : view(Float64Array, spare, 4)).set(parts);
    return addon.choose(address, spare, spare + step, spare + 2 * step);
  };
}

/** Makes the package's argument from Fortran's address. */
function reader(routine: Description, argument: Argument): (address: number) => Value {
  const { type, shape } = argument;
  const Type = arrayOf(routine, argument) as typeof Float64Array;
  const letterAt = (address: number) => String.fromCharCode(view(Uint8Array, address, 1)[0]);
  if (type === 'f') return (address) => selector(routine, address);
  if (isLetter(argument)) return shape ? (address) => [letterAt(address)] : letterAt;
  if (shape === '[]') return (address) => view(Type, address);
  if (shape || type === 'x') return (address) => view(Type, address, type === 'x' ? 2 : 1);
  return type === 'b' ? (address) => view(Type, address, 1)[0] !== 0 : (address) => view(Type, address, 1)[0];
}

function server(routine: Description): () => void {
  const readers = routine.parameters.map((argument) => reader(routine, argument));
  const info = routine.parameters.findIndex(({ name }) => name === 'info');
  const written = routine.parameters.findIndex((argument) => argument.shape && isLetter(argument));
  return () => {
    const args = readers.map((read, at) => read(call[ARGUMENT + at]));
    if (info >= 0) (args[info] as Int32Array)[0] = UNSET;
    call[REFUSED] = 0;
    const result = library[routine.name](...args) as number | number[];
    if (routine.result) call.set(typeof result === 'number' ? [result] : result, RESULT);
    if (written >= 0) view(Uint8Array, call[ARGUMENT + written], 1)[0] = (args[written] as string[])[0].charCodeAt(0);
  };
}

const library = loadPackage();
const { blas, ...rest } = JSON.parse(settings);
library.configure(rest);
if (blas) {
  const { library: found, reason } = load('lapack-ts/native').useBlas(installed('openblas-pthread/libopenblas.so.0'));
  if (!found) throw new Error(`there is no native BLAS: ${reason}`);
}
const addon = loadAddon();
process.chdir(folder);
const callAddress = loadProgram();
const call = view(Float64Array, callAddress, SPARE);
const servers = routines.map(server);
const calls: Counts['calls'] = {};
const refusals = new Set<string>();
library.setXerbla((_routine, position, error) => {
  call[REFUSED] = position;
  refusals.add(error.message);
});
for (addon.resume(); call[ROUTINE] >= 0; addon.resume()) {
  const name = names[call[ROUTINE]];
  calls[name] = (calls[name] ?? 0) + 1;
  servers[call[ROUTINE]]();
}
writeSync(3, JSON.stringify({ calls, nans: call[NANS], refusals: [...refusals].slice(-5) } satisfies Counts));
