/** Numbers spread over (−1, 1), the same at every run, by Park and Miller's generator. */
export function noise(seed: number = 1): () => number {
  let state = 1 + ((1234567 * seed) % 2147483646);
  return () => (state = (48271 * state) % 2147483647) / 1073741823.5 - 1;
}
