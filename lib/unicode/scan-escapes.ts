// Reads escapes unit by unit. For text full of them this is faster than the patterns in
// unescape.ts, which the class uses because they take half the bytes.

const NONE = -1;

function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : NONE;
}

/** The byte that is escaped at `index`, or a negative number. */
export function escapedByteAt(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index) !== 0x25) return NONE;
  return (hexValue(text.charCodeAt(index + 1)) << 4) | hexValue(text.charCodeAt(index + 2));
}

function utf8Length(codePoint: number): number {
  return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The non-ASCII code point whose escapes start at `index`, or a negative number. */
function escapedCodePointAt(text: string, index: number): number {
  const lead = escapedByteAt(text, index);
  if (lead < 0xc2 || lead > 0xf4) return NONE;

  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const trail = escapedByteAt(text, index + 3 * i);
    if (trail >> 6 !== 0b10) return NONE;
    codePoint = (codePoint << 6) | (trail & 0x3f);
  }
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return isScalar && utf8Length(codePoint) === length ? codePoint : NONE;
}

/** Gives what `unescapeNonASCII` gives. */
export function scanNonASCIIEscapes(text: string): string {
  let result = '';
  let copied = 0;
  for (let index = text.indexOf('%'); index >= 0;) {
    const codePoint = escapedCodePointAt(text, index);
    if (codePoint < 0) {
      index = text.indexOf('%', index + 1);
      continue;
    }
    if (copied < index) result += text.slice(copied, index);
    result += codePoint > 0xffff ? String.fromCodePoint(codePoint) : String.fromCharCode(codePoint);
    copied = index += 3 * utf8Length(codePoint);
  }
  return result + text.slice(copied);
}
