import type { Node } from '../source/tree.js';
/** Why a `URL` is left. Each ends the sentence "This URL is left as it is: …". */
export declare const REASONS: {
    readonly asset: "bundlers look for `new URL(…, import.meta.url)`";
    readonly noArgument: "it may get no argument, which `URL` refuses and `IRI` does not";
    readonly patched: "this file changes `URL`, so it may not be the platform's";
    readonly detected: "this file tests whether the method is there";
    readonly uncalled: "its method is passed on as a function, so its arguments and results cannot be seen";
    readonly script: "the file may be a classic script, which cannot import. If it is a module, give it an import or an export";
    readonly embedded: "its script is part of another file, whose uses of it cannot be seen";
    readonly serialized: "its function may run elsewhere, out of reach of an import";
    readonly dynamic: "`eval` or `with` can reach it";
    readonly expectsError: "a `@ts-expect-error` may depend on it";
    readonly disabled: "a comment turns this rule off";
    readonly exported: "it is exported, so other files can read and change it";
    readonly unknownMember: "it is used through a member that `IRI` lacks, or has in another form. Swap it by hand";
    readonly falsy: "it shares a variable with other values that have the same member";
    readonly looseEquality: "a comparison may take it either as an object or as a string";
    readonly usedLater: "it goes to other code and may be used afterwards, so a copy could miss a change or fail a test of identity";
    readonly sharedParams: "it goes to other code while its `searchParams` is held elsewhere";
    readonly changedMeanwhile: "it may change between where it is named and where it is read. Swap it by hand";
    readonly protocol: "its `protocol` may be set to `file`, after which a copy can differ";
};
export interface Obstacle {
    reason: keyof typeof REASONS;
    node: Node;
}
