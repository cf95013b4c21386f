import { type Node, type Source } from '../source/tree.js';
import { type Values } from './values.js';
export type Sink = 'header' | 'redirect' | 'digest' | 'key' | 'encoded' | 'options';
export declare class Sinks {
    #private;
    constructor(source: Source, values: Values);
    /** The sink that the node is given to. `isObject` if it is an IRI, and not yet a string. */
    at(node: Node, isObject: boolean): Sink | undefined;
}
