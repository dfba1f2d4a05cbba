// A Hermitian problem in the storage that each driver takes.
import { type Dense, fromEntries, get, zeros } from '../matgen/dense.js';
import { blank, type Given } from './run.js';

export const banded = (a: Dense, reach: number): Dense =>
  fromEntries(a.rows, a.cols, a.width, (i, j) => (Math.abs(i - j) <= reach ? get(a, i, j) : 0));

/** The diagonals on each side of the main one that are not zero. */
export function reachOf({ rows, width, data }: Dense): number {
  const distance = (entry: number) => Math.abs((entry % rows) - Math.floor(entry / rows));
  return data.reduce((most, part, at) => (part === 0 ? most : Math.max(most, distance(Math.floor(at / width)))), 0);
}

export function inBandStorage(uplo: string, a: Dense, reach: number): Dense {
  return fromEntries(reach + 1, a.cols, a.width, (k, j) => {
    const i = j + k - (uplo === 'U' ? reach : 0);
    return i >= 0 && i < a.rows ? get(a, i, j) : 0;
  });
}

export function inPackedStorage(uplo: string, { rows, width, data }: Dense): Float64Array {
  const isStored = (entry: number) => (uplo === 'U' ? 1 : -1) * (Math.floor(entry / rows) - (entry % rows)) >= 0;
  return data.filter((_, at) => isStored(Math.floor(at / width)));
}

/** The arguments that ask a dense, packed or band driver, named by its real member, for all of A·x = λ·B·x. */
export function driverArguments(driver: string, jobz: string, uplo: string, a: Dense, b?: Dense): Given {
  const { rows: n, width } = a;
  const all = { itype: 1, jobz, uplo, n, range: 'A', vl: 0, vu: 0, il: 0, iu: 0, abstol: 0, z: blank(n, n, width) };
  const second = b ?? zeros(n, n, width);
  if (driver.startsWith('dsy')) return { ...all, a, ...(b && { b }) };
  if (driver.startsWith('dsp')) return { ...all, ap: inPackedStorage(uplo, a), bp: inPackedStorage(uplo, second) };
  const kb = reachOf(second);
  const ka = Math.max(kb, reachOf(a));
  const [ab, bb] = [inBandStorage(uplo, a, ka), inBandStorage(uplo, second, kb)];
  return { ...all, kd: ka, ka, kb, ab, bb, q: blank(n, n, width) };
}
