// LAPACK's test matrices are small. With the smallest crossovers they must still reach the methods for large ones.
import { join } from 'node:path';
import { load } from './system.js';

/** Functions in lib/, and the routines that must go through them. */
const FAST_PATHS = [
  { file: 'csd/divide', name: 'divideCsd', routines: /^(dor|zun)csd|^[dz]ggsvd3$/ },
  { file: 'gsvd/through-csd', name: 'throughCsd', routines: /^[dz]ggsvd3$/ },
];

export interface Watched {
  name: string;
  calls: number;
}

/** From now on, counts the built package's calls of each function that one of the routines must go through. */
export function watchFastPaths(routines: string[]): Watched[] {
  return FAST_PATHS.filter((path) => routines.some((routine) => path.routines.test(routine))).map(({ file, name }) => {
    const module = load(join(__dirname, '../../dist/cjs/lib', file));
    const [watched, original] = [{ name, calls: 0 }, module[name]];
    module[name] = (...args: unknown[]) => {
      watched.calls++;
      return original(...args);
    };
    return watched;
  });
}
