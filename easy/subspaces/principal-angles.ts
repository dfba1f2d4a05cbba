import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Precision } from '../../lib/core/precision.js';
import { EPSILON } from '../../lib/core/scalars.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { frobeniusNorm } from '../../lib/primitives/dense/entries.js';
import { equilibrateColumns } from '../../lib/primitives/dense/exponents.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { Reflectors } from '../../lib/primitives/householder/reflectors.js';
import { factorPivotedQr } from '../../lib/qr/pivoted.js';
import { svd, svdScratch } from '../../lib/svd/svd.js';
import { refuseSurplus } from '../base/arguments.js';
import { requireConverged, requireMatch } from '../base/errors.js';
import { borrowColumns, inOneField } from '../base/input.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import type { MatrixLike, VectorLike } from '../base/input-types.js';

/** A column space: that of the first `rank` columns of q. `room` holds the reflectors, and has as many columns. */
interface Space {
  q: Reflectors;
  rank: number;
  room: View;
}

function columnSpace(ws: Workspace, a: View, { epsilon }: Precision): Space {
  // The length of a column has no bearing on the space.
  equilibrateColumns(a);
  const noise = Math.max(epsilon, a.rows * EPSILON, a.cols * EPSILON) * frobeniusNorm(a);
  const tau = ws.vector(Math.min(a.rows, a.cols));
  factorPivotedQr(ws, a, tau, range(a.cols));
  let rank = 0;
  while (rank < tau.rows && a.abs(rank, rank) > noise) rank++;
  return { q: new Reflectors(a, tau.col(0, 0, rank)), rank, room: a.columns(0, rank) };
}

/** Falling, and filled up with zeros to one for each column. */
function singularValues(ws: Workspace, a: View): Float64Array {
  const values = new Float64Array(a.cols);
  requireConverged('principalAngles', 'the SVD', svd(ws, a, values.subarray(0, Math.min(a.rows, a.cols))));
  return values;
}

/**
 * The principal angles between the column spaces of two matrices. As Björck and Golub advise, each comes from both its
 * sine and its cosine, so that those near 0 and π/2 are accurate too.
 *
 * @param a - A matrix or a vector. Its columns may be dependent, and of any lengths.
 * @param b - Another, with as many rows.
 * @returns The angles in radians, ascending: as many as the smaller numerical rank, once the columns are of one size.
 * @throws `RangeError` if the numbers of rows differ.
 * @example
 * ```js
 * import { principalAngles } from 'lapack-ts/easy';
 *
 * principalAngles([[1, 0], [0, 1], [0, 0]], [1, 0, 1]); // [0.7854]
 * ```
 */
export function principalAngles(a: MatrixLike | VectorLike, b: MatrixLike | VectorLike): Float64Array {
  refuseSurplus('principalAngles', arguments, 2);
  const pair = {
    a: borrowColumns('principalAngles', 'a', a).matrix,
    b: borrowColumns('principalAngles', 'b', b).matrix,
  };
  requireMatch('principalAngles', pair, 'rows');
  const most = Math.min(pair.a.rows, pair.a.cols, pair.b.cols);
  return compute(inOneField(pair.a, pair.b), most * most + svdScratch(pair.a.rows, most, 0, 0), (ws, first, second) => {
    const spaces = [columnSpace(ws, first, precisionOf(a)), columnSpace(ws, second, precisionOf(b))];
    const [smaller, larger] = spaces.sort((x, y) => x.rank - y.rank);
    // A basis of the smaller space, in coordinates whose first axes span the larger.
    const basis = smaller.room;
    smaller.q.form(ws, basis);
    larger.q.applyAdjoint(ws, basis);
    const cosines = singularValues(ws, basis.block(0, 0, larger.rank));
    const sines = singularValues(ws, basis.block(larger.rank, 0)).reverse();
    return sines.map((sine, i) => Math.atan2(sine, cosines[i]));
  });
}
