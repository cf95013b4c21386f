import type { Reference } from '../../base/arguments.js';
import { IRI } from '../../index.js';
/**
 * How `fromInput` reads text. Scheme names may have any case, and a colon.
 *
 * @example
 * fromInput('mailto:a@b.example', { schemes: ['mailto'] }).iri.protocol; // 'mailto:'
 */
export interface FromInputOptions {
    /** What text without a scheme is resolved against. */
    base?: Reference | undefined;
    /** The scheme that is added where there is neither scheme nor base. Default: `'https'`. */
    defaultScheme?: string | undefined;
    /** The schemes that are taken. Default: `['http', 'https']`. */
    schemes?: readonly string[] | undefined;
    /** Whether NFC is applied, as far as `exact` allows. Default: true. */
    nfc?: boolean | undefined;
    /**
     * Whether a pasted link must still lead where it did: after the host, nothing is normalized, and
     * hidden characters within are escaped, not removed. Default: true.
     */
    exact?: boolean | undefined;
}
export interface Settings {
    base: IRI | undefined;
    defaultScheme: string;
    schemes: string[];
    nfc: boolean;
    exact: boolean;
}
/** Fills in the defaults. Gives a sentence in place of settings if an option is bad. */
export declare function settingsOf(options: FromInputOptions | undefined): Settings | string;
