/**
 * Why input was refused: the name of the URL Standard's validation error, or, for the last two,
 * one of our limits.
 */
export type Reason = 'missing-scheme-non-relative-URL' | 'host-missing' | 'host-invalid-code-point' | 'domain-to-ASCII' | 'port-invalid' | 'port-out-of-range' | 'IPv4-too-many-parts' | 'IPv4-non-numeric-part' | 'IPv4-out-of-range-part' | 'IPv6-unclosed' | 'IPv6-invalid-compression' | 'IPv6-multiple-compression' | 'IPv6-too-many-pieces' | 'IPv6-too-few-pieces' | 'IPv6-invalid-code-point' | 'IPv4-in-IPv6-too-many-pieces' | 'IPv4-in-IPv6-invalid-code-point' | 'IPv4-in-IPv6-out-of-range-part' | 'IPv4-in-IPv6-too-few-parts' | 'input-too-long' | 'domain-too-long';
/** Returned, not thrown, so that `canParse` and the setters never pay for an exception. */
export declare class Failure {
    readonly reason: Reason;
    /** What is wrong, in words. */
    readonly problem: string;
    constructor(reason: Reason, problem?: string);
}
