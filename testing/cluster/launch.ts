import { spawnSync } from 'node:child_process';
import { ROOT } from '../package/install.js';

/** Runs a program on some ranks of this machine, on loopback alone, with a time limit. */
export function mpiexec(
  ranks: number,
  program: string[],
  seconds: number = 100,
): { status: number | null; stdout: string; stderr: string } {
  const loopback = ['-launcher', 'fork', '-hosts', '127.0.0.1', '-iface', 'lo'];
  const env = { ...process.env, UCX_TLS: 'self,sm', OPENBLAS_NUM_THREADS: '1' };
  const options = { cwd: ROOT, env, encoding: 'utf8', timeout: 1000 * seconds } as const;
  const { status, stdout, stderr, error } = spawnSync(
    'mpiexec.mpich',
    [...loopback, '-n', String(ranks), ...program],
    options,
  );
  if (error) throw new Error(`mpiexec.mpich did not finish; on Debian, apt-get install mpich (${error.message})`);
  return { status, stdout, stderr };
}
