import { type Reference } from '../base/arguments.js';
import { type Components } from '../syntax/components.js';
/**
 * Resolves a reference against a base (RFC 3986 §5.2), for any scheme or none.
 * No letter case, port or escape is changed.
 *
 * @example
 * resolve('../Dürst', 'HTTP://a.example:80/b/c'); // 'HTTP://a.example:80/Dürst'
 * resolve('../../c', 'a/b'); // '../c'
 */
export declare function resolve(reference: Reference, base: Reference): string;
/** RFC 3986 §5.2.2. */
export declare function transform(reference: Components, base: Components): Components;
/** What a relative path is put after (RFC 3986 §5.2.3). */
export declare function directoryOf({ scheme, host, path }: Components): string;
