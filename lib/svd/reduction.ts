// Golub and Kahan's reduction to bidiagonal form, by reflectors from the left and the right in turn.
import { bidiagonalPanel, bidiagonalPanelsFrom, entriesPerPart } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import { Complex, isSafeSquare } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { conjugate, withDenseColumns } from '../primitives/dense/entries.js';
import { makeReflector } from '../primitives/householder/reflector.js';
import { reflectionOf, Trailing } from '../primitives/householder/trailing.js';
import { bothProducts } from '../kernels/golub-kahan.js';
import { axpy, copy, gemm, norm, scale } from '../kernels/index.js';
import type { Bidiagonal } from './chain.js';

/** The most parts in which threads share a step. */
const PARTS = 8;

/** The matrix a − left·rightᴴ, whose update waits until a panel is done, as with Dongarra, Hammarling and Sorensen. */
class Pending {
  constructor(
    readonly a: Operand,
    readonly left: Matrix,
    readonly right: Matrix,
  ) {}

  get h(): Pending {
    return new Pending(this.a.h, this.right, this.left);
  }

  /** The block from (i, j) on, with the first `rank` terms of the update. */
  block(i: number, j: number, rank: number): Pending {
    const { a, left, right } = this;
    return new Pending(a.block(i, j), left.block(i, 0, a.rows - i, rank), right.block(j, 0, a.cols - j, rank));
  }

  firstColumn(target: Matrix): void {
    copy(this.a.col(0), target);
    gemm(-1, this.left, this.right.row(0).conj, 1, target);
  }

  /** y ← β·y − left·rightᴴ·x: the update's share of a product. `spare` has room for the update's rank. */
  correct(x: Matrix, beta: number, y: Matrix, spare: Matrix): void {
    const inner = spare.col(0, 0, this.left.cols);
    gemm(1, this.right.h, x, 0, inner);
    gemm(-1, this.left, inner, beta, y);
  }
}

/** Makes the reflector of v, and stores it. v becomes its vector, with the leading 1. */
function eliminate(v: Matrix, stored: Matrix): Complex {
  const tau = makeReflector(v);
  copy(v, stored);
  v.set(0, 0, 1);
  return tau;
}

/** x ← a·u, for a reflector's vector u. `sum` is that product without its first term, and times `factor`. */
function finishProduct(a: Matrix, u: Matrix, sum: Matrix, factor: Complex, x: Matrix): void {
  // The sum has the size of a's entries squared, and so may have left the range of doubles.
  if (!isSafeSquare(factor.abs ** 2) || !(norm(sum) < Infinity)) return gemm(1, a, u, 0, x);
  copy(a.col(0), x);
  axpy(new Complex(1).over(factor), sum, x);
}

/**
 * Reduces panels while the rest is large, and returns the number of steps. Step j subtracts v·yᴴ for its reflector v on
 * the left, and x·uᴴ for its reflector u on the right.
 */
function reducePanels(ws: Workspace, a: Matrix, { d, e }: Bidiagonal, tauq: Matrix, taup: Matrix): number {
  const { rows: m, cols: n } = a;
  const size = bidiagonalPanel();
  const isWorthPanel = (j: number) => n - j > size && (m - j) * (n - j) >= bidiagonalPanelsFrom();
  if (!isWorthPanel(0)) return 0;
  const [left, right, spare] = [ws.matrix(m, 2 * size), ws.matrix(n, 2 * size), ws.vector(2 * size)];
  const sums = ws.matrix(m, Math.min(PARTS, (n + 3) >> 2));
  const whole = new Pending(a, left, right);
  for (let j = 0; ; j++) {
    const k = 2 * (j % size);
    if (k === 0 && !isWorthPanel(j)) return j;
    const v = left.col(k, j);
    whole.block(j, j, k).firstColumn(v);
    tauq.put(j, 0, eliminate(v, a.col(j, j)));
    d[j] = a.get(j, j);

    // A row is eliminated as a column of the adjoint.
    const [y, u, x] = [right.col(k, j + 1), right.col(k + 1, j + 1), left.col(k + 1, j + 1)];
    const [row, adjoint] = [a.row(j, j + 1), whole.block(j, j + 1, k).h];
    const parts = Math.min(sums.cols, Math.ceil(((m - j) * (n - j)) / entriesPerPart()));
    adjoint.firstColumn(u);
    adjoint.correct(v, 0, y, spare);
    // A zero above v lets the pass start at an even row, which is aligned.
    const top = j & ~1;
    if (top < j) left.set(top, k, 0);
    bothProducts(a.block(top, j + 1), left.col(k, top), tauq.at(j), y, u, sums.block(top, 0, m - top, parts));
    const first = u.at(0);
    taup.put(j, 0, eliminate(u, row));
    conjugate(row);
    e[j] = row.get(0);

    finishProduct(a.block(j + 1, j + 1), u, sums.col(0, j + 1), first.minus(new Complex(e[j])), x);
    whole.block(j + 1, j + 1, k + 1).correct(u, 1, x, spare);
    scale(taup.at(j), x);
    if (k + 2 === left.cols) gemm(-1, left.block(j + 1, 0), right.block(j + 1, 0).h, 1, a.block(j + 1, j + 1));
  }
}

/** The steps from `first` on, each of which updates all the rest. That is faster once it fits in cache. */
function reduceRest(ws: Workspace, a: Matrix, { d, e }: Bidiagonal, tauq: Matrix, taup: Matrix, first: number): void {
  const rest = new Trailing(ws, [a.block(first, first)], 'any');
  for (let j = first; j < a.cols; j++) {
    const left = reflectionOf(rest.takeColumns()[0], 'any');
    const right = j < a.cols - 1 ? rest.step([left], [1]) : undefined;
    a.set(j, j, (d[j] = left.beta));
    tauq.put(j, 0, left.tau);
    taup.put(j, 0, right?.tau ?? new Complex(0));
    if (!right) break;
    copy(right.v.conj, a.row(j, j + 1));
    a.set(j, j + 1, (e[j] = right.beta));
  }
}

function reduceTall(ws: Workspace, a: Matrix, b: Bidiagonal, tauq: Matrix, taup: Matrix): void {
  const done = ws.frame(() => reducePanels(ws, a, b, tauq, taup));
  reduceRest(ws, a, b, tauq, taup, done);
}

/**
 * a = Q·B·Pᴴ, with B real: upper bidiagonal, or lower if a is wide. Leaves B and the reflectors in a as LAPACK does,
 * for `OuterFactor` to read. A wide matrix takes a copy in scratch.
 */
export function bidiagonalize(ws: Workspace, a: Matrix, b: Bidiagonal, tauq: Matrix, taup: Matrix): void {
  if (a.rows >= a.cols) return ws.frame(() => withDenseColumns(ws, a, (a) => reduceTall(ws, a, b, tauq, taup)));
  bidiagonalize(ws, a.t, b, taup, tauq);
  conjugate(tauq);
  conjugate(taup);
}
