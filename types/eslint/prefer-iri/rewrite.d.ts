import { type Edit } from '../source/edits.js';
import { type Source } from '../source/tree.js';
import { type Mention } from './annotations.js';
import type { Group } from './group.js';
import type { Obstacle } from './reasons.js';
export interface File {
    source: Source;
    isTypeScript: boolean;
    /** What the class is called in this file. */
    className: string;
}
export declare class Rewrite {
    #private;
    readonly edits: Edit[];
    /** The text that is to name `IRI` in place of `URL`. */
    readonly mentions: Mention[];
    readonly obstacle: Obstacle | undefined;
    constructor(file: File, group: Group);
}
