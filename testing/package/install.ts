// A user's project, with the packed package installed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

/** Returns what a command prints, and throws with all of that if it fails. */
export function execute(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 100_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/** Packs the tree as it is built, and installs it in a new temporary directory, which the caller removes. */
export function installPacked(): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'lapack-ts-user-')));
  writeFileSync(join(project, 'package.json'), '{ "name": "user", "private": true }');
  const tarball = execute(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', project).trim();
  execute(project, 'npm', 'install', '--offline', '--no-audit', '--no-fund', `./${tarball}`);
  return project;
}
