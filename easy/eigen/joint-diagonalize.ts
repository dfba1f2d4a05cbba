import type { Operand } from '../../lib/core/matrix.js';
import { EPSILON } from '../../lib/core/scalars.js';
import { Family } from '../../lib/jacobi/joint/family.js';
import { half, QuaternionFamily } from '../../lib/jacobi/joint/quaternion.js';
import { setIdentity } from '../../lib/primitives/dense/entries.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { diagonalizeJointly, NOT_COMMUTING } from '../../lib/jacobi/joint/diagonalize.js';
import { show } from '../../lib/core/show.js';
import { mirrorLower } from '../../lib/symmetric/hermitian.js';
import { readOptions } from '../base/arguments.js';
import { copyOf, pickColumns, place } from '../base/assemble.js';
import { cellName, requireConverged, requireInRange, requireMatch, requireSquare } from '../base/errors.js';
import { firstDifference } from '../base/hermitian.js';
import { borrowMatrix, type MatrixLike } from '../base/input.js';
import { FLAG, TOLERANCE } from '../base/options.js';
import { compute } from '../base/run.js';
import { Matrix, viewOf } from '../matrix.js';

const CALLER = 'jointDiagonalize';

export interface JointOptions {
  /** Whether the matrices are made of 2×2 blocks [u −v̄; v ū], and q is to be so too. */
  quaternion?: boolean;
  /** The largest `off`, relative to its matrix's Frobenius norm, to accept. By default any is. */
  tolerance?: number;
}

export interface JointDiagonalization {
  /** Unitary. It is real if the matrices are real and symmetric. */
  q: Matrix;
  /** For each matrix A, the diagonal of qᴴ·A·q: real numbers if every A is Hermitian, or else a complex column. */
  diagonals: Float64Array[] | Matrix[];
  /** For each matrix, the Frobenius norm of the rest of qᴴ·A·q. */
  off: Float64Array;
  sweeps: number;
  /** False if the sweeps were still gaining when they reached their cap, as they may far from commuting input. */
  converged: boolean;
}

function readFamily(inputs: readonly MatrixLike[]): Matrix[] {
  if (!Array.isArray(inputs) || inputs.length === 0) {
    throw new TypeError(
      `${CALLER}: the matrices are ${Array.isArray(inputs) ? 'an empty list' : show(inputs)}, but must be an array of one or more`,
    );
  }
  const matrices = Array.from(inputs, (input, k) => borrowMatrix(CALLER, `matrix ${k + 1}`, input));
  matrices.forEach((a, k) => {
    requireSquare(CALLER, `matrix ${k + 1}`, a);
    if (k > 0) requireMatch(CALLER, { 'matrix 1': matrices[0], [`matrix ${k + 1}`]: a }, 'rows');
  });
  return matrices;
}

/** What rounding errors may leave. `off` does not count a departure from the assumed form, so no more is let pass. */
const noise = (a: Matrix) => 4 * a.rows * EPSILON;

/** The complex form of a quaternion matrix, from its first, third, … columns. */
function complexForm(halves: Operand): Matrix {
  const a = new Matrix(halves.rows, 2 * halves.cols, true);
  const view = viewOf(a);
  for (let j = 0; j < halves.cols; j++) {
    place(halves.col(j), a, 0, 2 * j);
    for (let i = 0; i < halves.rows; i++) view.put(i ^ 1, 2 * j + 1, halves.at(i, j).conj.scaled(i % 2 ? -1 : 1));
  }
  return a;
}

/** The reverse of `complexForm`. */
function quaternionHalves(a: Matrix, k: number): Matrix {
  const name = `${CALLER}: matrix ${k + 1}`;
  if (a.rows % 2 !== 0) throw new RangeError(`${name} has order ${a.rows}, but a quaternion matrix has an even one`);
  const halves = pickColumns(
    viewOf(a),
    range(a.cols / 2).map((j) => 2 * j),
  );
  const at = firstDifference(viewOf(a), viewOf(complexForm(viewOf(halves))), noise(a));
  if (at)
    throw new RangeError(`${name} is not quaternion: ${cellName(at.i, at.j)} breaks the form [u −v̄; v ū] of its block`);
  return halves;
}

/**
 * One unitary q that makes qᴴ·A·q diagonal for each of some commuting normal matrices. If they only nearly commute, q
 * is the best that Jacobi sweeps reach, and `off` tells what is left.
 *
 * @param matrices - Square matrices of one order.
 * @param options - `tolerance` refuses matrices that do not commute; `quaternion` keeps that form.
 * @returns `q`, `diagonals`, `off`, `sweeps` and `converged`.
 * @throws `RangeError` if the orders differ, or more than `tolerance` is left.
 * @example
 * ```js
 * import { jointDiagonalize } from 'lapack-ts/easy';
 *
 * const { q, diagonals } = jointDiagonalize([[[2, 1], [1, 2]], [[0, 3], [3, 0]]]); // about [1, 3] and [-3, 3]
 * ```
 */
export function jointDiagonalize(matrices: readonly MatrixLike[], options?: JointOptions): JointDiagonalization {
  const rules = { quaternion: FLAG, tolerance: TOLERANCE };
  const { quaternion = false, tolerance = 1 } = readOptions(CALLER, arguments, 1, options, rules);
  const given = readFamily(matrices);
  const hermitian = given.every((a) => !firstDifference(viewOf(a), viewOf(a).h, noise(a)));
  const complex = quaternion || !hermitian || given.some((a) => a.complex);
  const members = quaternion ? given.map(quaternionHalves) : given;
  const [{ rows, cols: n }, count] = [members[0], members.length];
  const all = new Matrix(rows, count * n, complex);
  members.forEach((member, k) => place(viewOf(member), all, 0, k * n));
  const off = new Float64Array(count);
  const { a, q, info, sweeps } = compute([all], rows * n, (ws, entries) => {
    const family = new (quaternion ? QuaternionFamily : Family)(entries, ws.matrix(rows, n), count);
    if (!complex) for (const k of range(count)) mirrorLower(family.member(k).t);
    setIdentity(quaternion ? half(family.q, 0) : family.q);
    return { ...diagonalizeJointly(family, Math.min(1, tolerance), off), a: copyOf(entries), q: copyOf(family.q) };
  });
  if (info === NOT_COMMUTING) {
    const left = `${Math.max(...off).toPrecision(2)} is left off a diagonal`;
    throw new RangeError(
      `${CALLER}: the matrices do not commute, or are not normal, to the tolerance ${tolerance}: ${left}`,
    );
  }
  if (info !== 1) requireConverged(CALLER, 'the Jacobi iteration', info);
  const whole = (halves: Operand) => (quaternion ? complexForm(halves) : copyOf(halves));
  const columns = range(count).map((k) => copyOf(viewOf(whole(viewOf(a).columns(k * n, n))).diagonal()));
  const diagonals = hermitian
    ? columns.map((column) => Float64Array.from(range(rows), (i) => column.get(i, 0)))
    : columns;
  // The complex form holds each number twice.
  const offs = off.map((left) => (quaternion ? Math.SQRT2 * left : left));
  requireInRange(CALLER, 'a diagonal or what is left off it', 'the matrices', a.data, offs);
  return { q: whole(viewOf(q)), diagonals, off: offs, sweeps, converged: info === 0 };
}
