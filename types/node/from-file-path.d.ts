import { IRI } from '../index.js';
import { type FilePathOptions } from './options.js';
/**
 * The `file:` IRI of a path, which is first made absolute. Its `uriHref` is the `href` that
 * `pathToFileURL` gives. Unicode is not normalized, as that could name another file.
 *
 * @example
 * fromFilePath('/tmp/n°#1.txt').href; // 'file:///tmp/n°%231.txt'
 * fromFilePath('C:\\東京', { windows: true }).href; // 'file:///C:/東京'
 */
export declare function fromFilePath(path: string, options?: FilePathOptions): IRI;
