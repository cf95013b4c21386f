/** Where Node has a code for the same fault it is used, so that callers' checks carry over. */
export type ErrorCode = 'ERR_INVALID_URL' | 'ERR_INPUT_TOO_LONG' | 'ERR_INVALID_ARG_TYPE' | 'ERR_INVALID_ARG_VALUE' | 'ERR_MISSING_ARGS' | 'ERR_READ_ONLY' | 'ERR_NO_NORMALIZE' | 'ERR_NO_IDNA' | 'ERR_NO_URL' | 'ERR_INVALID_PATTERN' | 'ERR_INVALID_COMPONENT' | 'ERR_UNSAFE_REFERENCE' | 'ERR_ENCODING_NOT_SUPPORTED' | 'ERR_ENCODING_INVALID_ENCODED_DATA' | 'ERR_UNENCODABLE_CHARACTER' | 'ERR_INVALID_URL_SCHEME' | 'ERR_INVALID_FILE_URL_HOST' | 'ERR_INVALID_FILE_URL_PATH';
/** What the constructor, `IRI.fromURI` and the `href` and `uriHref` setters throw. */
export interface InvalidIRIError extends TypeError {
    code: 'ERR_INVALID_URL';
    /** The URL Standard's name for the error, or `input-too-long` or `domain-too-long`. */
    reason: Reason;
    /** The input as given. Unlike the message, it may hold a password. */
    input: string;
    base: string | undefined;
}
/**
 * Why input was refused: the name of the URL Standard's validation error, or, for the last two,
 * one of our limits.
 */
export type Reason = 'missing-scheme-non-relative-URL' | 'host-missing' | 'host-invalid-code-point' | 'domain-to-ASCII' | 'port-invalid' | 'port-out-of-range' | 'IPv4-too-many-parts' | 'IPv4-non-numeric-part' | 'IPv4-out-of-range-part' | 'IPv6-unclosed' | 'IPv6-invalid-compression' | 'IPv6-multiple-compression' | 'IPv6-too-many-pieces' | 'IPv6-too-few-pieces' | 'IPv6-invalid-code-point' | 'IPv4-in-IPv6-too-many-pieces' | 'IPv4-in-IPv6-invalid-code-point' | 'IPv4-in-IPv6-out-of-range-part' | 'IPv4-in-IPv6-too-few-parts' | 'input-too-long' | 'domain-too-long';
