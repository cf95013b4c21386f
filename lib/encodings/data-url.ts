// What a `data:` URL must keep, for its body to be read the same (Fetch Standard, §6).

import { locateInput } from '../parser/locate.js';
import { cleanInput } from '../parser/whitespace.js';
import { indexOrEnd } from '../syntax/offsets.js';
import { replaceEach } from '../unicode/splicer.js';

/** A parameter's value in quotes that it does not need. */
const QUOTED_TOKEN = /="[\w.+-]+"(?= *(?:;|$))/g;

export function isDataURL(text: string): boolean {
  return /^data:/i.test(text);
}

/**
 * Splits a `data:` URL before its body, without the tabs and newlines that a browser drops. The
 * body is percent-decoded and the head is not, so an escape there changes the media type, or hides
 * the `base64`. For that reason the head loses the quotes that it can do without.
 */
export function splitDataURL(url: string): [head: string, rest: string] {
  const text = cleanInput(url);
  const end = indexOrEnd(text, ',', 0, locateInput(text).pathEnd);
  const head = replaceEach(text.slice(0, end), QUOTED_TOKEN, (value) => `=${value.slice(2, -1)}`);
  return [head, text.slice(end)];
}
