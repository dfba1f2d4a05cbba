// The methods of `svd` that rotate, on one side or on both.
import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { blockJacobiScratch, blockJacobiSvd } from '../../lib/jacobi/one-sided/block-one-sided.js';
import { expertSvd } from '../../lib/jacobi/one-sided/expert.js';
import type { Svd } from '../../lib/jacobi/one-sided/factors.js';
import { jacobiScratch } from '../../lib/jacobi/one-sided/one-sided.js';
import { blockKogbetliantz } from '../../lib/jacobi/two-sided/block-kogbetliantz.js';
import { type Diagonalizer, kogbetliantz } from '../../lib/jacobi/two-sided/kogbetliantz.js';
import { tunedBlocks, twoSidedScratch, twoSidedSvd } from '../../lib/jacobi/two-sided/driver.js';
import { vanLoan } from '../../lib/jacobi/two-sided/van-loan.js';
import { scaleSafely } from '../../lib/primitives/dense/scaling.js';
import { copyOf } from '../base/assemble.js';
import { compute } from '../base/run.js';
import { type Matrix, viewOf } from '../matrix.js';
import type { SvdMethod } from './svd-drivers.js';

function rotate(
  matrix: Matrix,
  vectors: boolean,
  scratch: number,
  algorithm: (ws: Workspace, a: View, svd: Svd) => { info: number },
): ReturnType<SvdMethod> {
  const { rows: m, cols: n } = matrix;
  const [s, count] = [new Float64Array(n), vectors ? n : 0];
  return compute([matrix], scratch + (m + n) * count, (ws, a) => {
    const [u, v] = [ws.matrix(m, count), ws.matrix(n, count)];
    const { info } = algorithm(ws, a, vectors ? { s, u, v } : { s });
    return { info, s, u: viewOf(copyOf(u)), vt: viewOf(copyOf(v.h)) };
  });
}

export const byJacobi: SvdMethod = (matrix, vectors) =>
  rotate(matrix, vectors, matrix.cols ** 2 + jacobiScratch(matrix.rows, matrix.cols), (ws, a, svd) => {
    const factor = scaleSafely(a);
    const options = {
      drop: 'zeros',
      restrictRange: false,
      mayTranspose: true,
      accumulate: false,
      estimate: false,
    } as const;
    const findings = expertSvd(ws, a, svd, options);
    svd.s.set(svd.s.map((value) => value / factor));
    return findings;
  });

const HYBRID = { size: 0, byCsd: false, hybrid: true };

export const byBlockJacobi: SvdMethod = (matrix, vectors) =>
  rotate(matrix, vectors, blockJacobiScratch(matrix.rows, matrix.cols, HYBRID), (ws, a, svd) =>
    blockJacobiSvd(ws, a, svd, HYBRID),
  );

const onBothSides = (matrix: Matrix, vectors: boolean, method: Diagonalizer, blocks: number) =>
  rotate(matrix, vectors, twoSidedScratch(matrix.rows, matrix.cols, blocks), (ws, a, svd) =>
    twoSidedSvd(ws, a, svd, method, true),
  );

export const byKogbetliantz: SvdMethod = (a, vectors) => onBothSides(a, vectors, kogbetliantz(), 0);

export const byBlockKogbetliantz: SvdMethod = (a, vectors) => {
  const blocks = tunedBlocks(a.cols);
  return onBothSides(a, vectors, blockKogbetliantz(blocks, false), blocks);
};

export const byTwoSidedBlockJacobi: SvdMethod = (a, vectors) => {
  const blocks = tunedBlocks(a.cols);
  return onBothSides(a, vectors, vanLoan({ blocks, theta: 0.25, threshold: 'relative', pivots: 'fastest' }), blocks);
};
