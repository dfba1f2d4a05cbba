// Where the system keeps Fortran LAPACK, how the C parts of the bridge are built, and how the package is loaded.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Package from '../../index.js';
import type { Library } from './signatures.js';

const INSTALL =
  'apt-get update && apt-get install -y gcc liblapack3 libblas3 liblapack-test libblas-test libopenblas0-pthread';
const BUILD = join(__dirname, '../../build/fortran');

export const load = createRequire(__filename);

/** The path of a file in the system's library directory, such as `lapack/xeigtstd`. */
export function installed(file: string): string {
  const architectures = existsSync('/usr/lib')
    ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-'))
    : [];
  const path = architectures.map((name) => join('/usr/lib', name, file)).find(existsSync);
  if (!path) throw new Error(`Fortran LAPACK's ${file} is missing. On Debian or Ubuntu: ${INSTALL}`);
  return path;
}

/** Compiles C into a Node addon, once for each distinct source, and returns its path. */
export function compileAddon(source: string): string {
  const path = join(BUILD, `${createHash('sha1').update(source).digest('hex')}.node`);
  if (existsSync(path)) return path;
  mkdirSync(BUILD, { recursive: true });
  const headers = join(realpathSync(process.execPath), '../../include/node');
  const draft = `${path}.${process.pid}`;
  try {
    execFileSync('gcc', ['-O1', '-shared', '-fPIC', '-I', headers, '-xc', '-', '-o', draft], { input: source });
  } catch (cause) {
    const absent = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    throw absent ? new Error(`gcc is missing. On Debian or Ubuntu: ${INSTALL}`, { cause }) : cause;
  }
  renameSync(draft, path);
  return path;
}

/** The built package, loaded by its own name as a user would. */
export function loadPackage(): typeof Package & Library {
  return load('lapack-ts');
}

/** Runs a command's body, and turns an error into one line and a failing exit status. */
export function runCommand(body: () => boolean | Promise<boolean>): void {
  Promise.resolve()
    .then(body)
    .then(
      (passed) => (process.exitCode = passed ? 0 : 1),
      (error: NodeJS.ErrnoException) => {
        console.error(error.constructor === Error || error.code ? error.message : error);
        process.exitCode = 2;
      },
    );
}
