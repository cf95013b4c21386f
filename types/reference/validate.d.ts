import { type Grammar } from './grammars.js';
export interface ValidateOptions {
    /** Default: `'rfc3987'`. */
    grammar?: Grammar | undefined;
    /** Whether a relative reference is refused. Default: false. */
    requireScheme?: boolean | undefined;
}
export type ValidationCode = 'invalid-character' | 'invalid-escape' | 'invalid-ip-literal' | 'invalid-port' | 'colon-in-first-segment' | 'missing-scheme' | 'missing-path' | 'too-long' | 'not-text';
export interface ValidationProblem {
    code: ValidationCode;
    /** Where it starts in the text, in UTF-16 units. */
    index: number;
    /** Zero for something that is missing. */
    length: number;
    message: string;
}
/**
 * Says what keeps a text from being a valid reference, in order of position. Valid text gives
 * an empty list.
 *
 * @example
 * validate('/a b')[0].message; // 'U+0020 is not allowed in the path: write it as %20'
 */
export declare function validate(text: unknown, options?: ValidateOptions): ValidationProblem[];
/**
 * Whether `validate` would find nothing.
 *
 * @example
 * isValid('img/é.png'); // true
 * isValid('img/é.png', { grammar: 'rfc3986' }); // false
 */
export declare function isValid(text: unknown, options?: ValidateOptions): boolean;
