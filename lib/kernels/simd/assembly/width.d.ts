/** Doubles in one entry, set by the build. */
declare const WIDTH: i32;

/** 1 if products use the fused multiply-add of relaxed SIMD. */
declare const FUSED: i32;
