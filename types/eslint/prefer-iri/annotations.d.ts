import { type Node, type Source } from '../source/tree.js';
/** Text that names `URL`, and is to name `IRI`. */
export type Mention = Node | Pick<Node, 'range'>;
/**
 * Where the type that is written on a binding or an expression names `URL`. Undefined if the type
 * is of a kind that cannot be made to name `IRI`.
 */
export declare function mentionsOn(source: Source, node: Node): Mention[] | undefined;
export declare function allMentions(lists: (Mention[] | undefined)[]): Mention[] | undefined;
