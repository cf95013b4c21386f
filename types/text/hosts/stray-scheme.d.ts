import { type Span } from '../span.js';
export declare const STRAY_SCHEME = "A scheme stands where the host should be: start with \"https://\" once, with nothing before it.";
/** Whether the host is what was meant for a scheme, as in `https://https://a.example`. */
export declare function isStrayScheme(text: string, host: Span): boolean;
