/** Takes the components that hold non-ASCII text. The fragment is never sent. */
export declare function needsGuard(nonASCII: number): boolean;
/** Says whether the IRI has the guard now, which a sealed one may not. */
export declare function addGuard(iri: object): boolean;
/** A sealed IRI keeps its guard, which errs on the safe side. */
export declare function removeGuard(iri: object): void;
