// %HH escapes back to characters, where they are strictly legal UTF-8 (draft §2.4, steps 1 and 2).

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

/** How many characters the escapes of a code point take. */
export function escapedLength(codePoint: number): number {
  return codePoint < 0x80 ? 3 : codePoint < 0x800 ? 6 : codePoint < 0x10000 ? 9 : 12;
}

/** The code point whose escapes start at `index`, or a negative number. */
export function escapedCodePointAt(text: string, index: number): number {
  const lead = escapedByteAt(text, index);
  if (lead < 0x80) return lead;
  if (lead < 0xc0 || lead > 0xf4) return NONE;

  const byteCount = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> byteCount);
  for (let i = 1; i < byteCount; i++) {
    const trail = escapedByteAt(text, index + 3 * i);
    if (trail >> 6 !== 0b10) return NONE;
    codePoint = (codePoint << 6) | (trail & 0x3f);
  }
  const isShortest = escapedLength(codePoint) === 3 * byteCount;
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return isShortest && isScalar ? codePoint : NONE;
}

/** Decodes, once, the escapes of code points from `lowest` up. All other escapes stay. */
export function unescapeFrom(lowest: number, text: string): string {
  let result = '';
  let copied = 0;
  let index = text.indexOf('%');
  if (index < 0) return text;
  while (index < text.length) {
    const codePoint = escapedCodePointAt(text, index);
    if (codePoint < lowest) {
      index++;
    } else {
      result += text.slice(copied, index) + String.fromCodePoint(codePoint);
      copied = index += escapedLength(codePoint);
    }
  }
  return result + text.slice(copied);
}
