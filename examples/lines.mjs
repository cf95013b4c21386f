import { buffer } from 'node:stream/consumers';
import { legacyHookDecode } from '@exodus/bytes/encoding.js';

/**
 * The lines of a text file in UTF-8, or in the encoding of its byte order mark. A line that is not
 * text is `undefined`, as a guess would be another address.
 *
 * @param {NodeJS.ReadableStream} stream
 * @returns {AsyncGenerator<string | undefined>}
 */
export async function* readLines(stream) {
  const text = legacyHookDecode(await buffer(stream), 'utf-8');
  // Files that were joined have a mark at the start of each.
  for (const line of text.split(/(?:\r\n?|\n)\uFEFF?/)) {
    yield /[\0\uFFFD]/.test(line) ? undefined : line;
  }
}
