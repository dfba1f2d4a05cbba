/** Uniform numbers in (−1, 1), the same on every run: Park and Miller's generator. */
export function noise(seed: number): () => number {
  return () => (2 * (seed = (48271 * seed) % 2147483647)) / 2147483647 - 1;
}
