// Fortran LAPACK on OpenBLAS, called with the same arguments as the package: an oracle and a baseline for speed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Routine as Description } from '../../routines/call/signature.js';
import { arrayOf, described, isLetter, resultLetter, type Argument, type Library, type Routine } from './signatures.js';
import { compileAddon, installed, load } from './system.js';

interface Addon {
  find(library: string, symbol: string): object;
  call(routine: object, references: unknown[], kind: number, result?: Float64Array): void;
}

let addon: Addon | undefined;

function find(symbol: string): object {
  if (!addon) {
    addon = load(compileAddon(readFileSync(join(__dirname, 'native.c'), 'utf8'))) as Addon;
    process.env.OPENBLAS_NUM_THREADS = '1';
    delete process.env.OPENBLAS_CORETYPE; // so that OpenBLAS picks the best kernels for this processor
    find('dgemm_');
    setFortranThreads(1);
  }
  return addon.find(installed('openblas-pthread/libopenblas.so.0'), symbol);
}

/** Stands for an empty array, whose address may be null. */
const UNUSED = new Float64Array(2);

/** A scalar's cell is made once, so that the bridge adds little to the time of a small call. */
function passer(routine: Description, argument: Argument): (value: never) => unknown {
  const Floats = routine.single ? Float32Array : Float64Array;
  if (argument.type === 'f') {
    const count = (routine.name.slice(1, 3) === 'gg' ? 3 : 2) - (routine.width - 1);
    const bytes = routine.width * Floats.BYTES_PER_ELEMENT;
    return (select: (...parts: number[]) => boolean) => [
      (parts: ArrayBuffer) => select(...new Floats(parts)),
      count,
      bytes,
    ];
  }
  if (isLetter(argument)) {
    const cell = new Uint8Array(1);
    return (letter: string | string[]) => ((cell[0] = letter[0].charCodeAt(0)), cell);
  }
  if (argument.shape) return (array?: Float64Array) => (array?.length ? array : UNUSED);
  const cell = new (arrayOf(routine, argument))(2);
  if (argument.type === 'x') return (pair: number[]) => (([cell[0], cell[1]] = pair), cell);
  return (value: number | boolean) => ((cell[0] = Number(value)), cell);
}

function bind(routine: Description): Routine {
  const { name, parameters } = routine;
  const address = find(`${name}_`);
  const passers = parameters.map((argument) => passer(routine, argument));
  const info = parameters.findIndex((argument) => argument.name === 'info');
  const written = parameters.findIndex((argument) => argument.shape && isLetter(argument));
  const letter = resultLetter(routine);
  const result = new Float64Array(2);
  return (...args) => {
    const references = passers.map((pass, at) => pass(args[at] as never)) as Uint8Array[];
    addon!.call(address, references, letter?.charCodeAt(0) ?? 0, result);
    if (written >= 0) (args[written] as string[])[0] = String.fromCharCode(references[written][0]);
    if (!letter) return references[info]?.[0];
    return 'cz'.includes(letter) ? [...result] : result[0];
  };
}

/** Fortran's routine for each name of the package. OpenBLAS is loaded at the first call, and starts on one thread. */
export const fortran: Library = Object.fromEntries(
  [...described].map(([name, routine]) => {
    let bound: Routine | undefined;
    return [name, (...args) => (bound ??= bind(routine))(...args)];
  }),
);

export function setFortranThreads(count: number): void {
  const routine = find('openblas_set_num_threads_');
  addon!.call(routine, [Int32Array.of(count)], 0);
}
