import { MAX_LENGTH, TOO_LONG } from '../syntax/reference.js';
import { fail, failed, type Failure } from './failure.js';
import { scanFinal } from './fast-path.js';
import { parseFully } from './full-parser.js';
import { recordOf, type URLRecord } from './record.js';

// A page's links share one base, so the last one is remembered.
let lastBase: string | undefined;
let lastRecord: URLRecord | undefined;

/** The Standard's API URL parser. Gives the `href`. */
export function parse(input: string, base?: string): string | Failure {
  if (input.length + (base?.length ?? 0) > MAX_LENGTH) return fail('input-too-long', TOO_LONG);
  if (base !== undefined && base !== lastBase) {
    const href = parse(base);
    if (failed(href)) return fail(href.reason, `in the base, ${href.problem}`);
    lastRecord = recordOf(href);
    lastBase = base;
  }
  return scanFinal(input) ? input : parseFully(input, base === undefined ? undefined : lastRecord);
}
