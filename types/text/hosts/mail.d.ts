import { type Span } from '../span.js';
/** The names of the query whose values are more recipients. */
export declare const RECIPIENT_FIELD: RegExp;
/** What follows the last `@` of each recipient in a list. */
export declare function mailDomains(text: string, list?: Span): Span[];
/** The ASCII form, if it is a plain name. IDNA can make a comma, and so another recipient. */
export declare function asciiMailDomain(given: string): string | undefined;
