// Checks error exits: a call with one bad argument must name its position, to the error handler and in `info`.
import { arrange, type Named } from '../fortran/call.js';
import { isLetter, signatureOf, type Argument } from '../fortran/signatures.js';
import type { Subject } from './subject.js';
import { Tally } from './tally.js';

export interface Exits {
  routine: string;
  /** The options and dimensions of a valid call, where they are not 2. Every leading dimension is 2. */
  valid?: Named;
  /** Arguments to spoil, one at a time, in the usual way for their kind. */
  spoil: string;
  /** Other faults, as changes to the valid call. The first name in each is the argument to blame. */
  faults?: Named[];
}

const AMPLE_WORK = 100;

function validScalar({ name }: Argument): number {
  return /^l[ri]?work$/.test(name) ? AMPLE_WORK : 2;
}

function spoiledScalar(argument: Argument): string | number {
  const { name } = argument;
  if (isLetter(argument)) return '/';
  return name.startsWith('ld') || name === 'lwork' ? 1 : -1;
}

/** What the routine told the handler, and the `info` that it left. */
function provoke({ library }: Subject, routine: string, valid: Named, fault: Named): string {
  const { floats, ints } = arrange(routine, valid);
  const { args } = arrange(routine, { ...valid, ...floats, ...ints, ...fault });
  const events: string[] = [];
  const previous = library.setXerbla((name, position) => events.push(`xerbla(${name}, ${position})`));
  try {
    library[routine](...args);
    events.push(`info = ${ints.info[0]}`);
  } catch (error) {
    events.push(String(error));
  } finally {
    library.setXerbla(previous);
  }
  return events.join(', ');
}

export function chkxer(subject: Subject, table: Exits[]): Tally {
  const tally = new Tally();
  for (const { routine: real, valid, spoil, faults = [] } of table) {
    const routine = subject.nameOf(real);
    if (subject.missing([real]).length > 0) {
      tally.skip('some error exits', [routine]);
      continue;
    }
    const signature = signatureOf(routine);
    const scalars = signature.filter(({ shape }) => !shape);
    const base = { ...Object.fromEntries(scalars.map((scalar) => [scalar.name, validScalar(scalar)])), ...valid };
    const positionOf = (name: string) => signature.findIndex((argument) => argument.name === name) + 1;
    const usual = spoil.split(' ').map((name) => ({ [name]: spoiledScalar(signature[positionOf(name) - 1]) }));
    for (const fault of [...usual, ...faults]) {
      const position = positionOf(Object.keys(fault)[0]);
      const expected = `xerbla(${routine}, ${position}), info = ${-position}`;
      const found = provoke(subject, routine, base, fault);
      tally.record(found === expected, `${routine} with ${JSON.stringify(fault)} gave ${found}, and not ${expected}`);
    }
  }
  return tally;
}
