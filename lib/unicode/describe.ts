/** Names a character in a message: `U+202E`, or `"|" (U+007C)` for visible ASCII. */
export function describeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const name = `U+${hex.padStart(4, '0')}`;
  return /^[!-~]/.test(character) ? `"${character}" (${name})` : name;
}
