import { type Finding } from './finding.js';
import { type Span } from '../span.js';
/** Messages get logged, so they name no character within `credentials`. */
export declare function lintCharacters(text: string, credentials: Span | undefined): Finding[];
