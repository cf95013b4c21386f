import { type Reference } from '../checks/arguments.js';
/**
 * Who reads the result of `display`, and where.
 *
 * @example
 * display('/é/東', { scripts: ['Latin'] }); // '/é/%E6%9D%B1'
 */
export interface DisplayOptions {
    /** The scripts that the reader can type, by their Unicode names. Default: all. */
    scripts?: readonly string[] | undefined;
    /** Whether text with right-to-left characters is wrapped in U+2066 and U+2069. Default: false. */
    isolate?: boolean | undefined;
}
/**
 * The string to show a person (draft §4.5): decoded where that is safe, and without credentials.
 * For `http` and `https`, `fromInput` turns it back into the same address.
 *
 * @throws {TypeError} where the class would, for an unknown script, and past 64 Ki UTF-16 units.
 * @example
 * display('https://xn--grn-ioa.example/caf%C3%A9'); // 'https://grün.example/café'
 * display('https://b\u0430nk.example/'); // 'https://xn--bnk-6cd.example/'
 */
export declare function display(reference: Reference, options?: DisplayOptions): string;
