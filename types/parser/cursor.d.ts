import type { EncodeSet } from '../percent/encode-set.js';
import type { SpecialScheme } from '../syntax/schemes.js';
import { Splicer } from '../unicode/splicer.js';
import { type Memo } from './memo.js';
import type { URLRecord } from './record.js';
/**
 * One pass over an input. The states note in it where each component ends, and when it is
 * finished it is the record. Clean input needs no draft, and so costs this one object.
 */
export declare class Cursor implements URLRecord {
    /** Until the pass is finished, this is its input. */
    href: string;
    special: SpecialScheme | undefined;
    protocolEnd: number;
    hostStart: number;
    hostEnd: number;
    pathStart: number;
    pathEnd: number;
    queryEnd: number;
    nonASCII: number;
    memo: Memo;
    draft: Splicer | undefined;
    /** Whether a control may have been escaped, and so perhaps a tab or a newline. */
    hasControl: boolean;
    /** Whether the path of a `file:` URL starts with a drive letter, which no `..` removes. */
    hasDrive: boolean;
    constructor(input: string);
    get input(): string;
    /** Where the input's `index` will be in the `href`. */
    position(index: number): number;
    openDraft(): Splicer;
    /** Writes `text` in place of the input from `start` to `end`. */
    splice(start: number, end: number, text: string): void;
    /** Escapes the character at `index` if it is in `set`, and gives the index after it. */
    encode(index: number, set: EncodeSet, component: number): number;
    /** Escapes as far as the end, or a `?` or `#` that is in `set`, and gives that index. */
    encodeUntilDelimiter(index: number, set: EncodeSet, component: number): number;
    /**
     * Writes `url` up to `end`, and takes its offsets; the states that follow set the later ones anew.
     * The input before `index` is the same scheme, or nothing. `next` is the first component to be parsed.
     */
    inherit(index: number, url: URLRecord, end: number, next: number): void;
    copy(url: URLRecord, components: number): void;
    finish(): void;
}
