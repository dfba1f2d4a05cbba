// The SVD of a matrix that no rank ever holds: `make cluster-demo`, or `mpiexec -n 3 node examples/cluster.mjs`.
import { connect } from 'lapack-ts/mpi';

const N = 300;
const world = connect();

// Each rank makes its own columns of the lower triangle of ones, whose singular values are known.
const [first, end] = [world.rank, world.rank + 1].map((rank) => Math.floor((N * rank) / world.size));
const columns = Array.from({ length: N }, (_, i) =>
  Array.from({ length: end - first }, (_, j) => Number(i >= first + j)),
);

const { s, sweeps } = world.svd(columns);
const exact = (k) => 1 / (2 * Math.sin((Math.PI * (2 * k + 1)) / (4 * N + 2)));
const error = Math.max(...s.map((value, k) => Math.abs(value / exact(k) - 1)));
if (world.rank === 0)
  console.log(`${world.size} ranks, order ${N}: ${sweeps} sweeps, largest relative error ${error.toExponential(1)}`);
world.close();
if (!(error < 1e-12)) process.exitCode = 1;
