// Prints outcomes as a Markdown table, a row at a time.
import type { Errors } from './measure.js';
import type { Outcome, Row } from './suite.js';

const HEADINGS = ['Problem', 'Time', 'Beside', 'Its time', 'Speed', 'Target', 'Errors (ε)', 'Its errors'];

const round = (value: number) => String(Number(value.toPrecision(3)));

function formatTime(milliseconds: number): string {
  if (milliseconds < 1) return `${round(1000 * milliseconds)} µs`;
  return milliseconds < 1000 ? `${round(milliseconds)} ms` : `${round(milliseconds / 1000)} s`;
}

function formatErrors(errors?: Errors): string {
  const values = [errors?.residual, errors?.orthogonality].filter((value) => value !== undefined);
  return values.map((value) => (value < 1e4 ? value.toFixed(0) : value.toExponential(0))).join(' / ');
}

const labelOf = ({ label, threads = 1 }: Row) => (threads > 1 ? `${label}, ${threads} threads` : label);

/** Prints the heading of a table wide enough for `rows`, and returns the printer of its lines. */
export function startTable(title: string, rows: Row[]): (outcome: Outcome) => void {
  const widest = (texts: string[]) => Math.max(7, ...texts.map((text) => text.length));
  const widths = [widest(rows.map(labelOf)), 8, widest(rows.map((row) => row.baseline)), 8, 7, 12, 10, 10];
  const print = (cells: string[]) => console.log(`| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  print(HEADINGS);
  print(widths.map((width) => '-'.repeat(width)));
  return ({ row, ours, theirs }) => {
    const speed = theirs ? theirs.milliseconds / ours.milliseconds : NaN;
    print([
      labelOf(row),
      formatTime(ours.milliseconds),
      row.baseline,
      theirs ? formatTime(theirs.milliseconds) : '',
      theirs ? `${round(speed)}×` : '',
      row.target ? `${row.target}× ${speed >= row.target ? 'met' : 'missed'}` : '',
      formatErrors(ours.errors),
      formatErrors(theirs?.errors),
    ]);
  };
}
