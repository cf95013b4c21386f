export interface Host {
    /** Before a dot that may follow the last label. */
    end: number;
    /** Whether a link may have it. The class has yet to judge it. */
    isTaken: boolean;
}
/** Whether IDNA reads it as a dot. By default, U+3002 ends a sentence instead. */
export declare function isDot(unit: number, standard: boolean): boolean;
export declare function readHost(text: string, start: number, hasScheme: boolean, standard: boolean): Host;
