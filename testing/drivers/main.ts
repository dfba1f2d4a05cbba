// Runs the project's drivers on the built package:  main.ts [FILE…]
// Without a file, it runs those in lapack-tests-data/. The exit status is 1 if a test fails, and 2 for a bad file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadPackage, runCommand } from '../fortran/system.js';
import { readInput, type Input } from './input.js';
import { summarize } from './summary.js';

const OWN_FILES = ['csd.in', 'gsv.in', 'svd.in'].map((name) => join(__dirname, '../../lapack-tests-data', name));
const REASONS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a directory, not a file' };

function readFile(file: string): Input {
  try {
    return readInput(readFileSync(file));
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(`${file}: ${REASONS[code] ?? message}`, { cause });
  }
}

runCommand(() => {
  const files = process.argv.slice(2).filter((file) => file !== '');
  const inputs = (files.length > 0 ? files : OWN_FILES).map(readFile);
  const verdicts = inputs.map((input, at) => {
    if (at > 0) console.log();
    return summarize(loadPackage(), input, console.log);
  });
  return verdicts.every(Boolean);
});
