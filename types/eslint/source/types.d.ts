import type { Type } from 'typescript';
import type { Node, Source } from './tree.js';
/** The members of the node's type, less null and undefined. */
export declare function typesOf(source: Source, node: Node): Type[];
