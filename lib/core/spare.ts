import { allocate } from './workspace.js';

/** More doubles than this are held weakly, so that the collector may take them. */
const SMALL = 2 ** 15;

/** Memory beside the workspace, which is used again from call to call. */
export class Spare {
  private small: Float64Array | undefined = undefined;
  private large: WeakRef<Float64Array> | undefined = undefined;

  /** At least `count` doubles with any contents, which last until the next are asked for. */
  doubles(count: number): Float64Array {
    if (count <= SMALL) return (this.small ??= new Float64Array(SMALL));
    const kept = this.large?.deref();
    if (kept && kept.length >= count) return kept;
    const data = allocate(count);
    if (typeof WeakRef === 'function') this.large = new WeakRef(data);
    return data;
  }
}
