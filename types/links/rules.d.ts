/** What a host is judged by. */
export interface Rules {
    /** Whether they are those of UTS #58 alone. */
    standard: boolean;
    /** The top-level domains, in lower case. */
    listed: ReadonlySet<string>;
}
/** Whether IDNA reads it as a dot. By default, U+3002 ends a sentence instead. */
export declare function isDot(unit: number, rules: Rules): boolean;
export declare function isListed(text: string, start: number, end: number, rules: Rules): boolean;
