// Sets the relative error of each computed value beside Fortran's, on graded, scaled, rank-deficient and whole-number
// input. A small residual says nothing about the small values, so LAPACK's own test programs cannot see these errors.
//
//   tsx testing/comparison/main.ts [STUDY…] [--seed 1]
import { parseArgs } from 'node:util';
import { fortran } from '../fortran/native.js';
import { loadPackage } from '../fortran/system.js';
import { gsvd } from './gsvd.js';
import { nonsymmetric } from './nonsymmetric.js';
import { svd } from './svd.js';
import { symmetric } from './symmetric.js';
import { systems } from './systems.js';
import { excess, shaken, type Study } from './trial.js';

const STUDIES: Record<string, Study> = { gsvd, symmetric, svd, nonsymmetric, systems };

/**
 * The misses that a study may have. Some inputs are of doubtful rank, or beyond both libraries' guarantees. Either may
 * win there, and OpenBLAS rounds differently on each processor. A fault of a kind shows as many more.
 */
const ALLOWED: Record<string, number> = { gsvd: 2, symmetric: 40, svd: 8, nonsymmetric: 20, systems: 12 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' } },
});
const unknown = positionals.find((name) => !(name in STUDIES));
if (unknown) throw new Error(`there is no study ${unknown}, only ${Object.keys(STUDIES).join(', ')}`);

const lapack = loadPackage();
const worst = (errors: number[]): string => Math.max(0, ...errors).toExponential(0);

for (const name of positionals.length > 0 ? positionals : Object.keys(STUDIES)) {
  const tally = { trials: 0, misses: 0, better: 0, lucky: 0 };
  for (const width of [1, 2] as const) {
    for (const { driver, input, errors } of STUDIES[name](width, 1000 * Number(values.seed) + width)) {
      const [ours, theirs] = [errors(lapack), errors(fortran)];
      tally.trials++;
      if (excess(theirs, ours) > 1) tally.better++;
      if (excess(ours, theirs) <= 1) continue;
      const again = [1, 2, 3, 4].map((seed) => errors(shaken(fortran, seed)));
      const kept = theirs.map((error, i) => Math.max(error, ...again.map((list) => list[i])));
      const ratio = excess(ours, kept);
      if (ratio <= 1) {
        tally.lucky++;
        continue;
      }
      tally.misses++;
      const figures = `${ratio.toPrecision(2)} times too large; at worst ${worst(ours)}, Fortran ${worst(theirs)}`;
      console.log(`MISS ${driver}, ${width === 1 ? 'real' : 'complex'}, ${input}: ${figures}`);
    }
  }
  console.log(
    `${name}: ${tally.trials} trials, ${tally.misses} missed, and ${tally.lucky} more where Fortran is right by chance; by the same rule Fortran misses ${tally.better}`,
  );
  if (tally.misses > ALLOWED[name]) process.exitCode = 1;
}
