import { type Reference } from '../base/arguments.js';
import { type FilePathOptions } from './options.js';
/**
 * The path that a `file:` IRI or URL names, as `fileURLToPath` gives it. The query and the
 * fragment are ignored, and Unicode is not normalized.
 *
 * @example
 * toFilePath('file:///tmp/n%C2%B0%231.txt'); // '/tmp/n°#1.txt'
 * toFilePath('file://server/東京', { windows: true }); // '\\\\server\\東京'
 */
export declare function toFilePath(reference: Reference, options?: FilePathOptions): string;
