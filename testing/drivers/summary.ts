// Runs an input file in both precisions and on both kernel sets, and prints a summary in LAPACK's manner.
import type * as Package from '../../index.js';
import { dchkee, type Group } from './dchkee.js';
import type { Input } from './input.js';
import { Subject, type TestedLibrary } from './subject.js';

const SETTINGS: Package.Settings[] = [
  { kernels: 'portable', crossovers: 'tuned' },
  { kernels: 'simd', crossovers: 'smallest' },
];
const MOST_FAILURES = 20;

function describeInput({ path, dimensions, sizes, threshold }: Input): string[] {
  const column = (at: number) => sizes.map((size) => String(size[at]).padStart(5)).join('');
  return [
    `Tests of the ${path} routines`,
    ...dimensions.map((name, at) => `   ${name}:${column(at)}`),
    ...(path === 'SVD' ? ['NB, NBMIN and NX are not used: the crossovers below take their place.'] : []),
    `A test passes if its ratio is less than ${threshold}.`,
  ];
}

function describeGroup({ name, kind, tally: { count, failures } }: Group): string[] {
  if (count === 0) return [` ${name}: no ${kind} were tested`];
  if (failures.length === 0) {
    if (kind === 'ratios') return [` All tests for ${name} passed the threshold (${count} tests run)`];
    return [` ${name} passed the tests of the error exits (${count} tests done)`];
  }
  const hidden = failures.length - MOST_FAILURES;
  return [
    ...failures.slice(0, MOST_FAILURES).map((failure) => `   ${failure}`),
    ...(hidden > 0 ? [`   … and ${hidden} more`] : []),
    ` ${name}: ${failures.length} out of ${count} tests ${kind === 'ratios' ? 'failed to pass the threshold' : 'of the error exits failed'}`,
  ];
}

/** Returns whether some test ran and none failed. */
export function summarize(
  library: TestedLibrary & Pick<typeof Package, 'configure'>,
  input: Input,
  print: (line: string) => void,
): boolean {
  const printAll = (lines: string[]) => lines.forEach((line) => print(line));
  const skipped = new Set<string>();
  let [count, failed] = [0, 0];
  printAll(describeInput(input));
  for (const width of [1, 2] as const) {
    for (const settings of SETTINGS) {
      print(`\n${width === 1 ? 'Real' : 'Complex'}, ${settings.kernels} kernels, ${settings.crossovers} crossovers:`);
      library.configure(settings);
      for (const group of dchkee(new Subject(library, width), input)) {
        printAll(describeGroup(group));
        count += group.tally.count;
        failed += group.tally.failures.length;
        for (const part of group.tally.skipped)
          skipped.add(`Skipped in the ${group.name.replace(/ with.*/, '')}: ${part}`);
      }
    }
  }
  printAll(['', ...skipped, `End of tests: ${count - failed} passed, ${failed} failed`]);
  return count > 0 && failed === 0;
}
