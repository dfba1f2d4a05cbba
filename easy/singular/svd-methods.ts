import { byDivideAndConquer, byQrIteration, type SvdMethod } from './svd-drivers.js';
import { byBlockJacobi, byBlockKogbetliantz, byJacobi, byKogbetliantz, byTwoSidedBlockJacobi } from './svd-jacobi.js';

interface Entry {
  readonly run: SvdMethod;
  readonly realOnly?: true;
}

export const SVD_METHODS = {
  qr: { run: byQrIteration },
  'divide-and-conquer': { run: byDivideAndConquer },
  jacobi: { run: byJacobi },
  'block-jacobi': { run: byBlockJacobi },
  kogbetliantz: { run: byKogbetliantz },
  'block-kogbetliantz': { run: byBlockKogbetliantz, realOnly: true },
  'two-sided-block-jacobi': { run: byTwoSidedBlockJacobi, realOnly: true },
} satisfies Record<string, Entry>;

export type SvdMethodName = keyof typeof SVD_METHODS;
