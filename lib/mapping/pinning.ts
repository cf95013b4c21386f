// What a conversion must leave as a browser reads it: the host, and the body of a `data:` URL.
// A browser drops white space and takes a backslash for a slash, but does neither to an escape.

import { replaceEach } from '../base/splicer.js';
import { hasAuthority, indexOrEnd, locate, type Components } from '../syntax/components.js';
import { isSpecial, specialScheme } from '../syntax/schemes.js';
import {
  cleanInput,
  locateInput,
  removeTabsAndNewlines,
  trimControls,
  trimmedStart,
} from '../url/input.js';

/** All that a browser reads otherwise than its escape. */
const READ_OTHERWISE = /[\0- "\\]/;

/** A parameter's value in quotes that it does not need. */
const QUOTED_TOKEN = /="[\w.+-]{1,1024}"(?= *(?:;|$))/g;

/** Rewrites a reference so that escaping it gives no other host, and no other body. */
export function pinned(text: string): string {
  if (!READ_OTHERWISE.test(text)) return text;
  if (!isDataURL(text)) return withPinnedHost(text);
  const [head, rest] = splitDataURL(text);
  return withoutSpaces(head) + rest;
}

/** Rewrites a reference so that escaping it gives no other host. */
export function withPinnedHost(text: string): string {
  const offsets = locate(text);
  const { protocolEnd, hostStart, pathStart } = offsets;
  const hasOpaqueHost =
    protocolEnd > 0 && hasAuthority(offsets) && !isSpecial(text.slice(0, protocolEnd - 1));
  if (hasOpaqueHost) {
    // Unlike a domain, which would fail, such a host would take the escapes as part of its name.
    const head = text.slice(0, hostStart) + removeTabsAndNewlines(text.slice(hostStart, pathStart));
    return pathStart < text.length ? head + text.slice(pathStart) : trimControls(head);
  }
  const end = text.includes('\\') ? browserAuthorityEnd(text) : undefined;
  return end !== undefined && text[end] === '\\'
    ? `${text.slice(0, end)}/${text.slice(end + 1)}`
    : text;
}

/**
 * Where in raw text the authority ends that a browser may find, if it may find one. That of a
 * `blob:` URL is the authority of the URL in its path, which gives the origin.
 */
export function browserAuthorityEnd(text: string): number | undefined {
  const cleaned = cleanInput(text);
  const start = /^blob: *(?=[a-z])/i.exec(cleaned)?.[0].length ?? 0;
  const { authorityStart, pathStart } = locateInput(cleaned.slice(start));
  if (authorityStart === undefined) return undefined;

  let end = trimmedStart(text);
  for (let kept = 0; end < text.length; end++) {
    if (!'\t\n\r'.includes(text.charAt(end)) && kept++ === start + pathStart) break;
  }
  return end;
}

/** Cuts the `path` of a text after whatever a browser may take for the authority. */
export function splitPathAfterAuthority(
  text: string,
  path: string,
): [authority: string, rest: string] {
  const { pathStart } = locate(text);
  const end = browserAuthorityEnd(text) ?? 0;
  // Against a base that is not special, a backslash does not end it.
  const cut = end > pathStart ? indexOrEnd(path, '/', end - pathStart) : 0;
  return [path.slice(0, cut), path.slice(cut)];
}

/** Whether a browser may find a host in what is a path, even once that is escaped: `https:/a`, `///a`. */
export function hasHostInPath({ scheme, host }: Components): boolean {
  if (scheme === undefined) return host === '';
  return !host && specialScheme(scheme)?.defaultPort !== undefined;
}

export function isDataURL(text: string): boolean {
  return /^data:/i.test(cleanInput(text));
}

/**
 * Splits a `data:` URL before its body, without the white space that a browser drops. The body is
 * percent-decoded and the head is not, so an escape there changes the media type, or hides the
 * `base64`. For that reason the head loses the quotes that it can do without.
 * https://fetch.spec.whatwg.org/#data-url-processor
 */
export function splitDataURL(url: string): [head: string, rest: string] {
  const text = cleanInput(url);
  const end = indexOrEnd(text, ',', 0, locate(text).pathEnd);
  const head = replaceEach(text.slice(0, end), QUOTED_TOKEN, (value) => `=${value.slice(2, -1)}`);
  return [head, text.slice(end)];
}

/** A URI holds no space, so those go that mean nothing in the head: at an end, and beside a `;`. */
function withoutSpaces(head: string): string {
  const start = 'data:'.length;
  // A path that is not opaque has its spaces escaped by a browser too.
  if (head[start] === '/') return head;
  return replaceEach(head, / +/g, (spaces, index) => {
    const after = head[index + spaces.length];
    if (index === start) return after === '/' ? spaces : '';
    return after === undefined || after === ';' || head[index - 1] === ';' ? '' : spaces;
  });
}
