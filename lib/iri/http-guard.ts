// `node:http` takes an IRI for a URL and sends its `hostname`, `pathname` and `search` as they
// are, so `/Dürst` would go out silently as Latin-1. It also copies a URL's own enumerable
// properties into its options, and checks their types before it connects. So an IRI that would
// be sent wrongly carries two options of the wrong type; every runtime checks at least one.

import { indexOrEnd } from '../syntax/components.js';
import { asciiLength } from '../unicode/characters.js';

interface Guarded {
  maxHeaderSize?: string;
  joinDuplicateHeaders?: string;
}

// Node quotes only the first 25 characters.
const ADVICE = 'Pass iri.toURL() instead';

// Deno takes any IRI, even an ASCII one, for a set of options with no host, and calls localhost.
const GUARDS_EVERY_IRI = 'Deno' in globalThis;

/** Whether there is non-ASCII text before the fragment, which is never sent. */
export function wouldBeSentWrongly(href: string, asciiEnd = asciiLength(href)): boolean {
  return asciiEnd < indexOrEnd(href, '#');
}

export function setGuard(iri: object, isNeeded: boolean): void {
  const target: Guarded = iri;
  if (isNeeded || GUARDS_EVERY_IRI) {
    // Never set twice, so that a frozen IRI can still be read.
    target.maxHeaderSize ??= ADVICE;
    target.joinDuplicateHeaders ??= ADVICE;
  } else if (target.maxHeaderSize === ADVICE) {
    // Last in, first out, which lets the engine keep the object's fast shape.
    delete target.joinDuplicateHeaders;
    delete target.maxHeaderSize;
  }
}
