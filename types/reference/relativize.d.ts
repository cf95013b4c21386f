import { type Reference } from '../base/arguments.js';
/**
 * A short reference that resolves against `base` to exactly `target`, or else the target itself.
 * A relative path is preferred to one from the root, as it survives moving both.
 *
 * @example
 * relativize('https://a.example/b/é', 'https://a.example/a/i.html'); // '../b/é'
 */
export declare function relativize(target: Reference, base: Reference): string;
