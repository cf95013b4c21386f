import type { Change } from './change.js';
/** Takes off white space and wrappers, in any number of layers. */
export declare function edgeEdits(text: string): Change[];
