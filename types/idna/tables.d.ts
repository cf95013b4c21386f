import type { Kind } from './kind.js';
export declare class Tables {
    #private;
    /** `undefined` for a code point that is mapped, ignored or disallowed. */
    kindOf(codePoint: number): Kind | undefined;
    /** What a mapped or ignored code point becomes. */
    mappingOf(codePoint: number): string | undefined;
}
export declare function loadTables(): Tables;
