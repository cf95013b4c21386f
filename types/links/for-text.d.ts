import { type Reference } from '../base/arguments.js';
/**
 * The string to paste into a sentence: readable as by `toIRI`, without credentials, and with
 * only that escaped which would keep `findLinks` from finding it whole. A host is in Unicode only
 * where `display` shows it so.
 *
 * @throws {TypeError} where the class would, and past 2 Mi UTF-16 units.
 * @example
 * forText('https://example.com/caf%C3%A9_(Paris)'); // 'https://example.com/café_(Paris)'
 * forText('https://example.com/Inc.'); // 'https://example.com/Inc%2E'
 */
export declare function forText(reference: Reference): string;
