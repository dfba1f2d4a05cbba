// The runs of LAPACK's and the BLAS's test programs, and their input.
import { existsSync, readFileSync } from 'node:fs';
import { described } from './signatures.js';
import { installed } from './system.js';

/** The input files of each group. `?` stands for the precision's letter. After a colon come the paths that are kept. */
const INPUTS = {
  nonsymmetric: ['nep.in', '?ec.in', '?ed.in', '?gg.in', '?gd.in'],
  symmetric: ['sep.in', 'se2.in', '?sb.in', '?sg.in'],
  linear: ['?test.in:GE,GB,GT,EQ', '?test.in:PO,PS,PP,PB,PT', '?test.in:SY,SP,HE,HP', '?test.in:TR,TP,TB'],
  orthogonal: ['?test.in:QR,RQ,LQ,QL,QP,TZ', '?test.in:LS', 'gqr.in', 'glm.in', 'lse.in'],
  svd: ['svd.in', '?bb.in', 'gsv.in'],
  csd: ['csd.in'],
  blas: ['?blat1', '?blat2.in', '?blat3.in'],
};

/** Fortran's drivers on the package's stages, which the programs do not call themselves, or not in every way. */
const STAGES = [
  'csd.in dorbdb dbbcsd',
  'csd.in zunbdb zbbcsd',
  'csd.in sorbdb sbbcsd',
  'csd.in cunbdb cbbcsd',
  ...[...'dzsc'].flatMap((x) => [`gsv.in ${x}ggsvp3 ${x}tgsja`, `gsv.in ${x}lags2`]),
  'gsv.in dlasv2',
  'ded.in dgebal dgebak dgehrd dorghr dhseqr',
  'zed.in zgebal zgebak zgehrd zunghr zhseqr',
  'dgd.in dgghrd dhgeqz',
  'zgd.in zgghrd zhgeqz',
];

export interface Run {
  title: string;
  /** As `lapack/xeigtstd`. */
  program: string;
  input: string;
  /** The routines that the package stands in for. */
  routines: string[];
  /** Those of them that must be called. */
  required: string[];
}

function programFor(input: string, letter: string): string {
  if (input.includes('blat')) return `blas/xblat${input[5]}${letter}`;
  return `lapack/${input.includes('test.in') ? 'xlintst' : 'xeigtst'}${letter}`;
}

/** A run from an input file and the only routines to replace. The first of these gives the precision. */
export function stageRun([input, ...routines]: string[]): Run {
  const unknown = routines.filter((name) => !described.has(name));
  if (unknown.length > 0) throw new Error(`the built package has no ${unknown.join(', ')}`);
  const program = programFor(input, routines[0][0]);
  return { title: ['stages', input, ...routines].join(' '), program, input, routines, required: routines };
}

function wholeRun(group: string, pattern: string, letter: string): Run {
  const input = pattern.replace('?', letter);
  const program = programFor(input, letter);
  // LAPACK's programs check with the BLAS and the auxiliaries, so those stay Fortran's.
  const replaced = (of: string) => (group === 'blas' ? of === 'blas' : of !== 'blas' && of !== 'auxiliary');
  const routines = [...described.values()].filter((routine) => replaced(routine.group)).map(({ name }) => name);
  return { title: `${group} ${program.split('/')[1]} ${input}`, program, input, routines, required: [] };
}

export function allRuns(): Run[] {
  const whole = Object.entries(INPUTS).flatMap(([group, patterns]) =>
    patterns.flatMap((pattern) => [...'zcds'].map((letter) => wholeRun(group, pattern, letter))),
  );
  return [...whole, ...STAGES.map((line) => stageRun(line.split(' ')))];
}

export function readInput({ program, input }: Run): string {
  const [file, paths] = input.split(':');
  if (!file.endsWith('.in')) return '';
  const text = readFileSync(existsSync(file) ? file : installed(program.replace(/\w+$/, file)), 'utf8');
  if (!paths) return text;
  return (
    text
      .replace(/^[SDCZ]([A-Z][A-Z\d])\b.*\n/gm, (line, path) => (paths.includes(path) ? line : ''))
      // The later triangular types test only Fortran's own xLATRS, and overflow on purpose.
      .replace(/^(.T[RP]) .*/gm, '$1 10\n1 2 3 4 5 6 7 8 9 10')
      .replace(/^(.TB) .*/m, '$1 9\n1 2 3 4 5 6 7 8 9')
  );
}
