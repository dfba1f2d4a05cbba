// What a routine does around its algorithm: the checks of its arrays, the workspace query, and the copies in and out.
import { type Band, band, Matrix, WHOLE } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { type Access, type Placement, runStaged, type Stage, Staged } from '../../lib/kernels/staging.js';
import type { Floats } from './arguments.js';
import { Checks, type Name } from './checks.js';
import { Columns, Converted, nonFinite, Packed, skewed, type Stored } from './stored.js';

export type { Access };

/** A matrix argument. */
export interface Argument extends Pick<Stage, 'isOptional'> {
  /** The matrix in double precision. Read it afresh during `run`, when it may be a copy, and write to it only then. */
  readonly view: Matrix;
}

type WorkLength = 'lwork' | 'lrwork' | 'liwork';
const WORK_ARRAYS = { lwork: 'work', lrwork: 'rwork', liwork: 'iwork' } as const;
const NOTHING = /* @__PURE__ */ new Float64Array(0);

/** The least number from `size` up that single precision holds. */
const roundedUp = (size: number): number => (Math.fround(size) >= size ? size : size * (1 + 2 ** -23));

/** In all its methods, a negative length counts as zero. */
export class Call<Args extends object> extends Checks<Args> {
  private readonly matrices: Stage[] = [];
  private readonly inputs: { name: Name<Args>; stored: Stored; part: Band; realDiagonal: boolean }[] = [];
  private readonly workspaces: { length: WorkLength; size: number }[] = [];
  private widened: [copy: Float64Array, original: Floats][] | undefined = undefined;

  /**
   * Checks the length of a work array, unless it is −1. A query answers `least`, or `best`: scratch is kept inside, so
   * more gains nothing, but callers written for Fortran may expect a certain size.
   */
  workspace(length: WorkLength & Name<Args>, least: number, formula?: string, best: number = least): void {
    if (this.value(length) !== -1) this.atLeast(length, least, formula);
    this.workspaces.push({ length, size: Math.max(1, least, best) });
  }

  /** Ends LAPACK's own checks. If this is a workspace query, answers it and returns true. */
  answerQuery(): boolean {
    this.endLapackChecks();
    if (!this.workspaces.some(({ length }) => this.value(length) === -1)) return false;
    this.checkWork(true);
    this.reportWorkSizes();
    return true;
  }

  /**
   * A matrix of the routine's own type, whose leading dimension is the next argument. Unless it is only written, `part`
   * of it must be finite; `null` is no part.
   */
  matrix(name: Name<Args>, rows: number, cols: number, access: Access, part: Band | null = WHOLE): Argument {
    return this.dense(name, rows, cols, this.values[this.position(name) + 1] as number, access, part);
  }

  /** A vector of the routine's own type. */
  vector(name: Name<Args>, length: number, access: Access, part: Band | null = WHOLE): Argument {
    return this.dense(name, Math.max(0, length), 1, Math.max(1, length), access, part);
  }

  /** A packed triangle, as a dense matrix that is zero in the other one. Only the stored triangle goes back. */
  packed(name: Name<Args>, n: number, lower: boolean, access: Access, part?: Band | null): Argument {
    const stored = new Packed(this.floats(name, (this.width * n * (n + 1)) / 2), n, this.width, lower);
    if (access !== 'write' && part !== null) this.finite(name, stored, part ?? stored.held);
    return this.stage(new Converted(stored, stored.held, access));
  }

  /**
   * A band matrix, with `fill` more diagonals stored above it, which are not input. The view has the indices of the
   * matrix, and is valid within the stored diagonals alone.
   */
  band(
    name: Name<Args>,
    rows: number,
    cols: number,
    kl: number,
    ku: number,
    access: Access,
    fill: number = 0,
    part: Band | null = band(-kl, ku),
  ): Argument {
    const storage = this.matrix(name, rows > 0 ? fill + ku + 1 + kl : 0, cols, access, null);
    const [data, ld] = this.values.slice(this.position(name)) as [Floats, number];
    if (access !== 'write' && part)
      this.finite(name, new Columns(data, rows, cols, this.width, ld - 1, fill + ku), part);
    return {
      get view() {
        return skewed(storage.view, rows, fill + ku);
      },
    };
  }

  /** An array that is real in all members. Algorithms work on it in place, or in single precision on a widened copy. */
  reals(name: Name<Args>, length: number, access: Access): Float64Array {
    const whole = this.floats(name, length);
    const given = length <= 0 || whole.length === length ? whole : whole.subarray(0, length);
    if (access !== 'write') this.finite(name, new Columns(given, given.length, 1, 1, 0));
    if (!this.precision.single) return given as Float64Array;
    const copy = new Float64Array(given);
    if (access === 'write' || access === 'update') (this.widened ??= []).push([copy, given]);
    return copy;
  }

