import type { LegacyDecoder } from './legacy-decoder.js';
export interface NameIndexOptions {
    /** The legacy encodings to try, in order, each from `legacyDecoder`. Default: none. */
    encodings?: readonly LegacyDecoder[] | undefined;
    /** Whether a name matches in any letter case. Default: false. */
    ignoreCase?: boolean | undefined;
    /** Whether a name matches with any accents, or none. Default: false. */
    ignoreAccents?: boolean | undefined;
    /** The language that decides on case and accents, such as `'tr'`. Default: Unicode's own rules. */
    locale?: string | undefined;
}
/** The steps of a lookup, in the order in which they are tried. */
export type LookupStep = 'exact' | 'canonical' | 'encoding' | 'case' | 'accents';
export type LookupResult<T> = {
    status: 'found';
    name: string;
    value: T;
    via: LookupStep;
} | {
    status: 'ambiguous';
    candidates: string[];
} | {
    status: 'missing';
};
