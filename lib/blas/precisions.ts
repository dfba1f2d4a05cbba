// An engine compiles a loop for the kinds of array that it has seen, and one that has seen both runs at half the speed.
// So the build copies loops/ to single/, and each precision has loops of its own.
import type { Field } from './layout.js';
import { parts } from './loops/parts.js';
import { vectors } from './loops/vectors.js';
import { parts as singleParts } from './single/parts.js';
import { vectors as singleVectors } from './single/vectors.js';

export type VectorLoops = typeof vectors;

export const vectorLoops = ({ single }: Field): VectorLoops => (single ? singleVectors : vectors);
export const partLoops = ({ single }: Field): typeof parts => (single ? singleParts : parts);
