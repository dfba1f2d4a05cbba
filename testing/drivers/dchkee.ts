// Runs the drivers that an input file asks for.
import type { Iseed } from '../matgen/dlarnd.js';
import { dchkbd } from './dchkbd.js';
import { dckcsd } from './dckcsd.js';
import { dckgsv } from './dckgsv.js';
import { ddrvbd } from './ddrvbd.js';
import { derrbd, derred, derrgg } from './error-exits.js';
import type { Input } from './input.js';
import type { Subject } from './subject.js';
import type { Setup, Tally } from './tally.js';

export interface Group {
  /** As in LAPACK's summaries: `CSD routines`, `ZBD drivers`. */
  name: string;
  kind: 'ratios' | 'error exits';
  tally: Tally;
}

function* errorExits(subject: Subject, { path, test }: Input, prefix: string): Generator<Group> {
  const kind = 'error exits';
  if (test.routines)
    yield { name: `${prefix} routines`, kind, tally: path === 'SVD' ? derrbd(subject) : derrgg(subject, path) };
  if (test.drivers) yield { name: `${prefix} drivers`, kind, tally: derred(subject) };
}

function* ratios(setup: () => Setup, { path, sizes, nrhs, test }: Input, prefix: string): Generator<Group> {
  const group = (name: string, tally: Tally): Group => ({ name: `${prefix} ${name}`, kind: 'ratios', tally });
  if (path === 'CSD') yield group('routines', dckcsd(setup(), sizes));
  if (path === 'GSV') yield group('routines', dckgsv(setup(), sizes));
  for (const count of nrhs) {
    const shared = setup();
    if (test.routines) yield group(`routines with NRHS = ${count}`, dchkbd(shared, sizes, count));
    if (test.drivers) yield group('drivers', ddrvbd(shared, sizes));
  }
}

/** Yields each group of tests as it ends. */
export function* dchkee(subject: Subject, input: Input): Generator<Group> {
  const { path, threshold, reseed } = input;
  const prefix = path === 'SVD' ? subject.nameOf('dbd').toUpperCase() : path;
  const running: Iseed = [...input.iseed];
  if (input.test.errorExits) yield* errorExits(subject, input, prefix);
  for (const types of input.requests) {
    yield* ratios(() => ({ subject, threshold, types, iseed: reseed ? [...input.iseed] : running }), input, prefix);
  }
}
