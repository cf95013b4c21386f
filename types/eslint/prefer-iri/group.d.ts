import { type Node, type Source, type Variable } from '../source/tree.js';
import { type Holders } from './holders.js';
import { type Site } from './sites.js';
import { type Use } from './uses.js';
export interface Group {
    sites: Site[];
    variables: Set<Variable>;
    /** Each expression that gives one of the objects, and what is done with it there. */
    uses: Map<Node, Use>;
}
export declare function groupOf(source: Source, holders: Holders, first: Site): Group;
