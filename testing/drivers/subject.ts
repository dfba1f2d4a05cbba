// The library under test, in one precision. Drivers name the real routine, and get its twin if the data is complex.
import type * as Package from '../../index.js';
import { invoke, type Call, type Named } from '../fortran/call.js';
import type { Library } from '../fortran/signatures.js';
import type { Width } from '../matgen/dense.js';

export type TestedLibrary = Library & Pick<typeof Package, 'setXerbla'>;

export class Subject {
  constructor(
    readonly library: TestedLibrary,
    readonly width: Width,
  ) {}

  nameOf(real: string): string {
    return this.width === 1 ? real : real.replace(/^dor/, 'zun').replace(/^d/, 'z');
  }

  /** Those of the routines that the library lacks. */
  missing(routines: string[]): string[] {
    return routines.map((real) => this.nameOf(real)).filter((name) => typeof this.library[name] !== 'function');
  }

  /** Calls a routine by argument name; throws unless its `info` is 0. */
  call(real: string, given: Named): Call {
    const name = this.nameOf(real);
    const call = invoke(this.library, name, { ...given, info: Int32Array.of(-999) });
    if (call.ints.info[0] !== 0) throw new Error(`${name} returned info = ${call.ints.info[0]}`);
    return call;
  }
}
