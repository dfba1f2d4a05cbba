// One rank of the tests. It makes every input whole, gives its own columns, and writes what it gets to a file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, lastRun, startThreads } from '../../index.js';
import { limits } from '../../mpi/communicator.js';
import { connect } from '../../mpi/index.js';
import { useBlas } from '../../native/index.js';
import { block, type Dense } from '../matgen/dense.js';
import { toEasy } from '../support/easy.js';
import { CASES } from './cases.js';

async function main(folder: string): Promise<void> {
  const world = connect();
  const results: Record<string, unknown> = {};
  const attempt = (name: string, call: () => object) => {
    try {
      results[name] = { ...call(), ran: lastRun() };
    } catch (error) {
      results[name] = { error: String(error) };
    }
  };
  const last = world.rank === world.size - 1;
  attempt('NaN', () => world.svd([[1], [2], [last ? NaN : 3], [4], [5]]));
  attempt('rows', () => world.svd(Array.from({ length: last ? 6 : 5 }, () => [1])));
  attempt('wide', () => world.svd([[1, 2]]));
  attempt('calls', () => (last ? world.gsvd([[1]], [[1]]) : world.svd([[1]])));
  attempt('singular', () =>
    world.gsvd(
      world.rank
        ? []
        : [
            [1, 0],
            [0, 1],
          ],
      world.rank
        ? []
        : [
            [1, 2],
            [2, 4],
          ],
    ),
  );
  for (const [name, { a, b, setting }] of Object.entries(CASES)) {
    configure({ crossovers: setting === 'small blocks' ? 'smallest' : 'tuned' });
    limits.message = setting === 'split' ? 37 : 2 ** 27;
    if (setting === 'threads') await startThreads(2);
    if (setting === 'BLAS') useBlas();
    // Uneven shares, of which rank 1's is empty.
    const edge = (rank: number) => Math.round(a.cols * ((rank === 2 && world.size > 2 ? 1 : rank) / world.size) ** 2);
    const share = (x: Dense) => toEasy(block(x, 0, edge(world.rank), x.rows, edge(world.rank + 1) - edge(world.rank)));
    attempt(name, () => ({ ...(b ? world.gsvd(share(a), share(b)) : world.svd(share(a))), given: share(a).cols }));
    await startThreads(1);
  }
  writeFileSync(join(folder, `${world.rank}.json`), JSON.stringify(results));
  world.close();
}

void main(process.argv[2]);
