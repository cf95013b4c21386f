// The flags and numbers that the parser uses. With no imports here, a minifier can inline them.

// The components, in order. A record's `nonASCII` is a sum of these.
export const IN_SCHEME = 1;
export const IN_CREDENTIALS = 2;
export const IN_HOST = 4;
export const IN_PORT = 8;
export const IN_PATH = 16;
export const IN_QUERY = 32;
export const IN_FRAGMENT = 64;

// The classes of a unit in a host or a path.
export const NON_ASCII = 1;
export const CAPITAL = 2;
export const DIGIT = 4;
/** Can end a host or a user name, or start an IPv6 address. */
export const STOPS_HOST = 8;
/** Neither a letter, a digit nor one of `-._`, so that only the host parser can judge it. */
export const ODD_IN_HOST = 16;
/** Can start a dot segment. */
export const DOT = 32;
/** It is the bit above `DOT`, so a shift turns it into that. */
export const FORWARD_SLASH = 64;
/** Ends a path, or may have to be escaped or repaired in it. */
export const STOPS_PATH = 128;

/** The length of `/C:`. */
export const DRIVE_LENGTH = 3;
