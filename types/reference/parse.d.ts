import { type Reference } from '../base/arguments.js';
import { type Components } from '../syntax/components.js';
/** What `format` takes: any of the parts that `parse` gives. The port may be a number. */
export interface FormatComponents extends Partial<Omit<Components, 'port' | 'path'>> {
    port?: string | number | undefined;
    path?: string | undefined;
}
/**
 * Splits a reference by the generic syntax. Nothing is checked, decoded or repaired.
 *
 * @example
 * parse('//例え.jp/a?').query; // ''
 * parse('//例え.jp/a').query; // undefined
 */
export declare function parse(reference: Reference): Components;
/**
 * The inverse of `parse`. A path that would be read as a host or a scheme gets a dot segment
 * before it, as in RFC 3986.
 *
 * @throws {TypeError} where the result would parse into other parts.
 * @example
 * format({ scheme: 'https', host: '例え.jp', path: '/本' }); // 'https://例え.jp/本'
 * format({ path: 'a:b' }); // './a:b'
 */
export declare function format(components: FormatComponents): string;
