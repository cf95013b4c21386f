import { type Call, type Node, type Source } from '../source/tree.js';
import type { Obstacle } from './reasons.js';
export interface Site {
    call: Call;
    kind: 'new' | 'parse' | 'canParse';
    /** The expression that names the class. */
    name: Node;
}
export declare const PLATFORM_URL: RegExp;
export declare function siteOf(source: Source, call: Node): Site | undefined;
/** Whether the node is `URL.parse` or `URL.canParse` as an argument, as in `filter(URL.canParse)`. */
export declare function isPassedMethod(source: Source, node: Node): boolean;
/** Reads the file once, and gives the test of a site. */
export declare function siteChecker(source: Source, nodes: Node[]): (site: Site) => Obstacle | undefined;
