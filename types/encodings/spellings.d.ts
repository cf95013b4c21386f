import { type Codec } from './codec.js';
/** The escapes of each sequence that is read as a non-ASCII character. */
export declare function spellingsOfCharacter(character: string, codec: Codec): string[];
/**
 * The segments that are read as `name`. Where there are too many, only those that spell every
 * character in its first way, every one in its second, and so on.
 */
export declare function spellingsOf(name: string, codec: Codec): string[];
