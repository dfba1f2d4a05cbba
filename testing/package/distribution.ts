// Checks the package as npm hands it out: its shape, and an install from a git URL, which has to build it.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../fortran/system.js';
import { execute, newProject, pack, ROOT } from './install.js';

const USE = "require('lapack-ts/easy').solve([[2]], [6])[0] + require('lapack-ts/dlasv2').dlasv2.name";

function checkShape(project: string): void {
  const tarball = pack(project);
  execute(ROOT, 'node_modules/.bin/publint', '--strict', tarball);
  const entries = ['.', 'easy', 'async', 'native', 'mpi', 'dgesv'];
  execute(ROOT, 'node_modules/.bin/attw', tarball, '--entrypoints', ...entries);
  console.log('ok  publint and arethetypeswrong find no fault');
}

/** The repository is a new one, which holds the tree as it stands. */
function checkGitInstall(project: string): void {
  const repository = join(project, 'source.git');
  const author = ['-c', 'user.name=lapack-ts', '-c', 'user.email=lapack-ts@example.invalid'];
  const git = (...args: string[]) =>
    execute(ROOT, 'git', '--git-dir', repository, '--work-tree', ROOT, ...author, ...args);
  execute(project, 'git', 'init', '--bare', repository);
  git('add', '--all');
  git('commit', '--message', 'The tree');
  execute(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `git+file://${repository}`);
  assert.equal(execute(project, process.execPath, '-p', USE).trim(), '3dlasv2');
  console.log('ok  an install from a git URL works');
}

runCommand(() => {
  const project = newProject();
  try {
    checkShape(project);
    checkGitInstall(project);
    return true;
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
});
