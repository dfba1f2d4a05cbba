// Builds the library that takes over routines' symbols in a Fortran program: forward.c and a stub for each routine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { signatureOf, type Argument } from './signatures.js';
import { compile } from './system.js';

const C_TYPES = { c: 'char', b: 'int', i: 'int', d: 'double', z: 'double' };

/** The 4-byte words in an entry of each type. */
export const WORDS = { c: 1, b: 1, i: 1, d: 2, z: 4 };

/** Only the first entries of a workspace carry results, so only they cross the pipe. */
export const WORK_HEAD = 16;
export const isWorkspace = ({ name, length }: Argument): boolean =>
  /^r?work$/.test(name) || /liwork/.test(length ?? '');

function describe(argument: Argument): string {
  const { name, type, length } = argument;
  if (length === undefined) return `{${name}}`;
  const entries = `max(0, ${length.replaceAll("'", '"')})`;
  const crossing = isWorkspace(argument) ? `min(${WORK_HEAD}, ${entries})` : entries;
  return `{${entries}, ${name}_, ${WORDS[type]} * ${crossing}}`;
}

function stub(routine: string, number: number): string {
  const signature = signatureOf(routine);
  const scalars = signature.filter(({ length }) => length === undefined);
  return `void ${routine}_(${signature.map(({ name }) => `void *${name}_`)}) {
    ${scalars.map(({ name, type }) => `${C_TYPES[type]} ${name} = *(${C_TYPES[type]} *)${name}_;`).join(' ')}
    forward(${number}, "${routine.toUpperCase()}", ${signature.length}, (Argument[]){${signature.map(describe)}});
  }`;
}

export function buildShim(routines: string[]): string {
  const source = [readFileSync(join(__dirname, 'forward.c'), 'utf8'), ...routines.map(stub)].join('\n');
  return compile(source, '.so', ['-fno-strict-aliasing']);
}
