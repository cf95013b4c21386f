import { Failure } from '../../base/errors.js';
import { type SpecialScheme } from '../../syntax/schemes.js';
import { type Cursor } from './cursor.js';
/**
 * Special authority ignore slashes state: `//` stands for the slashes at `index`, however many.
 * https://url.spec.whatwg.org/#special-authority-ignore-slashes-state
 */
export declare function parseSpecialAuthorityIgnoreSlashes(cursor: Cursor, index: number, special: SpecialScheme): Failure | undefined;
/**
 * Authority state. It reads the text as a host and a port, until that proves wrong.
 * https://url.spec.whatwg.org/#authority-state
 */
export declare function parseAuthority(cursor: Cursor, start: number): Failure | undefined;
/** Has the host parser read the input from `start` to `end`. */
export declare function parseHostText(cursor: Cursor, start: number, end: number, hasPort?: boolean): Failure | undefined;
/** The host parser, with what the host state and the file host state add to it. */
export declare function parseHostOf(special: SpecialScheme | undefined, typed: string, hasPort?: boolean): string | Failure;
/** The port that the digits from `start` to `end` spell, with its colon. A default one is left out. */
export declare function serializePort(input: string, start: number, end: number, special: SpecialScheme | undefined): string | Failure;
