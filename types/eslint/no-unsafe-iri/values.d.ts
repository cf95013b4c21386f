import { type Node, type Source } from '../source/tree.js';
export interface Class {
    /** The full names, as `originOf` gives them, of the class and the functions that give one. */
    makers: RegExp;
    /** Its name as a type, and a member that tells it from others of that name. */
    type: RegExp;
    member: string;
    /** What holds one as a property, and under which name. */
    owner?: {
        kind: Class;
        name: string;
    };
    /** The makers of a list of them. */
    list?: Class;
}
export declare const IRI: Class;
export declare const URL: Class;
export declare const HEADERS: Class;
export declare const PARAMS: Class;
export declare const COLLECTION: Class;
export declare const DIGEST: Class;
export declare class Values {
    #private;
    constructor(source: Source);
    is(kind: Class, node: Node, seen?: Set<Node>): boolean;
}
