// Sylvester's equation and its kin, for matrices in Schur form: upper triangular but for 2×2 diagonal blocks, with
// zeros stored below. Each solver takes scratch for a copy of all that it is given.
import { band, type Matrix, type Operand } from '../../core/matrix.js';
import type { Precision } from '../../core/precision.js';
import type { Workspace } from '../../core/workspace.js';
import { copy, scale } from '../../kernels/index.js';
import { clone, identity, maxAbs } from '../../primitives/dense/entries.js';
import { Substitution, type Term } from './recursion.js';
import { type Probe, SmallSystem } from './small-system.js';

export interface Solution {
  /** The solution is that for the right side times this, which is below 1 only to avoid overflow. */
  readonly scale: number;
  /** Whether the two spectra were so close that a pivot was raised. */
  readonly perturbed: boolean;
}

export interface SolveOptions {
  /** The least size of a pivot. By default one is raised only if it is lost in rounding, or near underflow. */
  readonly floor?: number;
  /** The workspace's, by default. */
  readonly precision?: Precision;
  readonly probe?: Probe;
}

/** The terms on one side of the unknowns, and whether their matrices stand there as adjoints. */
interface Factors {
  readonly terms: Term[];
  readonly adjoint: boolean | undefined;
}

const term = (matrix: Matrix, sign: number, unknown: number, equation: number): Term => ({
  matrix,
  sign,
  unknown,
  equation,
});

/** The adjoint in reverse order, which is upper triangular again. */
export const reversedAdjoint = (m: Operand): Operand => m.h.flipRows.flipCols;

/** Room for the growth in a small system and in the sums that feed it. */
const HEADROOM = 2 ** -10;

function solve(ws: Workspace, left: Factors, right: Factors, sides: Matrix[], options: SolveOptions): Solution {
  const { rows, cols, width } = sides[0];
  if (rows === 0 || cols === 0) return { scale: 1, perturbed: false };
  const { precision = ws.precision, floor = 0, probe } = options;
  return ws.frame(() => {
    let largest = 0;
    for (const { terms } of [left, right])
      for (const { matrix } of terms) largest = Math.max(largest, maxAbs(matrix, band(-1)));
    // Scaling whole equations changes no solution.
    const common = largest > HEADROOM * Number.MAX_VALUE ? HEADROOM : 1;
    const [before, after] = [left, right].map(({ terms, adjoint }) =>
      terms.map((given) => {
        if (!adjoint && common === 1) return given;
        const matrix = clone(ws, adjoint ? reversedAdjoint(given.matrix) : given.matrix);
        scale(common, matrix);
        return { ...given, matrix };
      }),
    );
    const views = sides.map((m) => (left.adjoint ? m.flipRows : m)).map((m) => (right.adjoint ? m.flipCols : m));
    const x = views.map((m) => (left.adjoint || right.adjoint ? clone(ws, m) : m));
    for (const m of x) scale(common, m);
    const limit = precision.largest / Math.max(4, 8 * (rows + cols) * (common * largest));
    const system = new SmallSystem(width === 2, Math.max(common * floor, precision.safeMin), precision.epsilon, limit);
    const substitution = new Substitution(before, after, x, system, probe);
    if (x.some((m) => maxAbs(m) > HEADROOM * Number.MAX_VALUE)) substitution.rescale(HEADROOM);
    substitution.solve(0, rows, 0, cols);
    x.forEach((m, e) => m !== views[e] && copy(m, views[e]));
    return { scale: substitution.scale, perturbed: system.perturbed };
  });
}

export interface SylvesterOptions extends SolveOptions {
  /** 1 by default. */
  readonly sign?: number;
  readonly adjointA?: boolean;
  readonly adjointB?: boolean;
}

/** Overwrites c with the X of A·X + sign·X·B = scale·C, where A and B may each stand as its adjoint. */
export function solveSylvester(
  ws: Workspace,
  a: Matrix,
  b: Matrix,
  c: Matrix,
  options: SylvesterOptions = {},
): Solution {
  const left = { terms: [term(a, 1, 0, 0)], adjoint: options.adjointA };
  const right = { terms: [term(b, options.sign ?? 1, 0, 0)], adjoint: options.adjointB };
  return solve(ws, left, right, [c], options);
}

/** The same for Stein's equation A·X·B + sign·X = scale·C, with A·X as a second unknown. It takes twice the scratch. */
export function solveStein(ws: Workspace, a: Matrix, b: Matrix, c: Matrix, options: SylvesterOptions = {}): Solution {
  return ws.frame(() => {
    const one = identity(ws, c.cols);
    const left = { terms: [term(a, 1, 0, 1)], adjoint: options.adjointA };
    const terms = [term(one, -1, 1, 1), term(b, 1, 1, 0), term(one, options.sign ?? 1, 0, 0)];
    return solve(ws, left, { terms, adjoint: options.adjointB }, [c, ws.matrix(c.rows, c.cols)], options);
  });
}

/**
 * Overwrites c and f with the R and L of A·R − L·B = scale·C, D·R − L·E = scale·F. With `adjoint`, they are those of
 * the adjoint map: Aᴴ·R + Dᴴ·L = scale·C, R·Bᴴ + L·Eᴴ = −scale·F.
 */
export function solveGeneralizedSylvester(
  ws: Workspace,
  [a, d]: Matrix[],
  [b, e]: Matrix[],
  [c, f]: Matrix[],
  options: SolveOptions & { readonly adjoint?: boolean } = {},
): Solution {
  const { adjoint } = options;
  const left = [term(a, 1, 0, 0), adjoint ? term(d, 1, 1, 0) : term(d, 1, 0, 1)];
  const right = [adjoint ? term(b, -1, 0, 1) : term(b, -1, 1, 0), term(e, -1, 1, 1)];
  return solve(ws, { terms: left, adjoint }, { terms: right, adjoint }, [c, f], options);
}

/**
 * Solves the equation that decouples two Schur forms, of one matrix each or of two: A·X − X·B = scale·C, or the
 * generalized one. With `adjoint` it solves that of the adjoint map.
 */
export function decouple(
  ws: Workspace,
  first: Matrix[],
  second: Matrix[],
  sides: Matrix[],
  options: SolveOptions & { readonly adjoint?: boolean } = {},
): Solution {
  if (first.length === 2) return solveGeneralizedSylvester(ws, first, second, sides, options);
  const { adjoint } = options;
  return solveSylvester(ws, first[0], second[0], sides[0], {
    ...options,
    sign: -1,
    adjointA: adjoint,
    adjointB: adjoint,
  });
}
