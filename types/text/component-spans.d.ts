import { type Span } from './span.js';
/** Spans leave out the delimiters. An absent query or fragment is an empty span. */
export interface ComponentSpans {
    /** In lower case, if the text has its own. */
    scheme: string | undefined;
    special: boolean;
    userinfo?: Span | undefined;
    host?: Span | undefined;
    path: Span;
    query: Span;
    fragment: Span;
}
/** As `locateInput`, which says what the text must be. */
export declare function componentSpans(text: string, baseScheme?: string): ComponentSpans;
