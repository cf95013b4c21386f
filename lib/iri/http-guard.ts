// `node:http` takes an IRI for a URL and sends its `hostname`, `pathname` and `search` as they
// are, so `/Dürst` would go out silently as Latin-1. It also copies a URL's own enumerable
// properties into its options, and checks their types before it connects. So an IRI that would
// be sent wrongly carries two options of the wrong type; every runtime checks at least one.

import { IN_FRAGMENT } from '../parser/bits.js';

interface Guarded {
  maxHeaderSize?: string;
  joinDuplicateHeaders?: string;
}

// Node quotes only the first 25 characters.
const ADVICE = 'Pass iri.toURL() instead';

// Deno takes any IRI, even an ASCII one, for a set of options with no host, and calls localhost.
const GUARDS_EVERY_IRI = 'Deno' in globalThis;

/** Takes the components that hold non-ASCII text. The fragment is never sent. */
export function needsGuard(nonASCII: number): boolean {
  return (nonASCII & ~IN_FRAGMENT) !== 0 || GUARDS_EVERY_IRI;
}

/** Says whether the IRI has the guard now, which a sealed one may not. */
export function addGuard(iri: object): boolean {
  const target: Guarded = iri;
  target.maxHeaderSize ??= ADVICE;
  target.joinDuplicateHeaders ??= ADVICE;
  return !!target.maxHeaderSize;
}

/** A sealed IRI keeps its guard, which errs on the safe side. */
export function removeGuard(iri: object): void {
  if ((iri as Guarded).maxHeaderSize !== ADVICE) return;
  // Last in, first out, which lets the engine keep the object's fast shape.
  Reflect.deleteProperty(iri, 'joinDuplicateHeaders');
  Reflect.deleteProperty(iri, 'maxHeaderSize');
}
