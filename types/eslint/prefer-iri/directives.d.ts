import type { Node, Source } from '../source/tree.js';
export declare function isDisabled(source: Source, rule: string, node: Node): boolean;
/** `IRI` takes more types than `URL`, and an error that is expected and gone is an error. */
export declare function expectsError(source: Source, node: Node): boolean;
