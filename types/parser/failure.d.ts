/**
 * Why input was refused: the name of the URL Standard's validation error, or, for the last two,
 * one of our limits.
 */
export type Reason = 'missing-scheme-non-relative-URL' | 'host-missing' | 'host-invalid-code-point' | 'domain-to-ASCII' | 'port-invalid' | 'port-out-of-range' | 'IPv4-too-many-parts' | 'IPv4-non-numeric-part' | 'IPv4-out-of-range-part' | 'IPv6-unclosed' | 'IPv6-invalid-compression' | 'IPv6-multiple-compression' | 'IPv6-too-many-pieces' | 'IPv6-too-few-pieces' | 'IPv6-invalid-code-point' | 'IPv4-in-IPv6-too-many-pieces' | 'IPv4-in-IPv6-invalid-code-point' | 'IPv4-in-IPv6-out-of-range-part' | 'IPv4-in-IPv6-too-few-parts' | 'input-too-long' | 'domain-too-long';
/** Returned, not thrown, so that `canParse` and the setters never pay for an exception. */
export interface Failure {
    reason: Reason;
    /** What is wrong. It never quotes the input, any part of which may be a misplaced password. */
    problem: string;
}
export declare function fail(reason: Reason, problem: string): Failure;
export declare function failed(result: unknown): result is Failure;
/** For the errors whose names say it well: `IPv6-too-many-pieces` reads "too many pieces". */
export declare function invalidAddress(reason: Reason): Failure;
