// `lapack-ts/native`: runs the kernels on a BLAS that the machine already has. It borrows the BLAS alone, never LAPACK.
import { tuning } from '../lib/core/crossovers.js';
import { borrowed } from '../lib/kernels/borrowed.js';
import { firstLine, type Koffi, loadKoffi } from './koffi.js';
import { Library } from './library.js';
import { borrow } from './native-table.js';
import { objection } from './probe.js';

export interface BlasStatus {
  /** The path or file name of the library now in use, if there is one. */
  library?: string;
  /** Why the library that was asked for, or any that was looked for, cannot be used. */
  reason?: string;
}

/** Where OpenBLAS, MKL, BLIS and Accelerate are found. The reference BLAS is left out: it is slower than our kernels. */
const USUAL: Record<string, readonly string[] | undefined> = {
  darwin: ['/System/Library/Frameworks/Accelerate.framework/Accelerate', 'libopenblas.dylib', 'libblis.dylib'],
  win32: ['libopenblas.dll', 'openblas.dll', 'mkl_rt.2.dll', 'mkl_rt.dll', 'libblis.dll'],
};
// prettier-ignore
const ELSEWHERE = [
  'libopenblas.so.0', 'libopenblas.so', 'libmkl_rt.so.2', 'libmkl_rt.so', 'libblis.so.4', 'libblis-mt.so.4', 'libblis.so',
];

/** Libraries stay loaded, since one that is unloaded while its threads run takes the process down. */
const opened = new Map<string, Library>();

/** Puts a library to use, or says why not. */
function adopt(koffi: Koffi, path: string): string | undefined {
  try {
    if (!opened.has(path)) opened.set(path, new Library(koffi, path));
  } catch (error) {
    return `${path} did not load (${firstLine(error)})`;
  }
  const library = opened.get(path)!;
  const fault = objection(library);
  if (fault) return `${path} cannot be used: ${fault}`;
  borrowed.blas = borrow(library);
  tuning.forBlas = true;
  return undefined;
}

/**
 * Runs the large kernels of all later calls on a native BLAS: the shared library at `path`, or else the first of
 * OpenBLAS, MKL, BLIS and Accelerate that the system's loader finds. It needs the package `koffi`. If that fails, the
 * result has a `reason` and no `library`, and all goes on as before. The library decides how many threads it uses.
 */
export function useBlas(path?: string): BlasStatus {
  if (path !== undefined && (typeof path !== 'string' || path === '')) {
    throw new TypeError(`useBlas: the path is ${path === '' ? 'empty' : String(path)}, but must name a shared library`);
  }
  let koffi: Koffi;
  try {
    koffi = loadKoffi();
  } catch (error) {
    return { reason: `the package koffi did not load; npm install koffi (${firstLine(error)})` };
  }
  const candidates = path ? [path] : (USUAL[process.platform] ?? ELSEWHERE);
  const faults: string[] = [];
  for (const library of candidates) {
    const fault = adopt(koffi, library);
    if (!fault) return { library };
    if (path || opened.has(library)) faults.push(fault);
  }
  return { reason: faults.join('; ') || `no BLAS was found: install one of ${candidates.join(', ')}, or give a path` };
}

/** Goes back to the package's own kernels. */
export function stopBlas(): void {
  borrowed.blas = undefined;
  tuning.forBlas = false;
}
