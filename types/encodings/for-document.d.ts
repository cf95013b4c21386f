import { type Reference } from '../base/arguments.js';
export interface ForDocumentOptions {
    /**
     * Whether the text is for an HTML or XML attribute: `&` and `'` are written as references,
     * and so are the characters that the encoding lacks. Default: false.
     */
    markup?: boolean | undefined;
}
/**
 * The text to put in a document of the given encoding (draft §4.7). Characters that the encoding
 * has stay, and the others are escaped as UTF-8. Outside UTF-8 and UTF-16 the query is always
 * escaped, as a browser would send it in the document's encoding, and so is what NFC would
 * change, as `fromBytes` would read it as another resource. A `data:` URL keeps its body.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`.
 * @example
 * forDocument('/日本/é?q=日', 'shift_jis'); // '/日本/%C3%A9?q=%E6%97%A5'
 * forDocument('/日本/é?a&b', 'shift_jis', { markup: true }); // '/日本/&#233;?a&amp;b'
 */
export declare function forDocument(reference: Reference, encoding: string, options?: ForDocumentOptions): string;
