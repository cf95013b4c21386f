import { MAX_LENGTH, TOO_LONG } from '../syntax/reference.js';
import { fail, failed, type Failure } from './failure.js';
import { scanFinal } from './fast-path.js';
import { parseFully } from './full-parser.js';
import { guessResolved } from './guess.js';
import { recordOf } from './record.js';

/** A parse that succeeded. */
export interface Parsed {
  reason?: undefined;
  href: string;
  /** The length of the ASCII start of `href`, or zero if the fast path has not found it. */
  asciiEnd: number;
}

// A page's links share one base, so the last one is remembered.
let lastBase: string | undefined;
let lastBaseHref = '';

/** The Standard's API URL parser. */
export function parse(input: string, base?: string): Parsed | Failure {
  if (input.length + (base?.length ?? 0) > MAX_LENGTH) return fail('input-too-long', TOO_LONG);
  if (base !== undefined && base !== lastBase) {
    const parsed = parse(base);
    if (parsed.reason) return fail(parsed.reason, `in the base, ${parsed.problem}`);
    lastBaseHref = parsed.href;
    lastBase = base;
  }
  const guess = base ? guessResolved(input, lastBaseHref) : input;
  const asciiEnd = scanFinal(guess);
  const href = asciiEnd ? guess : parseFully(input, base ? recordOf(lastBaseHref) : undefined);
  return failed(href) ? href : { href, asciiEnd };
}
