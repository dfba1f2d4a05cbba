// The SVD over MPI on this machine: its time beside ScaLAPACK's, its traffic and its memory. It takes several minutes.
import { join } from 'node:path';
import { mpiexec } from '../../testing/cluster/launch.js';

function run(
  ranks: number,
  task: string,
  n: number,
): Record<'seconds' | 'largest' | 'sweeps' | 'bytesSent' | 'peakBytes', number> {
  const { status, stdout, stderr } = mpiexec(
    ranks,
    [process.execPath, join(__dirname, 'rank.mjs'), task, String(n)],
    900,
  );
  if (status !== 0) throw new Error(`${task} on ${ranks} ranks failed:\n${stdout}${stderr}`);
  return JSON.parse(stdout);
}

const N = 2000;
/** Beyond that of a process that has done the same on next to nothing. */
const megabytes = (peakBytes: number, ranks: number) =>
  ((peakBytes - run(ranks, 'svd', 100).peakBytes) / 1e6).toFixed(0);

for (const [ranks, task] of [
  [1, 'svd'],
  [2, 'svd'],
  [2, 'blas'],
  [2, 'scalapack'],
  [4, 'svd'],
] as const) {
  const { seconds, largest, peakBytes } = run(ranks, task, N);
  console.log(
    `${task}, order ${N}, ${ranks} ranks: ${seconds.toFixed(1)} s, ${megabytes(peakBytes, ranks)} MB on rank 0, s[0] = ${largest.toFixed(9)}`,
  );
}

const SMALL = 200;
for (const ranks of [2, 4, 8, 16]) {
  const { sweeps, bytesSent } = run(ranks, 'svd', SMALL);
  console.log(
    `order ${SMALL}, ${ranks} ranks: ${sweeps} sweeps; in each, rank 0 sends ${(bytesSent / sweeps / SMALL ** 2).toFixed(0)}·n² bytes`,
  );
}
