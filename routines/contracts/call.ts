// What every routine with an `info` does around its algorithm: checks, the workspace query, the move to WebAssembly
// memory and back, and the report of errors.
import { reflectorBlock } from '../../lib/core/crossovers.js';
import { LapackError, reportError } from '../../lib/core/errors.js';
import { type Band, endRow, firstRow, Matrix, WHOLE, type Width } from '../../lib/core/matrix.js';
import { footprint, type Workspace } from '../../lib/core/workspace.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { withWorkspace } from '../../lib/kernels/execution.js';
import { copy } from '../../lib/kernels/index.js';
import { Checks, type Name } from './checks.js';
import { arrayType } from './refusal.js';

/** A routine reads an array, writes all of it, or does both. What it consumes, it reads and may leave in any state. */
export type Access = 'read' | 'write' | 'update' | 'consume';

/** A matrix argument. */
export interface Argument {
  /** The caller's array; during `run`, the matrix to work on, which may be a copy. */
  view: Matrix;
  readonly given: Matrix;
  readonly access: Access;
}

type WorkLength = 'lwork' | 'lrwork' | 'liwork';
const WORK_ARRAYS = { lwork: 'work', lrwork: 'rwork', liwork: 'iwork' } as const;

export class Call<Args extends object> extends Checks<Args> {
  /** 2 in a routine whose name starts with z. */
  readonly width: Width = this.routine[0] === 'z' ? 2 : 1;
  private readonly matrices: Argument[] = [];
  private readonly inputs: { name: Name<Args>; view: Matrix; part: Band }[] = [];
  private readonly workspaces: { length: WorkLength; size: number }[] = [];

  /**
   * Checks the length of a work array, unless it is −1. A query answers `least`, or `best`: scratch is kept inside, so
   * more gains nothing, but callers written for Fortran may expect a certain size.
   */
  workspace(length: WorkLength & Name<Args>, least: number, formula?: string, best: number = least): void {
    if (this.args[length] !== -1) this.atLeast(length, least, formula);
    this.workspaces.push({ length, size: Math.max(1, least, best) });
  }

  /** Ends LAPACK's own checks. If this is a workspace query, answers it and returns true. */
  answerQuery(): boolean {
    this.endLapackChecks();
    if (!this.workspaces.some(({ length }) => this.args[length as Name<Args>] === -1)) return false;
    this.checkWork(true);
    this.reportWorkSizes();
    return true;
  }

  /** A matrix of the routine's own type. Unless it is only written, `part` of it must be finite; `null` is no part. */
  matrix(
    name: Name<Args>,
    rows: number,
    cols: number,
    ld: number,
    access: Access,
    part: Band | null = WHOLE,
  ): Argument {
    const view = this.view(name, rows, cols, ld, this.width);
    if (access !== 'write' && part) this.finite(name, view, part);
    const argument = { view, given: view, access };
    this.matrices.push(argument);
    return argument;
  }

  /** A vector of the routine's own type. A negative length counts as zero, here and below. */
  vector(name: Name<Args>, length: number, access: Access): Argument {
    return this.matrix(name, Math.max(0, length), 1, Math.max(1, length), access);
  }

  /** An array that is real in both twins. Algorithms work on it in place. */
  reals(name: Name<Args>, length: number, access: Access): Float64Array {
    const view = this.view(name, Math.max(0, length), 1, 1, 1);
    if (access !== 'write') this.finite(name, view);
    return view.data.length === view.rows ? view.data : view.data.subarray(0, view.rows);
  }

  integers(name: Name<Args>, length: number): Int32Array {
    this.array(name, 'Int32Array', length);
    const array = this.args[name] as Int32Array;
    return length <= 0 ? new Int32Array(0) : array.length === length ? array : array.subarray(0, length);
  }

  /** A work array whose length in doubles the sizes fix. */
  fixedWork(name: Name<Args>, doubles: number): void {
    this.array(name, 'Float64Array', doubles);
  }

  /** Has `run` refuse a NaN or an infinity in `part` of a view whose corner is that of the argument. */
  finite(name: Name<Args>, view: Matrix, part: Band = WHOLE): void {
    this.inputs.push({ name, view, part });
  }

