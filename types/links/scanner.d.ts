import type { Link } from './link.js';
import { type Rules } from './rules.js';
/** Each of its `read` functions takes the index of a clue, and gives the index to go on from. */
export declare function scan(text: string, protocols: string[], rules: Rules): Link[];
