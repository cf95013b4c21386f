/**
 * `text.replace(pattern, replacer)`, for a global pattern that never matches the empty string.
 * V8 leaves compiled code to collect all matches first, which costs more than a parse.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacer: (match: string) => string,
): string {
  let result = '';
  let copied = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); copied = pattern.lastIndex) {
    result += text.slice(copied, match.index) + replacer(match[0]);
  }
  return result + text.slice(copied);
}
