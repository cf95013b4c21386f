import type { IRI } from '../../index.js';
import type { ComponentSpans } from '../component-spans.js';
import { type Finding } from '../lint/finding.js';
import { type Span } from '../span.js';
/** `iri` is what `text` parsed to. */
export declare function warnOfHost(text: string, { host, path }: ComponentSpans, iri: IRI, isSchemeAdded: boolean): Finding[];
export declare function warnOfNormalizing(edit: Span): Finding;
/** Messages get logged, so none names a character within `credentials`. */
export declare function warnOfHidden(text: string, removal: Span, credentials: Span | undefined): Finding;