  /** A real scalar that is written, such as `rcond`. */
  realResult(name: Name<Args>): Float64Array {
    return this.reals(name, 1, 'write');
  }

  /** The caller's own array, of at least `length` numbers: for loops that need no copy. */
  floats(name: Name<Args>, length: number): Floats {
    return (this.array(name, 'floats', length) as Floats | undefined) ?? NOTHING;
  }

  /** An array of integers or of logicals. */
  integers(name: Name<Args>, length: number): Int32Array {
    const array = (this.array(name, 'integers', length) as Int32Array | undefined) ?? new Int32Array(0);
    return length <= 0 || array.length === length ? array : array.subarray(0, length);
  }

  /** A work array whose length the sizes fix. A complex entry counts as two numbers. */
  fixedWork(name: Name<Args>, numbers: number): void {
    this.array(name, 'floats', numbers);
  }

  /** Has `run` refuse a NaN or an infinity in `part` of a view with dense columns, whose corner is the argument's. */
  finite(name: Name<Args>, view: Stored, part: Band = WHOLE): void {
    this.inputs.push({ name, stored: view, part, realDiagonal: false });
  }

  /** For a Hermitian matrix, once declared: the imaginary parts of its diagonal are not read, and may hold anything. */
  realDiagonal(name: Name<Args>): void {
    for (const input of this.inputs) if (input.name === name) input.realDiagonal = true;
  }

  /**
   * Makes the last checks, then runs the algorithm, and returns its `info`. Nothing may be written before this.
   * `scratch` counts the entries that the algorithm holds at its peak. Vectors, blocks of reflectors and logs of
   * rotations need no mention: there is an allowance for them.
   */
  run(scratch: number, algorithm: (ws: Workspace) => number | void): number {
    return this.runAt(this.binding.takesFunction ? 'copy' : 'fastest', scratch, algorithm);
  }

  /** As `run`, for an algorithm that may refuse an argument on its way: the matrices stay as they were until it ends. */
  runOnCopies(scratch: number, algorithm: (ws: Workspace) => number | void): number {
    return this.runAt('copy', scratch, algorithm);
  }

  /** As `run`, but on the caller's arrays and the portable kernels, and with no allowance. */
  runInPlace(scratch: number, algorithm: (ws: Workspace) => number | void): number {
    return this.runAt('in place', scratch, algorithm);
  }

  /** Rounds the real results of a routine in single precision. */
  finish(): void {
    this.endLapackChecks();
    if (this.widened) for (const [copy, original] of this.widened) original.set(copy);
  }

  private runAt(placement: Placement, scratch: number, algorithm: (ws: Workspace) => number | void): number {
    this.checkWork(false);
    for (const { name, stored, part, realDiagonal } of this.inputs) {
      const complaint = nonFinite(stored, part, realDiagonal);
      if (complaint) this.refuse(name, complaint);
    }
    this.reportWorkSizes();
    return runStaged(this.width, this.matrices, scratch, algorithm, this.precision, placement) ?? 0;
  }

  private dense(name: Name<Args>, rows: number, cols: number, ld: number, access: Access, part: Band | null): Argument {
    const { width } = this;
    const data = this.floats(name, rows > 0 && cols > 0 ? width * (ld * (cols - 1) + rows) : 0);
    const stored = new Columns(data, rows, cols, width, ld);
    if (access !== 'write' && part) this.finite(name, stored, part);
    if (this.precision.single) return this.stage(new Converted(stored, WHOLE, access));
    return this.stage(new Staged(Matrix.of(data as Float64Array, rows, cols, width, ld), access));
  }

  private stage(matrix: Stage & Argument): Argument {
    this.matrices.push(matrix);
    return matrix;
  }

  private checkWork(query: boolean): void {
    for (const { length } of this.workspaces) {
      const entries = query ? 1 : Math.max(1, this.value(length) as number);
      const kind = length === 'liwork' ? 'integers' : 'floats';
      this.array(WORK_ARRAYS[length] as Name<Args>, kind, length === 'lwork' ? this.width * entries : entries);
    }
    this.array('info' as Name<Args>, 'integers', this.binding.infoAt < 0 ? 0 : 1);
  }

  private reportWorkSizes(): void {
    for (const { length, size } of this.workspaces) {
      const work = this.value(WORK_ARRAYS[length]) as Floats;
      work[0] = this.precision.single && length !== 'liwork' ? roundedUp(size) : size;
      if (length === 'lwork' && this.width === 2) work[1] = 0;
    }
  }
}
