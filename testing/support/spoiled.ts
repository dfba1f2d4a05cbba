import * as lapack from '../../index.js';
import { signatureOf, type Value } from '../fortran/signatures.js';
import { library } from './run.js';

/** The package, with one routine's argument changed after each call that is not a query. */
export function spoiled(routine: string, output: string, spoil: (array: Value) => void): typeof lapack {
  const names = signatureOf(routine).map(({ name }) => name);
  const wrong = (...args: Value[]) => {
    library[routine](...args);
    if (args[names.indexOf('lwork')] !== -1) spoil(args[names.indexOf(output)]);
  };
  return { ...lapack, [routine]: wrong };
}
