import { type Reference } from '../base/arguments.js';
import { type ComponentValue } from './component.js';
/**
 * Adds each value to the path as exactly one segment, and keeps the query and the fragment.
 *
 * @throws {TypeError} for `.`, `..`, null and undefined.
 * @example
 * joinPath('https://a.example/v1?k=1', '50%/é'); // 'https://a.example/v1/50%25%2Fé?k=1'
 */
export declare function joinPath(reference: Reference, ...segments: ComponentValue[]): string;
/**
 * The segments of the path, each decoded once. A slash at the end gives an empty last segment.
 *
 * @example
 * splitPath('/caf%C3%A9/a%2Fb'); // ['café', 'a/b']
 */
export declare function splitPath(reference: Reference): string[];
