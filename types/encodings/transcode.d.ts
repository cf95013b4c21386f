import { type Codec } from './codec.js';
/**
 * Rewrites the escapes of non-ASCII characters, and leaves all else as it is spelled. Gives
 * `undefined` unless the bytes are just those that the encoding writes for those characters.
 */
export declare function toUTF8Escapes(text: string, codec: Codec): string | undefined;