  /**
   * Makes the last checks, then runs the algorithm, and returns its `info`. Nothing may be written before this.
   * `scratch` counts the entries that the algorithm holds at its peak. Vectors, blocks of reflectors and logs of
   * rotations need no mention: there is an allowance for them.
   */
  run(scratch: number, algorithm: (ws: Workspace) => number | void): number {
    this.checkWork(false);
    for (const { name, view, part } of this.inputs) this.checkFinite(name, view, part);
    let operands = 0;
    let longest = 0;
    let thickest = 0;
    for (const { given } of this.matrices) {
      operands += footprint(given.rows, given.cols, this.width);
      longest = Math.max(longest, given.rows, given.cols);
      thickest = Math.max(thickest, Math.min(given.rows, given.cols));
    }
    const allowance = (8 + 2 * Math.min(reflectorBlock(), thickest)) * longest + 448 * thickest + 49_152;
    // Padding adds up to a sixteenth to a matrix.
    const doubles = this.width * Math.ceil((17 / 16) * scratch + allowance);
    this.reportWorkSizes();
    return withWorkspace(this.width, operands, doubles, (ws, onSimd) => {
      if (onSimd) this.moveIn(ws);
      const info = algorithm(ws) ?? 0;
      if (onSimd) this.moveOut();
      return info;
    });
  }

  private moveIn(ws: Workspace): void {
    for (const argument of this.matrices) {
      const { given, access } = argument;
      argument.view = access === 'write' ? ws.matrix(given.rows, given.cols) : clone(ws, given);
    }
  }

  private moveOut(): void {
    for (const { view, given, access } of this.matrices)
      if (access === 'write' || access === 'update') copy(view, given);
  }

  private view(name: Name<Args>, rows: number, cols: number, ld: number, width: Width): Matrix {
    const length = rows > 0 && cols > 0 ? width * (ld * (cols - 1) + rows) : 0;
    this.array(name, 'Float64Array', length);
    return Matrix.of(length > 0 ? (this.args[name] as Float64Array) : NOTHING, rows, cols, width, ld);
  }

  private checkWork(query: boolean): void {
    for (const { length } of this.workspaces) {
      const entries = query ? 1 : Math.max(1, this.args[length as Name<Args>] as number);
      const type = length === 'liwork' ? 'Int32Array' : 'Float64Array';
      this.array(WORK_ARRAYS[length] as Name<Args>, type, length === 'lwork' ? this.width * entries : entries);
    }
    this.array('info' as Name<Args>, 'Int32Array', 1);
  }

  private reportWorkSizes(): void {
    for (const { length, size } of this.workspaces) {
      const work = this.args[WORK_ARRAYS[length] as Name<Args>] as Float64Array;
      work[0] = size;
      if (length === 'lwork' && this.width === 2) work[1] = 0;
    }
  }

  private checkFinite(name: Name<Args>, view: Matrix, part: Band): void {
    const { data, width } = view;
    for (let j = 0; j < view.cols && view.rows > 0; j++) {
      const top = view.index(0, j);
      for (let at = top + width * firstRow(part, j), end = top + width * endRow(part, j, view.rows); at < end; at++) {
        if (data[at] - data[at] === 0) continue;
        const row = Math.floor((at - top) / width) + 1;
        const place = view.cols > 1 ? `row ${row}, column ${j + 1}` : `entry ${row}`;
        this.refuse(name, `has ${data[at]} in ${place}, but must be finite`);
      }
    }
  }
}

const NOTHING = /* @__PURE__ */ new Float64Array(0);

/**
 * Makes the body of a routine and its twin. It takes the routine's name and all its arguments, as an object with the
 * keys in the signature's order, since that order gives each error its position.
 */
/* @__NO_SIDE_EFFECTS__ */
export function contract<Args extends object>(
  body: (call: Call<Args>) => number,
): (routine: string, args: Args & { info: Int32Array }) => number {
  return (routine, args) => {
    const { info } = args;
    try {
      return (info[0] = body(new Call<Args>(routine, args)));
    } catch (error) {
      if (!(error instanceof LapackError)) throw error;
      if (arrayType(info) === 'Int32Array') info[0] = error.info;
      reportError(error);
      return error.info;
    }
  };
}
