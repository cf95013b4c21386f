// The escaped set, written out apart from the library's own table.

const RANGES = `0080-00A0 00AD 034F 061C 115F-1160 1680 17B4-17B5 180E 2000-200B 200E-200F
2028-202F 205F-206F 3000 3164 D800-DFFF E000-F8FF FDD0-FDEF FEFF FFA0 FFF0-FFFF
1BCA0-1BCA3 1D173-1D17A E0000-E0FFF F0000-10FFFF`
  .split(/\s/)
  .map((range) => range.split('-').map((hex) => parseInt(hex, 16)));

export function isInEscapedSet(character) {
  const code = character.codePointAt(0);
  return (
    (code & 0xfffe) === 0xfffe ||
    RANGES.some(([first, last = first]) => code >= first && code <= last)
  );
}
