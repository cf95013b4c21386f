// The Content-Type of a file, from its extension and from what it holds.

import mime from 'mime';

/** @import { FileHandle } from 'node:fs/promises' */

/** Some browser downloads each other type of text, such as `text/csv`. */
const SHOWN =
  /^text\/(?:html|xml|css|javascript)$|^application\/(?:xhtml\+xml|xml|json)$|^image\/svg/;
/** These can start with nothing but letters, and are still no text to read. */
const NEVER_TEXT = /^application\/(?:pdf|postscript|rtf)$|^image\/(?!svg)/;

// The "binary data bytes" of the MIME Sniffing Standard.
const BINARY = /[\0-\x08\x0B\x0E-\x1A\x1C-\x1F]/;
const UTF_16_MARK = /^(?:\xFE\xFF|\xFF\xFE)/;
// ISO-2022-JP has only bytes below 128, and so would pass for UTF-8.
const SHIFT_TO_KANJI = /\x1B\$[@B]/;
// So can UTF-16 with no mark, where every other byte is the same control within one alphabet.
const UTF_16_LETTERS = /([\0-\x06])[ -~]\1[ -~]\1/;

const SAMPLE_SIZE = 4096;

/**
 * @param {FileHandle} file
 * @param {string} extension
 * @param {boolean} isForViewing Whether a browser is to show it as a page.
 */
export async function mediaTypeOf(file, extension, isForViewing) {
  const named = mime.getType(extension);
  if (named && NEVER_TEXT.test(named)) return named;
  if (!named?.startsWith('text/') && !(await startsAsText(file)))
    return named ?? 'application/octet-stream';

  const type = named && (!isForViewing || SHOWN.test(named)) ? named : 'text/plain';
  return (await holdsUtf8(file)) ? `${type}; charset=utf-8` : type;
}

/** @param {FileHandle} file */
async function startsAsText(file) {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(SAMPLE_SIZE), { position: 0 });
  const sample = buffer.toString('latin1', 0, bytesRead);
  return UTF_16_MARK.test(sample) || !BINARY.test(sample);
}

/**
 * Reads to the end, as the first byte that is not ASCII may be the last of the file.
 * @param {FileHandle} file
 */
async function holdsUtf8(file) {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const buffer = Buffer.alloc(64 * 1024);
  for (let position = 0; ;) {
    const { bytesRead } = await file.read(buffer, { position });
    const isEnd = bytesRead === 0;
    try {
      const text = decoder.decode(buffer.subarray(0, bytesRead), { stream: !isEnd });
      if (SHIFT_TO_KANJI.test(text) || UTF_16_LETTERS.test(text)) return false;
    } catch {
      return false;
    }
    if (isEnd) return true;
    position += bytesRead;
  }
}
