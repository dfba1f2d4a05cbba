export interface Settings {
  /** `'auto'` runs all but tiny problems on the SIMD kernels, where there is WebAssembly. */
  kernels: 'auto' | 'simd' | 'portable';
  /** `'smallest'` lowers every block size and threshold, so that small tests run the code meant for large problems. */
  crossovers: 'tuned' | 'smallest';
  /**
   * True lets matrix products use fused multiply-add, so that results depend on the processor. It is reported only while
   * it is in force, which needs an engine with relaxed SIMD.
   */
  fma?: boolean;
}

export const settings: Settings = { kernels: 'auto', crossovers: 'tuned' };
