import { type Span } from '../span.js';
import { type Finding } from './finding.js';
/** Messages get logged, so they name no character within `credentials`. */
export declare function lintCharacters(text: string, credentials: Span | undefined): Finding[];
