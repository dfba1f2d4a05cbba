interface Printable {
  readonly rows: number;
  readonly cols: number;
  readonly complex: boolean;
  get(i: number, j: number): number;
  imag(i: number, j: number): number;
}

const DIGITS = 6;
const MOST_ROWS = 20;
const MOST_COLUMNS = 10;
const GAP = -1;

/** The indices to print: all, or those at both ends with a gap between them. */
function shown(count: number, most: number): number[] {
  const run = (from: number, length: number) => Array.from({ length }, (_, i) => from + i);
  return count <= most ? run(0, count) : [...run(0, most / 2), GAP, ...run(count - most / 2, most / 2)];
}

function rounded(x: number): string {
  const value = Number(x.toPrecision(DIGITS));
  const size = Math.abs(value);
  return size >= 1e6 || (size < 1e-4 && size > 0) ? value.toExponential() : String(value);
}

function cell(a: Printable, i: number, j: number): string {
  if (i === GAP || j === GAP) return '…';
  const [re, im] = [a.get(i, j), a.imag(i, j)];
  return !a.complex ? rounded(re) : `${rounded(re)}${im < 0 ? '-' : '+'}${rounded(Math.abs(im))}i`;
}

/** A line with the size, then the entries in aligned columns. */
export function table(a: Printable): string {
  const columns = shown(a.cols, MOST_COLUMNS);
  const cells = shown(a.cols > 0 ? a.rows : 0, MOST_ROWS).map((i) => columns.map((j) => cell(a, i, j)));
  const widths = columns.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const lines = cells.map((row) => row.map((text, j) => text.padStart(widths[j] + 2)).join(''));
  return [`Matrix ${a.rows}×${a.cols}${a.complex ? ' complex' : ''}`, ...lines].join('\n');
}
