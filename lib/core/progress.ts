/** Hears of each piece of work that the kernels do, in multiplications of a matrix product or their worth in time. */
export const progress: { listener: ((work: number) => void) | undefined } = { listener: undefined };

export function tally(work: number): void {
  progress.listener?.(work);
}
