// A user's project, with the packed package installed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export { load } from '../fortran/system.js';

export const ROOT = join(__dirname, '../..');

/** Returns all that a command prints, and throws with that if it fails. */
export function execute(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 400_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout + stderr;
}

/** An empty project in a temporary directory, which the caller removes. */
export function newProject(): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'lapack-ts-user-')));
  writeFileSync(join(project, 'package.json'), '{ "name": "user", "private": true }');
  return project;
}

/** Packs the tree as it is built, and returns the tarball's path. */
export function pack(folder: string): string {
  return join(
    folder,
    execute(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim(),
  );
}

/** A new project with the tarball installed, which must go without a warning about the package. */
export function installPacked(): string {
  const project = newProject();
  const printed = execute(project, 'npm', 'install', '--offline', '--no-audit', '--no-fund', pack(project));
  if (/warn.*lapack-ts/.test(printed)) throw new Error(`npm warns of the tarball:\n${printed}`);
  return project;
}
