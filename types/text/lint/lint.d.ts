import type { Reference } from '../../base/arguments.js';
import { type Finding } from './finding.js';
/**
 * Lists what makes an address hard to read, type or trust (draft §3.1 and §3.2), in the order of
 * the text. Escapes outside the host are not looked into: escaping is the remedy.
 *
 * @throws {TypeError} past the length limit.
 * @example
 * lint('https://a.example/東京').length; // 0
 * lint('https://a.example/\u202Efdp.exe')[0].code; // 'bidi-control'
 */
export declare function lint(reference: Reference): Finding[];
/** `lint`, for text whose length is already bounded. */
export declare function findingsIn(text: string, baseScheme?: string): Finding[];
