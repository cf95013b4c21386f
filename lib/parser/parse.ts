import { MAX_LENGTH, TOO_LONG } from '../syntax/reference.js';
import { fail, failed, type Failure } from './failure.js';
import { isFinal } from './fast-path.js';
import { parseFully } from './full-parser.js';
import { Layout } from './layout.js';

// A page's links share one base, so the last is remembered, unless it would pin much memory.
const MAX_REMEMBERED_LENGTH = 4096;
let lastBase: { text: string; layout: Layout } | undefined;

/** The Standard's API URL parser. Gives the `href`. */
export function parse(input: string, base?: string): string | Failure {
  if (input.length + (base?.length ?? 0) > MAX_LENGTH) return fail('input-too-long', TOO_LONG);
  if (base === undefined) return isFinal(input) ? input : parseFully(input);

  let layout = lastBase?.text === base ? lastBase.layout : undefined;
  if (!layout) {
    const href = parse(base);
    if (failed(href)) return { ...href, inBase: true };
    layout = new Layout(href);
    if (base.length <= MAX_REMEMBERED_LENGTH) lastBase = { text: base, layout };
  }
  return isFinal(input) ? input : parseFully(input, layout);
}
