import type { ComponentSpans } from '../component-spans.js';
import { type Span } from '../span.js';
import { type Finding } from './finding.js';
/** The domains that a `mailto:` address would send to. */
export declare function recipientDomains(text: string, { scheme, path, query }: ComponentSpans): Span[];
export declare function lintHost(text: string, host: Span, special: boolean): Finding[];
