/** Doubles in one entry, set by the build. */
declare const WIDTH: i32;
