/** Each member whose text an `IRI` keeps readable, with the getter that gives what `URL` gives. */
export declare const TWINS: ReadonlyMap<string, string>;
/** Whether a member is a string, with a twin or the same in both classes. */
export declare function isComponent(name: string): boolean;
export declare function isSerializer(name: string): boolean;
