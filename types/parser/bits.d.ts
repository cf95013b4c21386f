export declare const IN_SCHEME = 1;
export declare const IN_CREDENTIALS = 2;
export declare const IN_HOST = 4;
export declare const IN_PORT = 8;
export declare const IN_PATH = 16;
export declare const IN_QUERY = 32;
export declare const IN_FRAGMENT = 64;
export declare const NON_ASCII = 1;
export declare const CAPITAL = 2;
export declare const DIGIT = 4;
/** Can end a host or a user name, or start an IPv6 address. */
export declare const STOPS_HOST = 8;
/** Neither a letter, a digit nor one of `-._`, so that only the host parser can judge it. */
export declare const ODD_IN_HOST = 16;
/** Can start a dot segment. */
export declare const DOT = 32;
/** It is the bit above `DOT`, so a shift turns it into that. */
export declare const FORWARD_SLASH = 64;
/** Ends a path, or may have to be escaped or repaired in it. */
export declare const STOPS_PATH = 128;
