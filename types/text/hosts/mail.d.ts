import { type Span } from '../span.js';
/** Whether a name in the query has more recipients as its value. Names may be escaped. */
export declare function isRecipientField(name: string): boolean;
/** What follows the last `@` of each recipient in a list. */
export declare function mailDomains(text: string, list?: Span): Span[];
/** The ASCII form, if it is a plain name. IDNA can make a comma, and so another recipient. */
export declare function asciiMailDomain(given: string): string | undefined;
