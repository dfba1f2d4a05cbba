// One rank of the benchmark: `rank.mjs svd|blas|scalapack ORDER`. Rank 0 prints the figures as JSON.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { Matrix } from 'lapack-ts/easy';
import { connect } from 'lapack-ts/mpi';
import { useBlas } from 'lapack-ts/native';

const [task, n] = [process.argv[2], Number(process.argv[3])];
const world = connect();

/** Some columns of one random matrix, whichever rank asks. */
function entries(columns) {
  const data = new Float64Array(n * columns.length);
  columns.forEach((j, at) => {
    const bytes = createHash('shake128', { outputLength: 4 * n })
      .update(String(j))
      .digest();
    for (let i = 0; i < n; i++) data[i + at * n] = bytes.readInt32LE(4 * i) / 2 ** 31;
  });
  return data;
}

const all = Array.from({ length: n }, (_, j) => j);

function ours() {
  if (task === 'blas' && !useBlas().library) throw new Error('no native BLAS was found');
  const mine = all.filter((j) => Math.floor((j * world.size) / n) === world.rank);
  const a = new Matrix(n, mine.length, false, entries(mine));
  const start = performance.now();
  const { s, sweeps, bytesSent } = world.svd(a);
  return { seconds: (performance.now() - start) / 1000, largest: s[0], sweeps, bytesSent };
}

/** pdgesvd with both factors, on one row of processes, in blocks of 64. */
function scalapack() {
  const library = createRequire(import.meta.url)('koffi').load('libscalapack-mpich.so.2.2');
  const call = (name, ...args) => {
    const cells = args.map((arg) =>
      typeof arg === 'number' ? Int32Array.of(arg) : typeof arg === 'string' ? Buffer.from(arg) : arg,
    );
    const lengths = args.filter((arg) => typeof arg === 'string').map(() => 1);
    library.func(`${name}_`, 'void', [...cells.map(() => 'void *'), ...lengths.map(() => 'size_t')])(
      ...cells,
      ...lengths,
    );
  };
  const [grid, layout, info] = [1, 9, 1].map((length) => new Int32Array(length));
  call('sl_init', grid, 1, world.size);
  call('descinit', layout, n, n, 64, 64, 0, 0, grid, n, info);
  const a = entries(all.filter((j) => Math.floor(j / 64) % world.size === world.rank));
  const [s, u, vt, query] = [n, a.length, a.length, 1].map((length) => new Float64Array(length));
  const solve = (work, lwork) =>
    call('pdgesvd', 'V', 'V', n, n, a, 1, 1, layout, s, u, 1, 1, layout, vt, 1, 1, layout, work, lwork, info);
  solve(query, -1);
  const start = performance.now();
  solve(new Float64Array(query[0]), query[0]);
  if (info[0] !== 0) throw new Error(`pdgesvd gave info = ${info[0]}`);
  return { seconds: (performance.now() - start) / 1000, largest: s[0] };
}

const figures = task === 'scalapack' ? scalapack() : ours();
if (world.rank === 0) console.log(JSON.stringify({ ...figures, peakBytes: 1024 * process.resourceUsage().maxRSS }));
world.close();
