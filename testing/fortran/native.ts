// Fortran LAPACK on OpenBLAS, called with the same arguments as the package: an oracle and a baseline for speed.
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { signatures, type Argument, type Library, type Routine, type Value } from './signatures.js';
import { compile, installed, load } from './system.js';

type Reference = Uint8Array | Int32Array | Float64Array;
type Caller = (symbol: string, args: Reference[]) => void;

/** Stands for an empty array, whose address may be null. */
const UNUSED = new Float64Array(2);

function connect(): Caller {
  const library = installed('openblas-pthread/libopenblas.so.0');
  const headers = join(realpathSync(process.execPath), '../../include/node');
  const addon = load(compile(readFileSync(join(__dirname, 'native.c'), 'utf8'), '.node', ['-I', headers]));
  process.env.OPENBLAS_NUM_THREADS = '1';
  delete process.env.OPENBLAS_CORETYPE; // so that OpenBLAS picks the best kernels for this processor
  return (symbol, args) => addon(library, symbol, args);
}

let caller: Caller | undefined;
const callFortran: Caller = (symbol, args) => (caller ??= connect())(symbol, args);

/** A scalar's cell is made once, so that the bridge adds little to the time of a small call. */
function passer({ type, length }: Argument): (value: Value) => Reference {
  if (length !== undefined) return (array) => ((array as Reference).length > 0 ? (array as Reference) : UNUSED);
  const cell = type === 'c' ? new Uint8Array(1) : type === 'd' ? new Float64Array(1) : new Int32Array(1);
  return (value) => {
    cell[0] = typeof value === 'string' ? value.charCodeAt(0) : Number(value);
    return cell;
  };
}

function bind(name: string, signature: Argument[]): Routine {
  const [symbol, passers] = [`${name}_`, signature.map(passer)];
  const info = signature.findIndex((argument) => argument.name === 'info');
  return (...args) => {
    const references = passers.map((pass, at) => pass(args[at]));
    callFortran(symbol, references);
    return references[info]?.[0];
  };
}

/** Every routine that has a signature. OpenBLAS is loaded at the first call, and starts on one thread. */
export const fortran: Library = Object.fromEntries(
  Object.entries(signatures).map(([name, signature]) => [name, bind(name, signature)]),
);

export function setFortranThreads(count: number): void {
  callFortran('openblas_set_num_threads_', [Int32Array.of(count)]);
}
