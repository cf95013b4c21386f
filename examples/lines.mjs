import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';

/**
 * The lines of a text file, whatever its line endings, without a byte order mark. UTF-16 is known
 * by its mark. A line that is not valid UTF-8 is `undefined`, as a guess would be another address.
 *
 * @param {NodeJS.ReadableStream} stream
 * @returns {AsyncGenerator<string | undefined>}
 */
export async function* readLines(stream) {
  const bytes = toUTF8(await buffer(stream));
  // As Latin-1 each byte is a character, so the lines can be found before they are decoded.
  for (const line of bytes.toString('latin1').split(/\r\n?|\n/)) {
    const lineBytes = Buffer.from(line, 'latin1');
    // Files that were joined have a mark at the start of each.
    yield isUtf8(lineBytes) && !line.includes('\0')
      ? lineBytes.toString().replace(/^\uFEFF/, '')
      : undefined;
  }
}

/** @param {Buffer} bytes */
function toUTF8(bytes) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return encoding ? Buffer.from(new TextDecoder(encoding, { fatal: true }).decode(bytes)) : bytes;
}
