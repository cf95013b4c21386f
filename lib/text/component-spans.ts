// The parser's reading of raw input, as spans.

import { locateInput } from '../url/input.js';
import { between, type Span } from './span.js';

/** Spans leave out the delimiters. An absent query or fragment is an empty span. */
export interface ComponentSpans {
  /** In lower case, if the text has its own. */
  scheme: string | undefined;
  special: boolean;
  userinfo?: Span | undefined;
  host?: Span | undefined;
  path: Span;
  query: Span;
  fragment: Span;
}

/** As `locateInput`, which says what the text must be. */
export function componentSpans(text: string, baseScheme?: string): ComponentSpans {
  const offsets = locateInput(text, baseScheme);
  const { scheme, special, authorityStart, hostStart, hostEnd, pathEnd, queryEnd } = offsets;
  const hasAuthority = authorityStart !== undefined;
  return {
    scheme,
    special: special !== undefined,
    userinfo:
      hasAuthority && hostStart > authorityStart
        ? between(authorityStart, hostStart - 1)
        : undefined,
    host: hasAuthority ? between(hostStart, hostEnd) : undefined,
    path: between(offsets.pathStart, pathEnd),
    query: between(Math.min(pathEnd + 1, queryEnd), queryEnd),
    fragment: between(Math.min(queryEnd + 1, text.length), text.length),
  };
}
