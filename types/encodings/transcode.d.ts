import type { Codec } from './codec.js';
/**
 * Decodes the escapes of non-ASCII characters other than spaces, and leaves all else as it is
 * spelled. Gives `undefined` unless the encoding fits: it writes just these bytes for these
 * characters, and `toIRI` would show them.
 */
export declare function readExactly(component: string, codec: Codec): string | undefined;
